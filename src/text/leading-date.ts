import { isoDay } from './date.js';
import { isLocalAge, localDay } from './local-date.js';

const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\.?`;
const DAY = String.raw`${MONTH} \d\d?,? \d{4}|\d\d? ${MONTH},? \d{4}|\d{4}[-/.年]\d\d?[-/.月]\d\d?(?!\d)日?`;
const AGO = String.raw`\d+ (?:second|min|minute|hour|day|week|month|year)s? ago|\d+ ?(?:秒|分钟|小时|天|周|个月|年)前|[今昨前]天`;
/** A date with no such mark after it is part of the sentence. In Chinese, which has no spaces, a space is a mark. */
const MARK = String.raw`(?: ?(?:[-–—·•|]|\.{3}|…) ?|(?<=[日前天]) (?!\d\d?:))`;
const LEADING_DATE = new RegExp(`^(?:(${DAY})|${AGO})${MARK}`, 'i');
/** In the other languages the mark stands between spaces. The longest date is `30 de septiembre de 2022`, with room. */
const BEFORE_MARK = /^(.{4,32}?) (?:[-–—·•|]|\.{3}|…)(?: |$)/;

/** Parts a snippet from the date that an engine put before it. `3 days ago` is removed, but gives no date. */
export function splitLeadingDate(snippet: string): { text: string; date: string | undefined } {
  const [found, day] = LEADING_DATE.exec(snippet) ?? [];
  if (found) return { text: snippet.slice(found.length), date: day && isoDay(day) };
  const [lead = '', words] = BEFORE_MARK.exec(snippet) ?? [];
  const date = words && localDay(words);
  return { text: date || (words && isLocalAge(words)) ? snippet.slice(lead.length) : snippet, date };
}
