// Manku, Jain and Das Sarma (2007): one 64-bit simhash of a page's weighted words, and a distance of 3.
// The paper's phrase detection is left out.
import { BITS, DEFAULT_DISTANCE, type Fingerprint, hammingDistance } from '../hamming/fingerprint.js';
import { simhash as simhashOf } from '../hamming/simhash.js';
import { nearIndex } from './indexes/near-index.js';
import { rarityIn, weighTerms } from './text/rarity.js';
import type { MethodContext, PageMethod } from './types.js';

/** The share of bits that agree, where no more than `limit` differ. */
export const withinBits = (distance: number, limit: number): number | undefined =>
  distance <= limit ? 1 - distance / BITS : undefined;

export function simhash({ sample }: MethodContext): PageMethod<Fingerprint> {
  const rarity = rarityIn(sample);
  return {
    sketch: (page) => simhashOf(weighTerms(page, rarity)),
    match: (a, b) => withinBits(hammingDistance(a, b), DEFAULT_DISTANCE),
    createIndex: () => nearIndex(DEFAULT_DISTANCE, (sketch) => [sketch]),
  };
}
