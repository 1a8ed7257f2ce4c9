import { stripVTControlCharacters } from 'node:util';
import type { Hit } from '../model/hit.js';
import { InputError } from '../model/input-error.js';
import { isPlaceholder, readDates } from '../text/written-date.js';
import { validDetails } from './clean-hit.js';
import { MAX_HITS, merge } from './merge.js';
import type { MergeMethod, MergeOptions, Result } from './types.js';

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

/** `3`, `#3`, `3.`, `3,0`, `3rd` or `第3名`. */
const WRITTEN_RANK = /^(?:[#第']|no\.)?\s*(\d+)(?:[.,]0{0,2}|st|nd|rd|th|[名位])?$/i;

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

/** Output that was saved from a terminal keeps its colour codes. */
const uncoloured = (text?: string) => (text?.includes('\x1b') ? stripVTControlCharacters(text) : text);

function rankOf(value: unknown): number | undefined {
  if (isPlaceholder(value)) return undefined;
  const text = typeof value === 'string' ? value.normalize('NFKC').trim() : undefined;
  const rank = text === undefined ? value : Number(WRITTEN_RANK.exec(text)?.[1] ?? text);
  return typeof rank === 'number' && Number.isSafeInteger(rank) && rank >= 0
    ? rank
    : refuse('"rank" must be a whole number, 0 or more');
}

const isSource = (value: unknown): value is Fields => isFields(value) && 'url' in value && 'engine' in value;

function sourcesOf(value: unknown): Fields[] | undefined {
  if (!isFields(value)) return undefined;
  const { sources, folded, engines, positions, ...hit } = value;
  if (Array.isArray(sources) && sources.length > 0 && sources.every(isSource)) return sources;
  // `folded` marks Onefold's answer in SearXNG's format. Unlike SearXNG's own, it pairs engines and positions in order.
  if (!Array.isArray(folded) || !Array.isArray(engines) || !Array.isArray(positions)) return undefined;
  return engines.length > 0 ? engines.map((engine, at) => ({ ...hit, engine, rank: positions[at] })) : undefined;
}

/** Onefold's own results are taken apart again: every source is a hit. Those of a whole list regain their order. */
export function hitsIn(results: readonly unknown[]): readonly unknown[] {
  if (!results.some(sourcesOf)) return results;
  const hits = results.flatMap((result) => sourcesOf(result) ?? [result]);
  const indexOf = (hit: unknown) => (isFields(hit) && typeof hit.index === 'number' ? hit.index : Number.NaN);
  return hits.every((hit) => indexOf(hit) >= 0) ? hits.sort((a, b) => indexOf(a) - indexOf(b)) : hits;
}

/** Gives each hit the date that it was saved with. They are read together, since they settle each other's order. */
export function setDates<T extends { hit: Hit; saved: unknown }>(
  read: readonly T[],
  onFault: (one: T, fault: string) => void,
): void {
  const dates = readDates(read.map(({ saved }) => (isFields(saved) ? (saved.date ?? saved.publishedDate) : undefined)));
  for (const [at, one] of read.entries()) {
    const { date, fault } = dates[at] ?? {};
    if (date) one.hit.date = date;
    if (fault) onFault(one, fault);
  }
}

/** Takes SearXNG's names for the fields too. The date is left to `setDates`. */
export function checkHit(value: unknown, position: number): Hit {
  if (!isFields(value)) refuse('it must be an object with "url" and "title"');
  const { url, title, snippet, content, engine, rank, positions } = value;
  if (typeof url !== 'string') refuse(url === undefined || url === null ? '"url" is missing' : '"url" must be text');
  // SearXNG's order already holds the votes of engines that its one row for a page no longer shows.
  const searxngRank = Array.isArray(positions) ? position + 1 : undefined;
  return {
    url,
    title: uncoloured(textOf('title', title)) ?? '',
    snippet: uncoloured(textOf('snippet', snippet)) ?? (typeof content === 'string' ? content : undefined),
    engine: textOf('engine', engine),
    rank: rankOf(rank) ?? searxngRank,
    ...validDetails(value),
  };
}

/** The message of an InputError. Any other error is thrown on. */
export function faultOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

/** Checks `{id?, query?, results}` or a bare array of hits. A bad hit is refused, or left out if `onBadHit` returns. */
export function checkList(
  value: unknown,
  onBadHit: (message: string) => void = refuse,
  onBadDate: (position: number, fault: string) => void = () => {},
): HitList {
  const { id, query, results: given }: Fields = isFields(value) ? value : { results: value };
  if (!Array.isArray(given)) refuse('a list must be an object whose "results" is an array of hits');
  const results = hitsIn(given);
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
  const read = list.hits.map((hit, at) => {
    const position = list.positions[at] ?? at;
    return { hit, position, saved: results[position] };
  });
  setDates(read, ({ position }, fault) => onBadDate(position, fault));
  return list;
}

export function mergeList(
  { id, query, hits, positions }: HitList,
  method?: MergeMethod,
  engines?: MergeOptions['engines'],
): MergedList {
  const results = merge(hits, { query, method, engines });
  for (const { sources } of results) {
    for (const source of sources) source.index = positions[source.index] ?? source.index;
  }
  return { id: id ?? null, query: query ?? null, results };
}
