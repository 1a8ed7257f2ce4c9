import type { Line } from '../files/input.js';
import { fieldsOf, type Header, headerOf, rowsOf } from '../files/table.js';
import type { Fields } from '../merge/hit-list.js';
import type { SavedList } from './finders.js';
import type { Report } from './json-values.js';
import { gatherRows, HIT_ALIASES } from './rows.js';

/** A quote that is still open after so many lines was never meant to hold them. */
const MAX_RECORD_LINES = 100;
const SEARXNG_COLUMNS = ['host', 'engine', 'score', 'type'];

/** A total or a note under the table would else pass for a hit with an opaque URL. */
const isFooter = ({ url, title }: Fields): boolean => typeof url === 'string' && !title && !/\S[./:]\S/.test(url);

export const listHeaderOf = (text: string): Header | undefined => headerOf(text, HIT_ALIASES, ['url']);

/** One hit a row, and one list for each value of the `query` column if there is one. */
export async function* csvLists(header: Header, lines: AsyncIterable<Line>, report: Report): AsyncGenerator<SavedList> {
  const isSearxng = SEARXNG_COLUMNS.every((name) => header.names.includes(name));
  const rows = gatherRows(report);
  let rank = 0;
  for await (const record of rowsOf(header, lines, MAX_RECORD_LINES)) {
    const line = record.number;
    const row = fieldsOf(record, header);
    if (typeof row === 'string') {
      report(line, row);
      continue;
    }
    // SearXNG's other rows are its answers, suggestions and corrections.
    if (isSearxng && row.type !== 'result') continue;
    if (isFooter(row)) report(line, `"${String(row.url).slice(0, 60)}" is no address, and the row has no title`);
    else if (!rows.add(line, isSearxng ? { ...row, rank: ++rank, engines: [] } : row)) break;
  }
  yield* rows.lists();
}
