import type { HitList } from '../../merge/hit-list.js';
import { InputError } from '../../text/input-error.js';
import { inputName, type Line, readLines } from '../input.js';
import { csvLists } from './csv.js';
import { headerOf } from './csv-header.js';
import { jsonLists } from './json.js';

export type { HitList };

/** Leaves room for the title and notes that spreadsheets put above a header, and for broken first lines. */
const LEADING_LINES = 20;
const STARTS_JSON = /^\s*(\{|\[\s*($|[{\]]))/;

function refuse(message: string): never {
  throw new InputError('bad_list', message);
}

async function* rejoined(first: Line[], rest: AsyncIterable<Line>): AsyncGenerator<Line> {
  yield* first;
  yield* rest;
}

/**
 * The lists in a file, or in standard input for `-`: JSON Lines, JSON or CSV, told apart by content.
 * `onFault` is told of each bad line, hit or list, with its line number. If it returns, all that is good still comes.
 */
export async function* readLists(path: string, onFault: (message: string) => void = refuse): AsyncGenerator<HitList> {
  const report = (line: number, cause: string) => onFault(`${inputName(path)}, line ${line}: ${cause}`);
  const lines = readLines(path);
  const leading: Line[] = [];
  try {
    for (let next = await lines.next(); !next.done && leading.length < LEADING_LINES; next = await lines.next()) {
      leading.push(next.value);
      if (STARTS_JSON.test(next.value.text)) return yield* jsonLists(rejoined(leading, lines), report);
      const header = headerOf(next.value.text);
      if (header) return yield* csvLists(header, lines, report);
    }
  } finally {
    await lines.return(undefined);
  }
  if (leading[0]) report(leading[0].number, 'this is neither a list in JSON nor a CSV header with a "url" column');
}
