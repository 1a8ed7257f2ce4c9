const CALENDAR_DAY = /^(\d{4})\s*[-/.年]\s*(\d{1,2})\s*[-/.月]\s*(\d{1,2})|^(\d{4})(\d\d)(\d\d)(?:$|T)/;
const ZONED_TIME = /\d:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:Z|GMT|UTC|[+-]\d\d:?\d\d)$/;
const WRITTEN_DAY = /[a-z]{3,9}\.? \d{1,2},? \d{4}|\d{1,2} [a-z]{3,9},? \d{4}/i;
/** A day with a time or a label, as in `2024-05-13 08:30 来源：…` and `Posted on May 13, 2024`. A bare day can be any. */
const DATELINE =
  /(?<!\d)(\d{4}[-/.年]\d\d?[-/.月]\d\d?)日? ?(?:\d\d?:\d\d|来源)|(?:发[布表]于|(?:时间|日期)[:：]|\b(?:posted|published)(?: on|:)) ?(.{8,30})/i;
/** A dateline with its source and its buttons. A longer block is a sentence about some date. */
const MAX_DATELINE_LENGTH = 100;

function isoDay(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** ISO 8601. A time without a zone is cut to its day, so the answer does not depend on where the program runs. */
export function isoDate(written: string): string | undefined {
  const text = written.trim().slice(0, MAX_DATELINE_LENGTH);
  const instant = ZONED_TIME.test(text) ? Date.parse(text) : Number.NaN;
  if (!Number.isNaN(instant)) return new Date(instant).toISOString();
  const [year, month, day] = CALENDAR_DAY.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
  if (year && month && day) return isoDay(year, month, day);
  const words = WRITTEN_DAY.exec(text)?.[0];
  const midnight = words ? Date.parse(`${words} UTC`) : Number.NaN;
  return Number.isNaN(midnight) ? undefined : new Date(midnight).toISOString().slice(0, 10);
}

/** The day in the first of a page's lines that reads like a dateline. */
export function datelineDay(lines: string[]): string | undefined {
  for (const line of lines) {
    const [, stamped, labelled] = (line.length <= MAX_DATELINE_LENGTH && DATELINE.exec(line)) || [];
    const day = isoDate(stamped ?? labelled ?? '');
    if (day) return day;
  }
  return undefined;
}
