import type { Database } from './database.js';
import type { Filter } from './page-filter.js';
import type { Match } from './query.js';

/**
 * A list of links names many things and explains none. At this weight the indexes of Python's manual fall behind the
 * pages that they point to. A list is still found by its title.
 */
const LINK_LIST_WEIGHT = 0.5;
const IS_LINK_LIST = 'EXISTS (SELECT 1 FROM pages INDEXED BY link_lists WHERE id = terms.rowid AND is_link_list)';
/**
 * BM25 of the title plus BM25 of the text. As one sum, a word that is frequent in the text would leave a title nothing
 * to add. The title's words count tenfold because FTS5 weighs them against the length of the whole page.
 */
const SCORE = `bm25(terms, 10, 0) + bm25(terms, 0, 1) * iif(${IS_LINK_LIST}, ${LINK_LIST_WEIGHT}, 1)`;
/** FTS5 scores about a thousand pages in a millisecond, and has no way to skip those that cannot win. */
const MAX_SCORED = 10_000;

/** A kept page, and the duplicate of it that holds the words if the page itself does not. */
export interface Found {
  kept: number;
  duplicate?: number;
}

function findKept(db: Database, expression: string, filter: Filter | undefined, limit: number): Found[] {
  // The plus keeps SQLite from running the whole match once for each page that passes.
  const passes = filter ? `AND +rowid IN (SELECT coalesce(original, id) FROM pages WHERE ${filter.sql})` : '';
  return db.all<Found>(
    `SELECT kept FROM (
       SELECT rowid AS kept, ${SCORE} AS score FROM terms WHERE terms MATCH ? ${passes}
       LIMIT ${MAX_SCORED}
     ) ORDER BY score, kept LIMIT ?`,
    ...[expression, ...(filter?.values ?? []), limit],
  );
}

function findDuplicates(db: Database, expression: string, filter: Filter | undefined, limit: number): Found[] {
  return db.all<Found>(
    `SELECT original AS kept, min(id) AS duplicate FROM duplicate_terms CROSS JOIN pages ON id = duplicate_terms.rowid
     WHERE duplicate_terms MATCH ? AND ${filter?.sql ?? 1} GROUP BY original LIMIT ?`,
    ...[expression, ...(filter?.values ?? []), limit],
  );
}

const isBroad = (db: Database, expression: string): boolean =>
  db.get(`SELECT 1 FROM terms WHERE terms MATCH ? LIMIT 1 OFFSET ${MAX_SCORED}`, expression) !== undefined;

/**
 * Kept pages by BM25, then pages of which only a duplicate has the words; each once. Where more pages match than can
 * be scored, those that match by their titles come first, so that the best are not left to chance.
 */
export function find(db: Database, match: Match, filter: Filter | undefined, limit: number): Found[] {
  const stages = [
    () => (isBroad(db, match.anywhere) ? findKept(db, match.inTitle, filter, limit) : []),
    () => findKept(db, match.anywhere, filter, limit),
    // A duplicate's own paragraphs cannot show that the rest of it lacks a word.
    () => (match.excludes ? [] : findDuplicates(db, match.anywhere, filter, limit)),
  ];
  const found = new Map<number, Found>();
  for (const stage of stages) {
    if (found.size >= limit) break;
    for (const page of stage()) if (!found.has(page.kept)) found.set(page.kept, page);
  }
  return [...found.values()].slice(0, limit);
}
