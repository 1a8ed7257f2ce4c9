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
/**
 * A page longer than an abstract mentions much in passing. Unless it or a section is called by the query, the words
 * have to stand within a few lines, and only the best few such pages count.
 */
const LONG_PAGE = { tokens: 500, passageTokensAWord: 8, maxMentions: 3 };

function answeringWell(pages: Ranked[], terms: CountedTerm[]): Ranked[] {
  const passageIn = passageFinder(terms);
  const words = terms.filter(({ covers }) => covers.length === 1).length;
  const width = LONG_PAGE.passageTokensAWord * Math.max(words, 1);
  const covering = pages.filter((page) => page.coverage >= MIN_COVERAGE);
  const isMention = ({ length, naming }: Ranked): boolean => length > LONG_PAGE.tokens && !naming?.isWhole;
  const bestMentions = covering
    .filter((page) => isMention(page) && passageIn(page.found, width).coverage >= MIN_COVERAGE)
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
