const CALENDAR_DAY = /^(\d{4})\s*[-/.年]\s*(\d{1,2})\s*[-/.月]\s*(\d{1,2})|^(\d{4})(\d\d)(\d\d)(?:$|T)/;
const ZONED_TIME = /\d:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:Z|GMT|UTC|[+-]\d\d:?\d\d)$/;
const WRITTEN_DAY = /[a-z]{3,9}\.? \d{1,2},? \d{4}|\d{1,2} [a-z]{3,9},? \d{4}/i;

function isoDay(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** ISO 8601. A time without a zone is cut to its day, so the answer does not depend on where the program runs. */
export function isoDate(written: string): string | undefined {
  const text = written.trim();
  const instant = ZONED_TIME.test(text) ? Date.parse(text) : Number.NaN;
  if (!Number.isNaN(instant)) return new Date(instant).toISOString();
  const [year, month, day] = CALENDAR_DAY.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
  if (year && month && day) return isoDay(year, month, day);
  const words = WRITTEN_DAY.exec(text)?.[0];
  const midnight = words ? Date.parse(`${words} UTC`) : Number.NaN;
  return Number.isNaN(midnight) ? undefined : new Date(midnight).toISOString().slice(0, 10);
}
