// CSV and its kin, cut into records line by line, so that a stray quote costs its own row and not the rest of the file.
import { parse } from 'csv-parse/sync';
import type { Line } from './input.js';

export const DELIMITERS = [',', '\t', ';', '|'];
/** Leaves room for the title and notes that spreadsheets put above a header, and for broken first lines. */
export const LEADING_LINES = 20;

export interface Header {
  text: string;
  delimiter: string;
  /** In lower case, and the proper name where the file has another. */
  names: string[];
}

/** For each proper name of a column, the others that stand in where it is missing, the likeliest first. */
type Aliases = Record<string, readonly string[]>;

/** `text` is the record as it is written. */
interface Row extends Line {
  /** Missing where a quote is not closed. */
  cells?: string[];
}

/** The trimmed cells of one record, or nothing if a quote is left open. */
export function cellsOf(text: string, delimiter: string): string[] | undefined {
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  try {
    const [cells] = parse(text, { delimiter, relax_quotes: true, ltrim: delimiter !== '\t', to: 1 });
    return cells?.map((cell) => cell.trim());
  } catch {
    return undefined;
  }
}

const squeezed = (name: string): string => name.replace(/[\s_-]+/g, '');

export function namesOf(cells: readonly string[], aliases: Aliases): string[] {
  const names = cells.map((cell) => cell.normalize('NFKC').toLowerCase().trim());
  const keys = names.map(squeezed);
  for (const [name, others] of Object.entries(aliases)) {
    const at = [name, ...others].map((other) => keys.indexOf(squeezed(other))).find((found) => found >= 0);
    if (at !== undefined) names[at] = name;
  }
  return names;
}

/** A line is the header if some delimiter gives it one of the `wanted` columns. */
export const headerOf = (text: string, aliases: Aliases, wanted: readonly string[]): Header | undefined =>
  DELIMITERS.map((delimiter) => ({ text, delimiter, names: namesOf(cellsOf(text, delimiter) ?? [], aliases) })).find(
    ({ names }) => wanted.some((name) => names.includes(name)),
  );

/** Where a line leaves its record. `stray`: a quote from an earlier line is closed in the middle of a cell. */
function stateAfter(text: string, delimiter: string, continues: boolean): 'ended' | 'open' | 'stray' {
  let isCarried = continues;
  for (let at = 0; ; isCarried = false) {
    while (!isCarried && text[at] === ' ' && delimiter !== '\t') at++;
    const isQuoted = isCarried || text[at] === '"';
    if (isQuoted) {
      at = text.indexOf('"', isCarried ? 0 : at + 1);
      while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
      if (at < 0) return 'open';
    }
    const end = text.indexOf(delimiter, at);
    if (isCarried && text.slice(at + 1, end < 0 ? undefined : end).trim()) return 'stray';
    if (end < 0) return 'ended';
    at = end + 1;
  }
}

/** With the blank lines between them, which part a cell's paragraphs. */
const joined = (lines: readonly Line[]): string =>
  lines.map(({ number, text }, at) => '\n'.repeat(number - (lines[at - 1]?.number ?? number)) + text).join('');

/** The rows under a header, but for empty ones and repeats of the header. A cell may run over `maxLines`. */
export async function* rowsOf(
  { text: heading, delimiter, names }: Header,
  lines: AsyncIterable<Line> | Iterable<Line>,
  maxLines: number,
): AsyncGenerator<Row> {
  const waiting: Line[] = [];
  let taken = 0;

  function* cutRows(isAtEnd: boolean): Generator<Row> {
    for (let first = waiting[0]; first; first = waiting[0]) {
      const next = waiting[taken];
      if (!next && !isAtEnd) return;
      const state = next && taken < maxLines ? stateAfter(next.text, delimiter, taken++ > 0) : 'stray';
      if (state === 'open') continue;
      const text = state === 'ended' ? joined(waiting.slice(0, taken)) : undefined;
      const cells = text === undefined ? undefined : cellsOf(text, delimiter);
      const isSound = text !== undefined && cells !== undefined && (taken === 1 || cells.length === names.length);
      waiting.splice(0, isSound ? taken : 1);
      taken = 0;
      if (!isSound) yield first;
      else if (text.trim() !== heading.trim() && cells.some(Boolean)) yield { number: first.number, text, cells };
    }
  }

  for await (const line of lines) {
    waiting.push(line);
    yield* cutRows(false);
  }
  yield* cutRows(true);
}

/** A row's cells by the names of their columns, or what is wrong with it. */
export function fieldsOf({ cells }: Row, { names }: Header): Record<string, string | undefined> | string {
  if (!cells) return 'a quote is not closed';
  if (cells.slice(names.length).some(Boolean)) {
    return `${cells.length} cells, but the header has ${names.length}; put a cell's delimiter in quotes`;
  }
  const fields = new Map<string, string | undefined>();
  // Data frames save their row numbers under an empty heading, and joined tables repeat headings.
  for (const [at, name] of names.entries()) {
    fields.set(name && !fields.has(name) ? name : `column ${at + 1}`, cells[at] || undefined);
  }
  return Object.fromEntries(fields);
}
