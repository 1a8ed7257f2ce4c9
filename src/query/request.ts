import type { SafeSearch, TimeRange } from '../engines/types.js';
import { InputError } from '../model/input-error.js';
import { languageTag } from '../text/language.js';

export interface SearchRequest {
  /** May hold `!engine`, `!category` and `:lang`, which outrank the fields below. */
  query: string;
  /** Ask exactly these. Default: the engines of the category that suit the query's language. */
  engines?: readonly string[];
  /** Default `general`. */
  category?: string;
  /** From 1. */
  page?: number;
  /** A tag such as `en` or `zh-TW`, or `all` for none. Default: `search.lang`. */
  lang?: string;
  time?: TimeRange;
  /** Default: `search.safe`, which is 1, moderate. */
  safe?: SafeSearch;
  /** False joins equal URLs only. */
  fold?: boolean;
  /** Fetch the pages of doubtful pairs and fold on their content. This contacts the result sites. */
  deep?: boolean;
  /** Shortens the configured deadline. */
  deadlineMs?: number;
}

/** DuckDuckGo takes under 500 characters. An engine that takes fewer is left out of a longer search. */
export const MAX_QUERY_CHARS = 499;
export const MAX_PAGE = 50;
export const TIME_RANGES: readonly TimeRange[] = ['day', 'week', 'month', 'year'];

const SAFE_LEVELS = new Map<string, SafeSearch>(
  Object.entries({ 0: 0, 1: 1, 2: 2, off: 0, moderate: 1, strict: 2 } as const),
);
const SWITCH = new Map(Object.entries({ 1: true, on: true, true: true, 0: false, off: false, false: false }));

const refuse = (name: string, expected: string): never => {
  throw new InputError('bad_parameter', `"${name}" must be ${expected}`);
};

export function checkLength({ length }: string, most: number): void {
  if (length <= most) return;
  throw new InputError(
    'query_too_long',
    `the query is too long: ${length} characters, and the limit is ${MAX_QUERY_CHARS}`,
  );
}

/** Refuses what no search can be made of. Programs without types call this too, so nothing is taken on trust. */
export function checkRequest({ query, engines, page = 1, lang, time, safe = 1, deadlineMs = 1 }: SearchRequest): void {
  if (typeof query !== 'string' || !query.trim()) throw new InputError('empty_query', 'the query is empty');
  checkLength(query, MAX_QUERY_CHARS);
  if (engines !== undefined && !Array.isArray(engines)) refuse('engines', 'a list of names');
  if (!Number.isInteger(page) || page < 1 || page > MAX_PAGE) refuse('page', `a whole number from 1 to ${MAX_PAGE}`);
  if (lang !== undefined && !languageTag(lang)) refuse('lang', 'a language tag such as en or zh-CN');
  if (time !== undefined && !TIME_RANGES.includes(time)) refuse('time', `one of ${TIME_RANGES.join(', ')}`);
  if (![0, 1, 2].includes(safe)) refuse('safe', '0 (off), 1 (moderate) or 2 (strict)');
  if (!(deadlineMs > 0)) refuse('deadlineMs', 'above 0');
}

/** A request from the parameters of a URL or a command line. An empty value counts as not given. */
export function requestFromParameters(parameters: Readonly<Record<string, unknown>>): SearchRequest {
  function text(name: string): string | undefined {
    const [value = '', ...more] = [parameters[name] ?? ''].flat().filter((one) => one !== '');
    return typeof value === 'string' && more.length === 0 ? value.trim() || undefined : refuse(name, 'given once');
  }
  function choice<T>(name: string, values: Map<string, T>): T | undefined {
    const value = text(name)?.toLowerCase();
    return value === undefined
      ? undefined
      : (values.get(value) ?? refuse(name, `one of ${[...values.keys()].join(', ')}`));
  }
  const engines = [parameters.engines ?? []].flat().flatMap((list) => String(list).match(/[^\s,]+/g) ?? []);
  const [page, lang] = [text('page'), text('lang')];
  return {
    query: text('q') ?? '',
    engines: engines.length > 0 ? engines : undefined,
    category: text('category'),
    page: page === undefined ? undefined : Number(page),
    lang: lang === 'auto' ? undefined : lang,
    time: text('time') as TimeRange | undefined,
    safe: choice('safe', SAFE_LEVELS),
    fold: choice('fold', SWITCH),
    deep: choice('deep', SWITCH),
  };
}
