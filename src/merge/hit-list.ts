import type { Hit } from '../model/hit.js';
import { InputError } from '../model/input-error.js';
import { validDetails } from './clean-hit.js';
import { MAX_HITS, merge } from './merge.js';
import type { MergeMethod, Result } from './types.js';

/** A list of hits that has been checked, from a file or from a request. */
export interface HitList {
  id?: string | number;
  query?: string;
  hits: Hit[];
  /** Each hit's position in the input, which is not its position in `hits` once a bad one has been left out. */
  positions: number[];
}

export interface MergedList {
  id: string | number | null;
  query: string | null;
  results: Result[];
}

export type Fields = Record<string, unknown>;

export const METHODS: readonly MergeMethod[] = ['fold', 'url', 'codes', 'topic'];
export const TOO_MANY_HITS = `a list may hold at most ${MAX_HITS} hits`;

const ISO_DAY = /^\d{4}-\d\d-\d\d/;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function refuse(message: string): never {
  throw new InputError('bad_list', message);
}

/** Spreadsheets and data frames save a title such as 1984 as a number, and a missing one as null. */
function textOf(name: string, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : refuse(`"${name}" must be text`);
}

function rankOf(value: unknown): number | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  const rank = typeof value === 'string' ? Number(value.normalize('NFKC').replace(/,0{1,2}$/, '')) : value;
  return typeof rank === 'number' && Number.isSafeInteger(rank) && rank >= 0
    ? rank
    : refuse('"rank" must be a whole number, 0 or more');
}

/** Takes SearXNG's names for the fields too. */
export function checkHit(value: unknown, position: number): Hit {
  if (!isFields(value)) refuse('it must be an object with "url" and "title"');
  const { url, title, snippet, content, engine, rank, date, publishedDate, positions } = value;
  if (typeof url !== 'string') refuse(url === undefined || url === null ? '"url" is missing' : '"url" must be text');
  const day = date ?? publishedDate;
  // SearXNG's order already holds the votes of engines that its one row for a page no longer shows.
  const searxngRank = Array.isArray(positions) ? position + 1 : undefined;
  return {
    url,
    title: textOf('title', title) ?? '',
    snippet: textOf('snippet', snippet) ?? (typeof content === 'string' ? content : undefined),
    engine: textOf('engine', engine),
    rank: rankOf(rank) ?? searxngRank,
    date: typeof day === 'string' && ISO_DAY.test(day) ? day : undefined,
    ...validDetails(value),
  };
}

/** The message of an InputError. Any other error is thrown on. */
export function faultOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

/** Checks `{id?, query?, results}` or a bare array of hits. A bad hit is refused, or left out if `onBadHit` returns. */
export function checkList(value: unknown, onBadHit: (message: string) => void = refuse): HitList {
  const { id, query, results }: Fields = isFields(value) ? value : { results: value };
  if (!Array.isArray(results)) refuse('a list must be an object whose "results" is an array of hits');
  if (results.length > MAX_HITS) {
    throw new InputError('too_many_hits', `${TOO_MANY_HITS}; this one has ${results.length}`);
  }
  const list: HitList = {
    id: typeof id === 'number' ? id : textOf('id', id),
    query: textOf('query', query),
    hits: [],
    positions: [],
  };
  for (const [position, hit] of results.entries()) {
    try {
      list.hits.push(checkHit(hit, position));
      list.positions.push(position);
    } catch (error) {
      onBadHit(`hit ${position + 1}: ${faultOf(error)}`);
    }
  }
  return list;
}

export function mergeList({ id, query, hits, positions }: HitList, method?: MergeMethod): MergedList {
  const results = merge(hits, { query, method });
  for (const { sources } of results) {
    for (const source of sources) source.index = positions[source.index] ?? source.index;
  }
  return { id: id ?? null, query: query ?? null, results };
}
