// Fan and Huang: a simhash of word pairs under each of several random lexicons.
import { type Fingerprint, hammingDistance } from '../hamming/fingerprint.js';
import { simhash } from '../hamming/simhash.js';
import { wholeText } from '../page-tokens.js';
import { mostFrequent } from './indexes/key-index.js';
import { nearIndex } from './indexes/near-index.js';
import { withinBits } from './simhash.js';
import { isInLexicon, rarityIn } from './text/rarity.js';
import { termsOf } from './text/terms.js';
import type { CandidateIndex, MethodContext, PageMethod } from './types.js';

/** The paper's best number. */
const LEXICONS = 5;
/** Finds about what the paper's 3 bits of 32 do, at which 100,000 unrelated pages would hold 30,000 chance matches. */
const MAX_DISTANCE = 8;
/** Not in the paper, where one near pair is enough. Fitted: it rules out chance, and some pages of one template. */
const MAX_MEAN_DISTANCE = 11;

/** Only simhashes of one lexicon are compared, so each has an index of its own. */
function indexByLexicon(): CandidateIndex<Fingerprint[]> {
  const indexes = Array.from({ length: LEXICONS }, (_, lexicon) =>
    nearIndex(MAX_DISTANCE, (sketch: Fingerprint[]) => [sketch[lexicon] as Fingerprint]),
  );
  return {
    add(sketch, id) {
      for (const index of indexes) index.add(sketch, id);
    },
    candidates: (sketch) => mostFrequent(indexes.flatMap((index) => index.candidates(sketch))),
  };
}

export function fusion({ sample }: MethodContext): PageMethod<Fingerprint[]> {
  const rarity = rarityIn(sample);

  function simhashOfPairs(terms: string[], lexicon: number): Fingerprint {
    // Each pair counts once, or one that a page repeats would decide its bits alone.
    const pairs = new Map<string, number>();
    for (const [at, second] of terms.slice(1).entries()) {
      const first = terms[at] as string;
      // With the lexicon in the hash, the simhashes err independently and their mean is steadier.
      pairs.set(`${lexicon} ${first} ${second}`, rarity(first) + rarity(second));
    }
    return simhash(pairs);
  }

  return {
    sketch(page) {
      const terms = termsOf(wholeText(page));
      const kept = Array.from({ length: LEXICONS }, (_, lexicon) => terms.filter((term) => isInLexicon(term, lexicon)));
      return kept.every((some) => some.length > 1) ? kept.map(simhashOfPairs) : undefined;
    },
    match(a, b) {
      const distances = a.map((one, lexicon) => hammingDistance(one, b[lexicon] as Fingerprint));
      const mean = distances.reduce((sum, distance) => sum + distance) / LEXICONS;
      return Math.min(...distances) <= MAX_DISTANCE ? withinBits(mean, MAX_MEAN_DISTANCE) : undefined;
    },
    createIndex: indexByLexicon,
  };
}
