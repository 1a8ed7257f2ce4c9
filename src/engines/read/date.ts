const NUMERIC_DAY = /^(\d{4})[-/年](\d{1,2})[-/月](\d{1,2})(?![\dT])/;
const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;
const NAMED_MONTH = /^(?:[a-z]{3}, )?(?:\d{1,2} [a-z]{3,9}|[a-z]{3,9} \d{1,2},) \d{4}\b/i;
const HAS_ZONE = /(?:Z|[+-]\d\d:?\d\d|\b(?:GMT|UTC?|[ECMP][SD]T))$/;
/** As seconds this is the year 5138 and as milliseconds 1973, so it tells the two apart. */
const LARGEST_SECONDS = 1e11;

/** A time without a zone is taken as UTC, so that the machine's own zone changes nothing. */
function millisecondsOf(text: string): number {
  const [, year, month, day] = NUMERIC_DAY.exec(text) ?? [];
  if (year) return Date.parse(`${year}-${month?.padStart(2, '0')}-${day?.padStart(2, '0')}`);
  if (ISO_TIME.test(text)) return Date.parse(HAS_ZONE.test(text) ? text : `${text}Z`);
  if (NAMED_MONTH.test(text)) return Date.parse(HAS_ZONE.test(text) ? text : `${text} UTC`);
  return Number.NaN;
}

/** Unix time or a written date in ISO 8601. Relative dates such as "3 days ago" give nothing. */
export function isoDate(value: unknown): string | undefined {
  let time = Number.NaN;
  if (typeof value === 'string') time = millisecondsOf(value.trim());
  if (typeof value === 'number' && value > 0) time = value < LARGEST_SECONDS ? value * 1000 : value;
  return new Date(time).toJSON() ?? undefined;
}
