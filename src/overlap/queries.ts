import { inputName, type Line } from '../files/input.js';
import { cellsOf } from '../lists/csv-header.js';
import { LEADING_LINES } from '../lists/index.js';
import { InputError } from '../model/input-error.js';

/** At an engine's usual pace this is a night's work, and every answer is kept in memory. */
const MAX_QUERIES = 10_000;
/** A quote that stays open for longer is a slip, and reading on would parse the rest again for every line. */
const MAX_LINES_A_CELL = 20;
/** The space keeps `#include` a query. */
const COMMENT = /^\s*#(\s|$)/;
const TABLE_FILE = /\.[ct]sv$/i;
const QUERY_HEADING = /^(query|queries|q|查询|搜索词)$/i;

interface Column {
  /** The header's place among the lines. */
  row: number;
  at: number;
  delimiter: string;
}

/** A table may have a title above its header. In any other file, a line that reads `query` is a query. */
function queryColumn(lines: readonly Line[], isTable: boolean): Column | undefined {
  for (const [row, { text }] of lines.slice(0, isTable ? LEADING_LINES : 1).entries()) {
    for (const delimiter of ['\t', ';', ',']) {
      const headings = cellsOf(text, delimiter) ?? [];
      const at = headings.findIndex((heading) => QUERY_HEADING.test(heading));
      if (at >= 0 && (isTable || headings.length > 1)) return { row, at, delimiter };
    }
  }
  return undefined;
}

function cellsIn(lines: readonly Line[], { row, at, delimiter }: Column, path: string): Line[] {
  const cells: Line[] = [];
  let open: Line | undefined;
  for (const line of lines.slice(row + 1)) {
    const record: Line = open ? { number: open.number, text: `${open.text} ${line.text}` } : line;
    const found = cellsOf(record.text, delimiter);
    open = found ? undefined : record;
    if (found) cells.push({ number: record.number, text: found[at] ?? '' });
    if (open && line.number - open.number >= MAX_LINES_A_CELL) break;
  }
  if (open) throw new InputError('bad_input', `${inputName(path)}, line ${open.number}: a quote is left open`);
  return cells;
}

export async function queriesIn(input: AsyncIterable<Line>, path: string): Promise<Line[]> {
  const lines: Line[] = [];
  for await (const line of input) {
    if (!COMMENT.test(line.text)) lines.push(line);
    if (lines.length > MAX_QUERIES) {
      throw new InputError('too_many_queries', `${inputName(path)} has more than ${MAX_QUERIES} lines; split it`);
    }
  }
  const column = queryColumn(lines, TABLE_FILE.test(path));
  return (column ? cellsIn(lines, column, path) : lines)
    .map(({ number, text }) => ({ number, text: text.trim() }))
    .filter(({ text }) => text);
}
