import { inputName, type Line, readLines } from '../files/input.js';
import type { SavedList } from '../lists/finders.js';
import { findLists, type Signs } from '../lists/index.js';
import type { Report } from '../lists/json-values.js';
import { InputError } from '../model/input-error.js';
import { queriesIn } from './queries.js';

/** Strict, since a query may start with a bracket, quote some JSON or read "url". */
const SURELY_LISTS: Signs = {
  startsJson: /^\s*(\[\s*)?[[{]\s*$|^\s*[[{].*"(results|url|query)"\s*:/,
  isHeader: ({ names }) => names.includes('engine') || names.includes('title'),
};
const NOT_TEXT = /[\0\uFFFD]/;

type OverlapInput = { queries: Line[] } | { lists: AsyncIterable<SavedList> };

/** Tells saved lists from queries by content. */
export async function openInput(path: string, report: Report): Promise<OverlapInput> {
  const found = await findLists(readLines(path), SURELY_LISTS, report);
  if ('lists' in found) return found;
  // What is not text must not be sent to the engines, line by line.
  const garbled = found.leading.find(({ text }) => NOT_TEXT.test(text));
  if (garbled) {
    throw new InputError('not_text', `${inputName(path)}, line ${garbled.number}: this is not text; save it as UTF-8`);
  }
  return { queries: await queriesIn(found.all, path, report) };
}
