import { timeOfDate } from '../../../text/date.js';
import type { Strings } from '../strings/en.js';

export interface Time {
  iso: string;
  text: string;
}

const MINUTE_MS = 60_000;
/** Beyond a week a date is easier to place than a count of days. */
const DAYS_TOLD_AS_AGE = 7;

function ageOf(t: Strings, iso: string, now: number): string | undefined {
  const minutes = Math.floor((now - timeOfDate(iso)) / MINUTE_MS);
  const days = Math.floor(minutes / 1440);
  if (!(minutes >= 0 && days <= DAYS_TOLD_AS_AGE)) return undefined;
  if (days > 0) return t.ago(days, 'day');
  // A date without a time does not say how many hours have passed.
  if (!iso.includes('T')) return undefined;
  return minutes < 60 ? t.ago(Math.max(1, minutes), 'minute') : t.ago(Math.floor(minutes / 60), 'hour');
}

/** With `now`, a recent time is given as an age. */
export function timeOf(t: Strings, iso: string | undefined, now?: number): Time | undefined {
  const day = iso?.match(/^\d{4}-\d\d-\d\d/)?.[0];
  if (!iso || !day || !Date.parse(day)) return undefined;
  const age = now && ageOf(t, iso, now);
  return age ? { iso, text: age } : { iso: day, text: t.date(new Date(day)) };
}

/** `4:05` or `1:02:03`. */
export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const twoDigits = (count: number) => String(count).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(whole % 60)}`;
}
