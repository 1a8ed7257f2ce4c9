// Chowdhury's I-Match, a hash of a page's words of middling rarity, under Kolcz and Chowdhury's random lexicons.
import { hash53 } from '../../text/hash.js';
import { wholeText } from '../page-tokens.js';
import { KeyIndex } from './indexes/key-index.js';
import { isInLexicon, rarityIn } from './text/rarity.js';
import { termsOf } from './text/terms.js';
import type { MethodContext, PageMethod } from './types.js';

/** Kolcz's range of normalised idf for the primary lexicon. */
const RARITY = { min: 0.2, max: 0.8 };
/** The whole lexicon and ten random ones. */
const LEXICONS = 11;
/** Kolcz leaves these two to the user: the least share and number of a page's words that a signature rests on. */
const MIN_SHARE = 0.6;
const MIN_TERMS = 5;

export function imatch({ sample }: MethodContext): PageMethod<Float64Array> {
  const rarity = rarityIn(sample);

  /** The primary lexicon's words, filled up from the secondary one. Equally rare words come in together. */
  function chooseTerms(terms: string[]): string[] {
    const usable = terms.filter((term) => rarity(term) >= RARITY.min);
    const enough = Float64Array.from(usable, rarity).sort()[Math.floor(MIN_SHARE * usable.length)] ?? 0;
    return usable.filter((term) => rarity(term) <= Math.max(RARITY.max, enough)).sort();
  }

  return {
    sketch(page) {
      const terms = chooseTerms([...new Set(termsOf(wholeText(page)))]);
      if (terms.length < MIN_TERMS) return undefined;
      return Float64Array.from({ length: LEXICONS }, (_, lexicon) => {
        const kept = terms.filter((term) => isInLexicon(term, lexicon));
        return hash53(`${lexicon} ${(kept.length < MIN_TERMS ? terms : kept).join(' ')}`);
      });
    },
    match(a, b) {
      const equal = a.filter((signature, lexicon) => signature === b[lexicon]).length;
      return equal > 0 ? equal / LEXICONS : undefined;
    },
    createIndex: () => new KeyIndex((signatures) => signatures),
  };
}
