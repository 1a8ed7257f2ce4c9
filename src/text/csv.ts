import { stringify } from 'csv-stringify/sync';

/** Spreadsheets skip white space before a formula, and take the full-width signs too. */
const STARTS_FORMULA = /^(?:[\t\r]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;
/** Where these are the list separator, an unquoted cell would be cut at them, and its rest could be a formula. */
const OTHER_DELIMITERS = /[;\t\r\n]/;
/** They would steer a terminal that shows the file. */
const CONTROLS = /(?:[^\P{Cc}\t\r\n]|[\u202A-\u202E\u2066-\u2069])+/gu;

export type Cell = string | number | null | undefined;

function defused(cell: Cell): Cell {
  if (typeof cell !== 'string') return cell;
  return (STARTS_FORMULA.test(cell) ? `'${cell}` : cell).replace(CONTROLS, ' ');
}

/** Rows as RFC 4180 CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export const toCsv = (rows: readonly (readonly Cell[])[]): string =>
  stringify(
    rows.map((row) => row.map(defused)),
    { record_delimiter: 'windows', quoted_match: OTHER_DELIMITERS },
  );
