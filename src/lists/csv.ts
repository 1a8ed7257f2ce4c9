import type { Line } from '../files/input.js';
import type { Fields } from '../merge/hit-list.js';
import { cellsOf, type Header } from './csv-header.js';
import type { SavedList } from './finders.js';
import type { Report } from './json-values.js';
import { gatherRows } from './rows.js';

/** A quote that is still open after so many lines was never meant to hold them. */
const MAX_RECORD_LINES = 100;
const SEARXNG_COLUMNS = ['host', 'engine', 'score', 'type'];

/** A total or a note under the table would else pass for a hit with an opaque URL. */
const isFooter = ({ url, title }: Fields): boolean => typeof url === 'string' && !title && !/\S[./:]\S/.test(url);

/** The record that starts the lines, and how many of them it takes. */
function firstRecord(
  lines: readonly Line[],
  { delimiter, names }: Header,
): [cells: string[], taken: number] | undefined {
  let record = '';
  for (const [at, { text }] of lines.entries()) {
    record += at === 0 ? text : `\n${text}`;
    const cells = at === 0 || text.includes('"') ? cellsOf(record, delimiter) : undefined;
    if (!cells) continue;
    // A stray quote is closed by the next row that has one, which leaves a cell that still starts with its quote.
    const isStray = cells.length !== names.length || cells.some((cell) => cell.startsWith('"') && cell.includes('\n'));
    return at > 0 && isStray ? undefined : [cells, at + 1];
  }
  return undefined;
}

/** Records are cut off line by line, so that a stray quote costs its own row and not the rest of the file. */
async function* records(
  header: Header,
  lines: AsyncIterable<Line>,
  report: Report,
): AsyncGenerator<[number, string[]]> {
  const waiting: Line[] = [];
  function* takeUntil(left: number): Generator<[number, string[]]> {
    for (let first = waiting[0]; first && waiting.length > left; first = waiting[0]) {
      const [cells, taken = 1] = firstRecord(waiting, header) ?? [];
      waiting.splice(0, taken);
      if (!cells) report(first.number, 'a quote is not closed');
      else if (first.text.trim() !== header.text.trim() && cells.some(Boolean)) yield [first.number, cells];
    }
  }
  for await (const line of lines) {
    waiting.push(line);
    if (waiting.length > MAX_RECORD_LINES) yield* takeUntil(MAX_RECORD_LINES);
  }
  yield* takeUntil(0);
}

/** One hit a row, and one list for each value of the `query` column if there is one. */
export async function* csvLists(header: Header, lines: AsyncIterable<Line>, report: Report): AsyncGenerator<SavedList> {
  const { names } = header;
  const isSearxng = SEARXNG_COLUMNS.every((name) => names.includes(name));
  const rows = gatherRows(report);
  let rank = 0;
  for await (const [line, cells] of records(header, lines, report)) {
    if (cells.slice(names.length).some(Boolean)) {
      report(line, `${cells.length} cells, but the header has ${names.length}; put a cell's delimiter in quotes`);
      continue;
    }
    const row: Fields = Object.fromEntries(names.map((name, at) => [name, cells[at] || undefined]));
    // SearXNG's other rows are its answers, suggestions and corrections.
    if (isSearxng && row.type !== 'result') continue;
    if (isFooter(row)) report(line, `"${String(row.url).slice(0, 60)}" is no address, and the row has no title`);
    else if (!rows.add(line, isSearxng ? { ...row, rank: ++rank, engines: [] } : row)) break;
  }
  yield* rows.lists();
}
