// Fan and Huang: a simhash of word pairs under each of several random lexicons. One near pair of them is enough.
import { type Fingerprint, hammingDistance } from '../hamming/fingerprint.js';
import { simhash } from '../hamming/simhash.js';
import { wholeText } from '../page-tokens.js';
import { nearIndex } from './indexes/near-index.js';
import { withinBits } from './simhash.js';
import { isInLexicon, rarityIn } from './text/rarity.js';
import { termsOf } from './text/terms.js';
import type { MethodContext, PageMethod } from './types.js';

/** The paper's best number. */
const LEXICONS = 5;
/** The paper's 3 bits of 32, doubled: at 32 bits, 100,000 unrelated pages would hold 30,000 matches by chance. */
const MAX_DISTANCE = 6;

export function fusion({ sample }: MethodContext): PageMethod<Fingerprint[]> {
  const rarity = rarityIn(sample);

  function simhashOfPairs(terms: string[]): Fingerprint {
    // Each pair counts once, or one that a page repeats would decide its bits alone.
    const pairs = new Map<string, number>();
    for (const [at, second] of terms.slice(1).entries()) {
      const first = terms[at] as string;
      pairs.set(`${first} ${second}`, rarity(first) + rarity(second));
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
      return withinBits(Math.min(...distances), MAX_DISTANCE);
    },
    createIndex: () => nearIndex(MAX_DISTANCE, (sketch) => sketch),
  };
}
