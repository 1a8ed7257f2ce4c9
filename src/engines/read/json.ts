import { failure } from '../../model/failure.js';
import type { EngineResponse, Outcome } from '../types.js';
import { textOfHtml } from './dom.js';
import { type RawHit, readHits } from './hit.js';
import { answered, blocked, failed, isSuccess, notInFormat, unlessTooDeep } from './outcome.js';

/** How to read an API's JSON. */
export interface JsonLayout {
  /** The list of hits. Anything but an array makes the answer an error. */
  rows(data: unknown): unknown;
  read(row: unknown): RawHit | undefined;
  /** What relative links resolve against. */
  base?: string;
  correction?(data: unknown): string;
  /** Its related searches. */
  related?(data: unknown): string[];
  next?(data: unknown): Record<string, string> | undefined;
  /** The API's own way to say no. Its words are never passed on, since they can quote the key. */
  refusal?(response: EngineResponse, data: unknown): Outcome | undefined;
}

/** As many completions as fit under a search box. */
const MAX_SUGGESTIONS = 10;
const COMPLAINT_PATHS = ['error', 'message', 'detail', 'error.code', 'error.message', 'detail.error'];
const LIMIT = /rate.?limit|too many requests|(?:limit|quota|cap).(?:exceeded|reached)/i;

export function parseJson(body: string): unknown {
  try {
    return JSON.parse(body.trimStart());
  } catch {
    return undefined;
  }
}

/** The value at a path such as `web.results` or `links.0.href`. The empty path is the value itself. */
export function valueAt(data: unknown, path: string): unknown {
  let value = data;
  for (const key of path.split('.')) {
    if (key === '') continue;
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

export function textAt(data: unknown, path: string): string {
  const value = valueAt(data, path);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function listAt(data: unknown, path: string): unknown[] {
  const value = valueAt(data, path);
  return Array.isArray(value) ? value : [];
}

/** The texts at `textPath` in the rows of a list, where they have one. */
export const textsAt = (data: unknown, listPath: string, textPath = ''): string[] =>
  listAt(data, listPath).flatMap((row) => textAt(row, textPath) || []);

export const htmlAt = (data: unknown, path: string): string => textOfHtml(textAt(data, path));

/** An empty list says that nothing was found. */
export function readRows(rows: unknown, read: JsonLayout['read'], base?: string): Outcome {
  if (!Array.isArray(rows)) return failed(failure('wrong_format', { format: 'JSON' }));
  return unlessTooDeep(() => {
    const hits = readHits(rows, read, base);
    return rows.length > 0 && hits.length === 0 ? failed(failure('no_usable_hit')) : answered(hits);
  });
}

/** Whether JSON that holds no list complains of a limit, as some services do with HTTP 200. */
export const isLimit = (data: unknown): boolean => COMPLAINT_PATHS.some((path) => LIMIT.test(textAt(data, path)));

export function readJson(response: EngineResponse, layout: JsonLayout): Outcome {
  const data = parseJson(response.body);
  const refusal = layout.refusal?.(response, data);
  if (refusal) return refusal;
  const rows = isSuccess(response) && layout.rows(data);
  if (!Array.isArray(rows)) {
    return isSuccess(response) && isLimit(data) ? blocked(failure('rate_limited')) : notInFormat(response, 'JSON');
  }
  const outcome = readRows(rows, layout.read, layout.base);
  if (outcome.failure) return outcome;
  const next = outcome.status === 'ok' && layout.next?.(data);
  return { ...answered(outcome.hits, layout.correction?.(data), layout.related?.(data)), ...(next && { next }) };
}

/** Reads a list of completions. By default that is OpenSearch's `[query, [completion, …]]`. */
export function readSuggestions(response: EngineResponse, listPath = '1', textPath = ''): string[] {
  const rows = isSuccess(response) && valueAt(parseJson(response.body), listPath);
  if (!Array.isArray(rows)) return [];
  return rows.slice(0, MAX_SUGGESTIONS).flatMap((row) => textAt(row, textPath).trim() || []);
}
