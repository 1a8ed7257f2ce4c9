import { failure } from '../../model/failure.js';
import type { EngineResponse, Outcome } from '../types.js';
import { textOfHtml } from './dom.js';
import { type RawHit, readHits } from './hit.js';
import { answered, failed, isSuccess, notInFormat, unlessTooDeep } from './outcome.js';

/** How to read an API's JSON. */
export interface JsonLayout {
  /** The list of hits. Anything but an array makes the answer an error. */
  rows(data: unknown): unknown;
  read(row: unknown): RawHit | undefined;
  /** What relative links resolve against. */
  base?: string;
  correction?(data: unknown): string;
  /** The API's own way to say no. Its words are never passed on, since they can quote the key. */
  refusal?(response: EngineResponse, data: unknown): Outcome | undefined;
}

/** As many completions as fit under a search box. */
const MAX_SUGGESTIONS = 10;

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

export const htmlAt = (data: unknown, path: string): string => textOfHtml(textAt(data, path));

export function readJson(response: EngineResponse, layout: JsonLayout): Outcome {
  const data = parseJson(response.body);
  const refusal = layout.refusal?.(response, data);
  if (refusal) return refusal;
  const rows = isSuccess(response) && layout.rows(data);
  if (!Array.isArray(rows)) return notInFormat(response, 'JSON');
  return unlessTooDeep(() => {
    const hits = readHits(rows, layout.read, layout.base);
    if (rows.length > 0 && hits.length === 0) return failed(failure('no_usable_hit'));
    return answered(hits, layout.correction?.(data));
  });
}

/** Reads a list of completions. By default that is OpenSearch's `[query, [completion, …]]`. */
export function readSuggestions(response: EngineResponse, listPath = '1', textPath = ''): string[] {
  const rows = isSuccess(response) && valueAt(parseJson(response.body), listPath);
  if (!Array.isArray(rows)) return [];
  return rows.slice(0, MAX_SUGGESTIONS).flatMap((row) => textAt(row, textPath).trim() || []);
}
