import { type Line, readLines } from '../files/input.js';
import { csvLists } from './csv.js';
import { type Header, headerOf } from './csv-header.js';
import type { SavedList } from './finders.js';
import { jsonLists } from './json.js';
import type { Report } from './json-values.js';

/** Leaves room for the title and notes that spreadsheets put above a header, and for broken first lines. */
export const LEADING_LINES = 20;

/** What marks a text as lists. */
export interface Signs {
  startsJson: RegExp;
  isHeader(header: Header): boolean;
}

const ANY_LISTS: Signs = { startsJson: /^\s*(\{|\[\s*($|[{\]]))/, isHeader: () => true };

async function* rejoined(first: Line[], rest: AsyncIterable<Line>): AsyncGenerator<Line> {
  yield* first;
  yield* rest;
}

/** The lists in a text. If its leading lines show none, it is given back whole, so that a pipe is read only once. */
export async function findLists(
  lines: AsyncGenerator<Line>,
  { startsJson, isHeader }: Signs,
  report: Report,
): Promise<{ lists: AsyncIterable<SavedList> } | { leading: Line[]; all: AsyncIterable<Line> }> {
  const leading: Line[] = [];
  while (leading.length < LEADING_LINES) {
    const { done, value: line } = await lines.next();
    if (done) break;
    leading.push(line);
    if (startsJson.test(line.text)) return { lists: jsonLists(rejoined(leading, lines), report) };
    const header = headerOf(line.text);
    if (header && isHeader(header)) return { lists: csvLists(header, lines, report) };
  }
  return { leading, all: rejoined(leading, lines) };
}

/**
 * The lists in a file, or in standard input for `-`: JSON Lines, JSON or CSV, told apart by content.
 * `report` is told of each bad line, hit or list, and all that is good still comes.
 */
export async function* readLists(path: string, report: Report): AsyncGenerator<SavedList> {
  const lines = readLines(path);
  try {
    const found = await findLists(lines, ANY_LISTS, report);
    if ('lists' in found) return yield* found.lists;
    const [first] = found.leading;
    if (first) report(first.number, 'this is neither a list in JSON nor a CSV header with a "url" column');
  } finally {
    await lines.return(undefined);
  }
}
