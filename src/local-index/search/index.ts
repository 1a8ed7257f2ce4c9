import type { Database } from '../database.js';
import type { StoreHit, StoreQuery } from '../types.js';
import { hitOf } from './hit.js';
import { pageFilter } from './page-filter.js';
import { readQuery } from './query.js';
import { rank } from './rank.js';

/**
 * A page answers well if one passage of it holds this much of the query. On SciFact and CapRetrieval, 7 and 9 in 10
 * of such pages are judged relevant; at 0.65, it is 4 and 8.
 */
const MIN_COVERAGE = 0.8;

export function search(db: Database, { text, limit = 10, offset = 0, since, partial }: StoreQuery): StoreHit[] {
  const query = readQuery(text);
  if (!query) return [];
  const filter = pageFilter(query.operators, since);
  const { terms, pages } = rank(db, query, filter, offset + limit);
  const answering = partial ? pages : pages.filter((page) => page.coverage >= MIN_COVERAGE);
  return answering.slice(offset, offset + limit).flatMap((page) => hitOf(db, page, terms, filter));
}
