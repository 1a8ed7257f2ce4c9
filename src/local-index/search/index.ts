import type { Database } from '../database.js';
import type { StoreHit, StoreQuery } from '../types.js';
import { hitOf } from './hit.js';
import { pageFilter } from './page-filter.js';
import { readQuery } from './query.js';
import { type Ranked, rank } from './rank.js';
import type { CountedTerm } from './rarity.js';
import { passageFinder } from './score.js';

/**
 * A page answers well if one passage of it holds this much of the query. On SciFact and CapRetrieval, 7 and 9 in 10
 * of such pages are judged relevant; at 0.65, it is 4 and 8.
 */
const MIN_COVERAGE = 0.8;
/** Of two words, the rarer can weigh that much alone, and "periodic" is no answer to "periodic table". */
const TWO_WORDS_COVERAGE = 1 - 1e-9;
/**
 * A page longer than an abstract mentions much in passing, and a paragraph is enough for a word or two. Unless it or a
 * section is called by the query, the words have to stand within a few lines, and only the best few such pages count.
 */
const LONG_PAGE = { tokens: 500, tokensAWord: 100, passageTokensAWord: 8, maxMentions: 3 };

function answeringWell(pages: Ranked[], terms: CountedTerm[]): Ranked[] {
  const passageIn = passageFinder(terms);
  const words = Math.max(1, terms.filter(({ covers }) => covers.length === 1).length);
  const needed = words === 2 ? TWO_WORDS_COVERAGE : MIN_COVERAGE;
  const width = LONG_PAGE.passageTokensAWord * words;
  const longFrom = Math.min(LONG_PAGE.tokens, LONG_PAGE.tokensAWord * words);
  const covering = pages.filter((page) => page.coverage >= needed);
  const isMention = ({ length, naming }: Ranked): boolean => length > longFrom && !naming?.isWhole;
  const bestMentions = covering
    .filter((page) => isMention(page) && passageIn(page.found, width).coverage >= needed)
    .slice(0, LONG_PAGE.maxMentions);
  return covering.filter((page) => !isMention(page) || bestMentions.includes(page));
}

export function search(db: Database, { text, limit = 10, offset = 0, since, partial }: StoreQuery): StoreHit[] {
  const query = readQuery(text);
  if (!query) return [];
  const filter = pageFilter(query.operators, since);
  const { terms, pages } = rank(db, query, filter, offset + limit);
  const answering = partial ? pages : answeringWell(pages, terms);
  return answering.slice(offset, offset + limit).flatMap((page) => hitOf(db, page, terms, filter));
}
