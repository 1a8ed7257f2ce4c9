import { stripVTControlCharacters } from 'node:util';
import { inputName, type Line } from '../files/input.js';
import { cellsOf, DELIMITERS, type Header, headerOf, LEADING_LINES, rowsOf } from '../files/table.js';
import type { Report } from '../lists/json-values.js';
import { QUERY_ALIASES } from '../lists/rows.js';
import { InputError } from '../model/input-error.js';

/** At an engine's usual pace this is a night's work, and every answer is kept in memory. */
const MAX_QUERIES = 10_000;
/** A quote that stays open for longer is a slip. */
const MAX_LINES_A_CELL = 20;
/** A comment, or the fence of a block that was copied from Markdown. The space keeps `#include` a query. */
const COMMENT = /^\s*(?:#(?:\s|$)|```\w*\s*$)/;
const TOTAL = /^(?:(?:grand )?totals?|sum|合计|总计)[:：]?$/i;
const TABLE_FILE = /\.[ct]sv(?:\.gz)?$/i;
const FIGURE = /^[<>$€£¥+-]?\d[\d\s.,:/-]*%?$/;

/** The delimiter that cuts nearly all of these lines into equally many cells, if that is hardly by chance. */
function delimiterOf(lines: readonly Line[], isTableFile: boolean): string | undefined {
  return DELIMITERS.find((delimiter) => {
    const rows = lines.map(({ text }) => cellsOf(text.trim(), delimiter) ?? []);
    const width = rows[rows.length >> 1]?.length ?? 0;
    const even = rows.filter(({ length }) => length === width);
    if (width < 2 || even.length < 2 || even.length <= rows.length / 2) return false;
    if (isTableFile || delimiter === '\t') return true;
    // Typed queries have commas too, as in "easter, 2024", but a space after them.
    const isTyped = lines.every(({ text }) => !text.replaceAll(`${delimiter} `, '').includes(delimiter));
    return !isTyped && even.slice(1).every((cells) => cells.some((cell) => FIGURE.test(cell)));
  });
}

/** A table may have a title above its header. In any other file, a line that reads `query` is a query. */
function findHeader(lines: readonly Line[], isTable: boolean): [row: number, Header] | undefined {
  const found = lines.slice(0, isTable ? LEADING_LINES : 1).flatMap(({ text }, row): [number, Header][] => {
    const header = headerOf(text, { query: QUERY_ALIASES }, ['query']);
    return header ? [[row, header]] : [];
  });
  return found.find(([, { names }]) => names.length > 1) ?? (isTable ? found[0] : undefined);
}

async function cellsUnder(header: Header, lines: readonly Line[], path: string, report: Report): Promise<Line[]> {
  const queries: Line[] = [];
  const { names, delimiter } = header;
  for await (const { number, cells } of rowsOf(header, lines, MAX_LINES_A_CELL)) {
    if (!cells) throw new InputError('bad_input', `${inputName(path)}, line ${number}: a quote is left open`);
    // A lone column has no delimiter, so a comma belongs to the query.
    const cell = names.length === 1 ? cells.join(`${delimiter} `) : cells[names.indexOf('query')];
    queries.push({ number, text: cell?.replace(/\n+/g, ' ') ?? '' });
  }
  const last = queries.at(-1);
  if (names.length === 1 || !last || !TOTAL.test(last.text)) return queries;
  report(last.number, `"${last.text}" is taken for the table's sum, and is not searched for`, 'kept');
  return queries.slice(0, -1);
}

export async function queriesIn(input: AsyncIterable<Line>, path: string, report: Report): Promise<Line[]> {
  const lines: Line[] = [];
  for await (const line of input) {
    if (!COMMENT.test(line.text)) lines.push(line);
    if (lines.length > MAX_QUERIES) {
      throw new InputError('too_many_queries', `${inputName(path)} has more than ${MAX_QUERIES} lines; split it`);
    }
  }
  const isTableFile = TABLE_FILE.test(path);
  const hasColumns = delimiterOf(lines.slice(0, 2 * LEADING_LINES), isTableFile) !== undefined;
  const [row = 0, header] = findHeader(lines, isTableFile || hasColumns) ?? [];
  if (hasColumns && !header) {
    const fix = 'name the one to search for so, or give one query a line in a .txt file';
    throw new InputError('no_query_column', `${inputName(path)} is a table, but no column is named "query"; ${fix}`);
  }
  return (header ? await cellsUnder(header, lines.slice(row + 1), path, report) : lines)
    .map(({ number, text }) => ({ number, text: stripVTControlCharacters(text).trim() }))
    .filter(({ text }) => text);
}
