import { InputError } from '../../text/input-error.js';
import { inputName, type Line, readLines } from '../input.js';
import { csvLists } from '../lists/csv.js';
import { headerOf } from '../lists/csv-header.js';
import type { HitList } from '../lists/index.js';
import { jsonLists } from '../lists/json.js';
import { LINES_TO_TELL_BY, queriesIn } from './queries.js';

/** Strict, since a query may start with a bracket or quote some JSON. */
const STARTS_LISTS = /^\s*(\[\s*)?[[{]\s*$|^\s*[[{].*"(results|url|query)"\s*:/;
const NOT_TEXT = /[\0\uFFFD]/;

export type Fault = (line: number, cause: string) => void;
export type Source = { queries: Line[] } | { lists: AsyncIterable<HitList> };

/** Tells saved lists from queries by content, in one pass, so that a pipe works too. */
export async function openSource(path: string, onFault: Fault): Promise<Source> {
  const rest = readLines(path);
  const seen: Line[] = [];
  async function* all(): AsyncGenerator<Line> {
    yield* seen;
    yield* rest;
  }

  while (seen.length < LINES_TO_TELL_BY) {
    const { done, value: line } = await rest.next();
    if (done) break;
    seen.push(line);
    if (STARTS_LISTS.test(line.text)) return { lists: jsonLists(all(), onFault) };
    const header = headerOf(line.text);
    if (header?.names.some((name) => name === 'engine' || name === 'title')) {
      return { lists: csvLists(header, rest, onFault) };
    }
  }
  // What is not text must not be sent to the engines, line by line.
  const garbled = seen.find(({ text }) => NOT_TEXT.test(text));
  if (garbled) {
    throw new InputError('not_text', `${inputName(path)}, line ${garbled.number}: this is not text; save it as UTF-8`);
  }
  return { queries: await queriesIn(all(), path) };
}
