const CALENDAR_DAY = /^(\d{4})\s*[-/.年]\s*(\d{1,2})\s*[-/.月]\s*(\d{1,2})|^(\d{4})(\d\d)(\d\d)(?:$|T)/;
const WRITTEN_DAY = /[a-z]{3,9}\.? \d{1,2},? \d{4}|\d{1,2} [a-z]{3,9}\.?,? \d{4}/i;
/** Engines' dates start with the day: `2024-05-13`, `2024-05-13T08:30` or `Mon, 13 May 2024 08:30`. */
const NUMERIC_DAY = /^\d{4}[-/年]\d{1,2}[-/月]\d{1,2}(?![\dT])/;
const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;
const NAMED_MONTH = /^(?:[a-z]{3}, )?(?:\d{1,2} [a-z]{3,9}|[a-z]{3,9} \d{1,2},) \d{4}\b/i;
const HAS_ZONE = /(?:Z|[+-]\d\d:?\d\d|\b(?:GMT|UTC?|[ECMP][SD]T))$/;
/** As seconds this is the year 5138 and as milliseconds 1973, so it tells the two apart. */
const LARGEST_SECONDS = 1e11;

const isoTime = (time: number | string): string | undefined => new Date(time).toJSON() ?? undefined;

/** The day in `2024年5月13日`, `20240513` or `Posted May 13, 2024`, as `2024-05-13`. Nothing for 30 February. */
export function isoDay(text: string): string | undefined {
  const [year, month, day] = CALENDAR_DAY.exec(text)?.slice(1).filter(Boolean) ?? [];
  const written = year ? `${year}-${month?.padStart(2, '0')}-${day?.padStart(2, '0')}` : WRITTEN_DAY.exec(text)?.[0];
  const iso = written && isoTime(year ? written : `${written} UTC`)?.slice(0, 10);
  return iso && Number(iso.slice(8)) === Number(day ?? written?.match(/\d+/)) ? iso : undefined;
}

/** Unix time or a written date as a time in ISO 8601, in UTC unless it names a zone. `3 days ago` gives nothing. */
export function isoDate(value: unknown): string | undefined {
  if (typeof value === 'number' && value > 0) return isoTime(value < LARGEST_SECONDS ? value * 1000 : value);
  const text = typeof value === 'string' ? value.trim() : '';
  if (NUMERIC_DAY.test(text)) return isoTime(isoDay(text) ?? Number.NaN);
  if (ISO_TIME.test(text)) return isoTime(HAS_ZONE.test(text) ? text : `${text}Z`);
  return NAMED_MONTH.test(text) ? isoTime(HAS_ZONE.test(text) ? text : `${text} UTC`) : undefined;
}

const ZONED_TIME = /\d:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:Z|GMT|UTC|[+-]\d\d:?\d\d)$/;

/** For a page's own date, whose zone is the site's: a time that does not name it is cut to its day. */
export const isoTimeOrDay = (text: string): string | undefined =>
  (ZONED_TIME.test(text) && isoTime(text)) || isoDay(text);

/** An ISO date in milliseconds. A time without a zone is in UTC, and not in the machine's zone. */
export const timeOfDate = (date: string): number => Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date);
