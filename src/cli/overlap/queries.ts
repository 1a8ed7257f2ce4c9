import { InputError } from '../../text/input-error.js';
import { inputName, type Line } from '../input.js';
import { cellsOf } from '../lists/csv-header.js';

/** At an engine's usual pace this is a night's work, and every answer is kept in memory. */
const MAX_QUERIES = 10_000;
/** The space keeps `#include` a query. */
const COMMENT = /^\s*#(\s|$)/;
const TABLE_FILE = /\.[ct]sv$/i;
const QUERY_HEADING = /^(query|queries|q|查询|搜索词)$/i;

/** Where the first line is a header with a `query` column, that column. Else the lines as they are. */
function withoutOtherColumns(lines: Line[], path: string): Line[] {
  for (const delimiter of ['\t', ';', ',']) {
    const headings = cellsOf(lines[0]?.text ?? '', delimiter) ?? [];
    const column = headings.findIndex((heading) => QUERY_HEADING.test(heading));
    const isTable = headings.length > 1 || (delimiter === ',' && TABLE_FILE.test(path));
    if (column < 0 || !isTable) continue;
    const cellOf = (text: string) =>
      headings.length === 1 && !text.startsWith('"') ? text : (cellsOf(text, delimiter) ?? [text])[column];
    return lines.slice(1).map(({ number, text }) => ({ number, text: cellOf(text) ?? '' }));
  }
  return lines;
}

export async function queriesIn(input: AsyncIterable<Line>, path: string): Promise<Line[]> {
  const lines: Line[] = [];
  for await (const line of input) {
    if (!COMMENT.test(line.text)) lines.push(line);
    if (lines.length > MAX_QUERIES) {
      throw new InputError('too_many_queries', `${inputName(path)} has more than ${MAX_QUERIES} lines; split it`);
    }
  }
  return withoutOtherColumns(lines, path)
    .map(({ number, text }) => ({ number, text: text.trim() }))
    .filter(({ text }) => text);
}
