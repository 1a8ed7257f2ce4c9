// The first pass: FTS5's own BM25 picks the pages that are worth ranking, in a time that the index's size does not set.
import type { Database } from '../database.js';
import { phraseOf } from '../tokens.js';
import type { Filter } from './page-filter.js';
import type { Query } from './query.js';
import type { CountedTerm } from './rarity.js';

/** FTS5 scores about 1,500 pages in a millisecond, and has no way to skip those that cannot win. */
export const MAX_SCORED = { rare: 8000, common: 25_000, narrowed: 6000 };
/** Each costs a pass over its pages, so only the rarest of the common terms help to pick. All count in the ranking. */
const MAX_COMMON_TERMS = 2;
/** The words that are looked for close together, and the tokens that each word of the query lets them stand apart. */
const NEAR = { maxWords: 3, tokensAWord: 2 };
export const TITLE_WEIGHT = 4;

type Matchable = CountedTerm & { match: string };

/** The rarest terms, as many as are on `MAX_SCORED.rare` pages together, and the others. */
function splitByRarity(terms: CountedTerm[]): { rare: Matchable[]; common: Matchable[] } {
  const split = { rare: [] as Matchable[], common: [] as Matchable[] };
  let sum = 0;
  for (const term of terms.toSorted((a, b) => a.pages - b.pages)) {
    sum += term.pages;
    if (term.match && term.pages > 0) split[sum <= MAX_SCORED.rare ? 'rare' : 'common'].push(term as Matchable);
  }
  return split;
}

/** One question to FTS5. The first `scored` pages that match are scored, by `match` alone. */
interface Pass {
  match: string;
  scored: number;
  within?: string;
}

function best(db: Database, { match, scored, within }: Pass, filter: Filter | undefined, limit: number): number[] {
  // The plus keeps SQLite from running the whole match once for each page that passes.
  const passes = filter ? `AND +rowid IN (${passing(filter)})` : '';
  const isWithin = within ? 'AND +rowid IN (SELECT rowid FROM page_terms WHERE page_terms MATCH ?)' : '';
  return db.numbers(
    `SELECT page FROM (
       SELECT rowid AS page, bm25(page_terms, ${TITLE_WEIGHT}, 1) AS score FROM page_terms
       WHERE page_terms MATCH ? ${isWithin} ${passes} LIMIT ${scored}
     ) ORDER BY score, page LIMIT ?`,
    ...[match, ...(within ? [within] : []), ...(filter?.values ?? []), limit],
  );
}

/** A kept page passes where one of its duplicates does, since it holds that one's words. */
const passing = ({ sql }: Filter): string =>
  `WITH passed AS (SELECT id, original FROM pages WHERE ${sql})
   SELECT id FROM passed UNION ALL SELECT original FROM passed WHERE original IS NOT NULL`;

const constrained = (parts: string[], { required, excluded }: Query): string =>
  `(${[...parts, ...required].join(' AND ')})${excluded.map((phrase) => ` NOT ${phrase}`).join('')}`;

const joined = (terms: Matchable[], operator: 'AND' | 'OR'): string =>
  `(${terms.map(({ match }) => match).join(` ${operator} `)})`;

/** Undefined for a single word. Compounds and pairs of characters are stored out of their order, and are close already. */
function closeTogether(terms: Matchable[]): string | undefined {
  const paired = terms.flatMap(({ match, tokens }) => (match === phraseOf(tokens) ? [] : tokens));
  const words = terms.filter(
    ({ tokens, covers }) => covers.length === 1 && !tokens.some((one) => paired.includes(one)),
  );
  if (words.length < 2) return undefined;
  const rarest = words.slice(0, NEAR.maxWords).map(({ match }) => match);
  return `NEAR(${rarest.join(' ')}, ${NEAR.tokensAWord * words.length})`;
}

/** Ids of pages that meet the query's operators, the likeliest first. */
export function findCandidates(
  db: Database,
  query: Query,
  terms: CountedTerm[],
  filter: Filter | undefined,
  limit: number,
): number[] {
  const found = new Set<number>();
  function find(scored: number, match: string, within?: string): void {
    for (const page of best(db, { match: constrained([match], query), scored, within }, filter, limit)) found.add(page);
  }
  const { rare, common } = splitByRarity(terms);
  const few = common.slice(0, MAX_COMMON_TERMS);
  if (rare.length > 0) find(MAX_SCORED.rare, joined(rare, 'OR'));
  if (!few[0]) return [...found];
  if (rare.length > 0) find(MAX_SCORED.rare, `${joined(rare, 'OR')} AND ${joined(few, 'AND')}`);
  if (found.size >= limit) return [...found];

  const all = joined(few, 'AND');
  // A phrase narrows the pages by itself.
  const hasPhrase = query.operators.phrases.length > 0;
  // Common words meet on many pages by chance, and counting them does not show where they make a sentence.
  const near = hasPhrase ? undefined : closeTogether(common);
  if (near) find(MAX_SCORED.narrowed, near);
  if (few[0].pages <= MAX_SCORED.common) find(MAX_SCORED.common, all);
  else {
    // Too many to score them all: the titles pick, so that a page is not lost for being indexed late.
    if (!near && !hasPhrase) find(MAX_SCORED.narrowed, all, `title : ${all}`);
    if (found.size < limit) find(MAX_SCORED.rare, all);
  }
  if (found.size < limit && few.length > 1) find(MAX_SCORED.rare, joined(few, 'OR'));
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
