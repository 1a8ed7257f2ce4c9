import { stringify } from 'csv-stringify/sync';

/** Spreadsheets skip white space before a formula, and take the full-width signs too. */
const STARTS_FORMULA = /^(?:[\t\r]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;
/** Where these are the list separator, an unquoted cell would be cut at them, and its rest could be a formula. */
const OTHER_DELIMITERS = /[;\t\r\n]/;

export type Cell = string | number | null | undefined;

const defused = (cell: Cell): Cell => (typeof cell === 'string' && STARTS_FORMULA.test(cell) ? `'${cell}` : cell);

/** Rows as RFC 4180 CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export const toCsv = (rows: readonly (readonly Cell[])[]): string =>
  stringify(
    rows.map((row) => row.map(defused)),
    { record_delimiter: 'windows', quoted_match: OTHER_DELIMITERS },
  );
