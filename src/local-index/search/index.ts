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
/** In a page longer than an abstract, a few words meet by chance, so they have to stand within a few lines. */
const LONG_PAGE = { tokens: 500, passageTokensAWord: 8 };

function answeringWell(pages: Ranked[], terms: CountedTerm[]): Ranked[] {
  const passageIn = passageFinder(terms);
  const width = LONG_PAGE.passageTokensAWord * terms.filter(({ covers }) => covers.length === 1).length;
  const standClose = ({ length, naming, found }: Ranked): boolean =>
    length <= LONG_PAGE.tokens || naming?.isWhole || passageIn(found, Math.max(width, 1)).coverage >= MIN_COVERAGE;
  return pages.filter((page) => page.coverage >= MIN_COVERAGE && standClose(page));
}

export function search(db: Database, { text, limit = 10, offset = 0, since, partial }: StoreQuery): StoreHit[] {
  const query = readQuery(text);
  if (!query) return [];
  const filter = pageFilter(query.operators, since);
  const { terms, pages } = rank(db, query, filter, offset + limit);
  const answering = partial ? pages : answeringWell(pages, terms);
  return answering.slice(offset, offset + limit).flatMap((page) => hitOf(db, page, terms, filter));
}
