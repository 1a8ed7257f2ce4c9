// The first pass: FTS5's own BM25 picks the pages that are worth ranking, in a time that the index's size does not set.
import type { Database } from '../database.js';
import type { Filter } from './page-filter.js';
import type { Query } from './query.js';
import type { CountedTerm } from './rarity.js';

/** FTS5 scores about a thousand pages in a millisecond, and has no way to skip those that cannot win. */
export const MAX_SCORED = 8000;
/** Each costs a pass over its pages, so only the rarest of the common terms help to pick. All count in the ranking. */
const MAX_COMMON_TERMS = 2;
export const TITLE_WEIGHT = 4;

/** The rarest terms, as many as are on `MAX_SCORED` pages together, and the others. */
function splitByRarity(terms: CountedTerm[]): { rare: string[]; common: string[] } {
  const split = { rare: [] as string[], common: [] as string[] };
  let sum = 0;
  for (const { match, pages } of terms.toSorted((a, b) => a.pages - b.pages)) {
    sum += pages;
    if (match && pages > 0) split[sum <= MAX_SCORED ? 'rare' : 'common'].push(match);
  }
  return split;
}

function best(db: Database, match: string, filter: Filter | undefined, limit: number): number[] {
  // The plus keeps SQLite from running the whole match once for each page that passes.
  const passes = filter ? `AND +rowid IN (${passing(filter)})` : '';
  return db.numbers(
    `SELECT page FROM (
       SELECT rowid AS page, bm25(page_terms, ${TITLE_WEIGHT}, 1) AS score FROM page_terms
       WHERE page_terms MATCH ? ${passes} LIMIT ${MAX_SCORED}
     ) ORDER BY score, page LIMIT ?`,
    ...[match, ...(filter?.values ?? []), limit],
  );
}

/** A kept page passes where one of its duplicates does, since it holds that one's words. */
const passing = ({ sql }: Filter): string =>
  `WITH passed AS (SELECT id, original FROM pages WHERE ${sql})
   SELECT id FROM passed UNION ALL SELECT original FROM passed WHERE original IS NOT NULL`;

const constrained = (parts: string[], { required, excluded }: Query): string =>
  `(${[...parts, ...required].join(' AND ')})${excluded.map((phrase) => ` NOT ${phrase}`).join('')}`;

/** Ids of pages that meet the query's operators, the likeliest first. */
export function findCandidates(
  db: Database,
  query: Query,
  terms: CountedTerm[],
  filter: Filter | undefined,
  limit: number,
): number[] {
  const { rare, common } = splitByRarity(terms);
  const find = (...parts: string[]): number[] => best(db, constrained(parts, query), filter, limit);
  const anyOf = (matches: string[]): string[] => (matches.length > 0 ? [`(${matches.join(' OR ')})`] : []);
  const few = common.slice(0, MAX_COMMON_TERMS);
  const found = new Set(rare.length > 0 ? find(...anyOf(rare)) : []);
  if (few.length === 0) return [...found];
  for (const page of find(...anyOf(rare), ...few)) found.add(page);
  if (found.size < limit && rare.length + few.length > 1) for (const page of find(...anyOf(few))) found.add(page);
  return [...found];
}

/** Those of the pages that meet the query's phrases, choices and exclusions. */
export function meetingOperators(db: Database, query: Query, pages: number[]): number[] {
  const holding = (match: string): number[] =>
    db.numbers(
      'SELECT rowid FROM page_terms WHERE page_terms MATCH ? AND +rowid IN (SELECT value FROM json_each(?))',
      ...[match, JSON.stringify(pages)],
    );
  if (query.required.length > 0) return holding(constrained([], query));
  const barred = new Set(query.excluded.length > 0 ? holding(query.excluded.join(' OR ')) : []);
  return pages.filter((page) => !barred.has(page));
}
