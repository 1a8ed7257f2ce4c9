import { hash32 } from '../../../text/hash.js';
import { type Page, wholeText } from '../../page-tokens.js';
import { countEach, termsOf } from './terms.js';

/** Counted on top of the real pages. Among a handful, the words that two copies share would otherwise weigh nothing. */
const UNSEEN_PAGES = 100;
/** The share of the words that each random lexicon leaves out, about what Kolcz's bagging leaves out. */
const LEFT_OUT = 0.33;

/**
 * A term's inverse document frequency in the sample, scaled from 0 (on every page) to 1 (on one at most). A method
 * that uses it can judge one pair differently in two collections.
 */
export function rarityIn(sample: readonly Page[]): (term: string) => number {
  const pagesWith = countEach(sample.flatMap((page) => [...new Set(termsOf(wholeText(page)))]));
  const logPages = Math.log(sample.length + UNSEEN_PAGES);
  return (term) => 1 - Math.log(pagesWith.get(term) ?? 1) / logPages;
}

/** Each term of a page, weighted by its frequency there and its rarity elsewhere. */
export const weighTerms = (page: Page, rarity: (term: string) => number): [string, number][] =>
  [...countEach(termsOf(wholeText(page)))].map(([term, count]) => [term, count * rarity(term)]);

/** Lexicon 0 has every word. The others are random subsets, drawn by hash so that they need no storing. */
export const isInLexicon = (term: string, lexicon: number): boolean =>
  lexicon === 0 || hash32(term, -lexicon) >= LEFT_OUT * 2 ** 32;
