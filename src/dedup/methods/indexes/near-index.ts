import type { Fingerprint } from '../../hamming/fingerprint.js';
import { HammingIndex } from '../../hamming/hamming-index.js';
import type { CandidateIndex } from '../types.js';
import { MAX_PAGES_A_KEY, mostFrequent } from './key-index.js';

/** Finds the pages that have a simhash within `distance` bits of one of a page's own. */
export function nearIndex<Sketch>(
  distance: number,
  simhashesOf: (sketch: Sketch) => Fingerprint[],
): CandidateIndex<Sketch> {
  const index = new HammingIndex(distance);
  return {
    add(sketch, id) {
      for (const simhash of simhashesOf(sketch)) {
        if (index.near(simhash).length < MAX_PAGES_A_KEY) index.add(simhash, id);
      }
    },
    candidates: (sketch) => mostFrequent(simhashesOf(sketch).flatMap((one) => index.near(one).map(({ id }) => id))),
  };
}
