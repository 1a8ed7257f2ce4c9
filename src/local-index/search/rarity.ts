import { LRUCache } from 'lru-cache';
import type { Database } from '../database.js';
import type { Term } from './query.js';

/** Counting takes time by the page, so the counts of common terms are remembered. */
const MIN_REMEMBERED_PAGES = 2000;
const MAX_REMEMBERED_TERMS = 5000;
/** They are counted again once the index has grown or shrunk by this share. */
const MAX_DRIFT = 0.02;

export interface CountedTerm extends Term {
  /** How many pages hold it. 0 for a term without a `match`. */
  pages: number;
  idf: number;
}

export interface Totals {
  pages: number;
  length: number;
}

const remembered = new WeakMap<Database, LRUCache<string, { pages: number; among: number }>>();

function pagesWith(db: Database, match: string, among: number): number {
  const counts = remembered.get(db) ?? new LRUCache({ max: MAX_REMEMBERED_TERMS });
  remembered.set(db, counts);
  const known = counts.get(match);
  if (known && Math.abs(known.among - among) <= among * MAX_DRIFT) return Math.min(known.pages, among);
  const { pages = 0 } =
    db.get<{ pages: number }>('SELECT count(*) AS pages FROM page_terms WHERE page_terms MATCH ?', match) ?? {};
  if (pages >= MIN_REMEMBERED_PAGES) counts.set(match, { pages, among });
  return pages;
}

/** The inverse document frequency is Lucene's, which is never negative. A pair of words gets its commoner word's. */
export function countTerms(db: Database, terms: Term[], totals: Totals): CountedTerm[] {
  const counted = terms.map((term) => {
    const pages = term.match ? pagesWith(db, term.match, totals.pages) : 0;
    return { ...term, pages, idf: Math.log(1 + (totals.pages - pages + 0.5) / (pages + 0.5)) };
  });
  const idfs = new Map(counted.map((term) => [term.tokens.join(' '), term.idf]));
  return counted.map((term) =>
    term.match ? term : { ...term, idf: Math.min(term.idf, ...term.tokens.flatMap((token) => idfs.get(token) ?? [])) },
  );
}
