const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MONTH = String.raw`(?<month>${MONTHS.join('|')})[a-z]{0,6}\.?`;
/** A date with no such mark after it is part of the sentence. In Chinese, which has no spaces, a space is a mark. */
const MARK = String.raw`(?: ?(?:[-–—·•|]|\.{3}|…) ?|(?<=[日前天]) (?!\d\d?:))`;

const FORMS = [
  String.raw`${MONTH} (?<day>\d\d?),? (?<year>\d{4})`,
  String.raw`(?<day>\d\d?) ${MONTH},? (?<year>\d{4})`,
  String.raw`(?<year>\d{4})[-/.年](?<month>\d\d?)[-/.月](?<day>\d\d?)(?!\d)日?`,
  String.raw`\d+ (?:second|min|minute|hour|day|week|month|year)s? ago|\d+ ?(?:秒|分钟|小时|天|周|个月|年)前|[今昨前]天`,
].map((form) => new RegExp(`^(?:${form})${MARK}`, 'i'));

function isoDate({ year, month = '', day }: Record<string, string>): string | undefined {
  const monthIndex = (Number(month) || MONTHS.indexOf(month.toLowerCase()) + 1) - 1;
  const date = new Date(Date.UTC(Number(year), monthIndex, Number(day)));
  return date.getUTCMonth() === monthIndex ? date.toISOString().slice(0, 10) : undefined;
}

/** Parts a snippet from the date that an engine put before it. `3 days ago` is removed, but gives no date. */
export function splitLeadingDate(snippet: string): { text: string; date: string | undefined } {
  for (const form of FORMS) {
    const found = form.exec(snippet);
    if (found) return { text: snippet.slice(found[0].length), date: found.groups && isoDate(found.groups) };
  }
  return { text: snippet, date: undefined };
}
