/** A stranger's text on one line, without the control characters that would steer a terminal. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, ' ');

/** The same for a message of several lines. */
export const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

/** JSON on one line. `stringify` leaves these controls as they are; escaped, they parse to the same value. */
export const jsonLine = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\u3000-\u303F\uFF01-\uFF60]/gu;
const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** Rows as lines with aligned columns. */
export function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, widthOf(cell));
  }
  const pad = (cell: string, at: number) => cell + ' '.repeat((widths[at] ?? 0) - widthOf(cell));
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
