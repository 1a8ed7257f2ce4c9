import { isoDate } from '../../text/date.js';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
const CHINA_OFFSET_MS = 8 * HOUR_MS;
/** Weeks, months and years are missing, since a date made of them would name a day that nobody knows. */
const UNIT_MS: Record<string, number> = {
  second: 1000,
  秒: 1000,
  minute: MINUTE_MS,
  分钟: MINUTE_MS,
  hour: HOUR_MS,
  小时: HOUR_MS,
  day: DAY_MS,
  天: DAY_MS,
};
const AGO = /(\d{1,3}) ?(second|minute|hour|day|秒|分钟|小时|天)(?:s? ago|前)/;
const NAMED_DAYS = ['今天', '昨天', '前天'];
const NAMED_DAY = /^([今昨前]天) ?(\d\d?:\d\d)?/;
const DAY_WITHOUT_YEAR = /^\d\d?月\d\d?日/;

/** The time that a printed age or date stands for: `3 hours ago`, `昨天08:30`, `12月3日`, `2024年1月30日`. */
export function dateOfAge(printed: string, now: number): string | undefined {
  const text = printed.trim();
  const [, count, unit = ''] = AGO.exec(text) ?? [];
  if (count) return isoDate(now - Number(count) * (UNIT_MS[unit] ?? 0));
  const dayInChina = (daysAgo: number) => new Date(now + CHINA_OFFSET_MS - daysAgo * DAY_MS).toISOString().slice(0, 10);
  const [, name, time] = NAMED_DAY.exec(text) ?? [];
  if (name) return isoDate(dayInChina(NAMED_DAYS.indexOf(name)) + (time ? `T${time.padStart(5, '0')}+08:00` : ''));
  if (!DAY_WITHOUT_YEAR.test(text)) return isoDate(text);
  const today = dayInChina(0);
  const inYear = (yearsAgo: number) => isoDate(`${Number(today.slice(0, 4)) - yearsAgo}年${text}`);
  return [inYear(0), inYear(1)].find((date) => date && date.slice(0, 10) <= today);
}
