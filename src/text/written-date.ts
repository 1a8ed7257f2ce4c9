// Dates as people and spreadsheets write them into files.
import { isoDay } from './date.js';
import { monthReader } from './local-date.js';

const monthNamed = monthReader(['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'ru', 'pl', 'tr', 'sv', 'id']);
/** What stands in a cell that has no value, a spreadsheet's errors included. */
const PLACEHOLDER =
  /^(?:|[-–—?/]+|#[a-z/0]+[!?]|#?n\/?a|n\.[ad]\.|null|nil|none|nan|nat|<na>|\\n|unknown|undefined|无|未知)$/i;
const MAX_CHARS = 80;
const ISO = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const TIME =
  /(?:T|(上午|下午)\s*|\b)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\b\.?)?\s*(?:Z\b|GMT|UTC)?\s*([+-]\d\d(?::?\d\d)?\b|[ECMP][SD]T\b)?/i;
const US_ZONES: Record<string, number> = { EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 };
const DAY_MS = 86_400_000;
/** Spreadsheets count days from here. Five digits are the years 1927 to 2173. */
const SERIAL_START = Date.UTC(1899, 11, 30);

type Order = 'dmy' | 'mdy' | 'ymd';
/** The date in ISO 8601 under each order of day, month and year that makes sense of it. */
type Readings = Partial<Record<Order, string>>;

/** Neither key is set where no date was given. */
interface WrittenDate {
  /** In ISO 8601. */
  date?: string;
  /** Why there is none, and what to do. */
  fault?: string;
}

export const isPlaceholder = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && PLACEHOLDER.test(value.trim()));

function dayOf(year = '', month: string | number = '', day = ''): string | undefined {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return undefined;
  // POSIX's reading of a year of two digits.
  const full = year.length === 4 ? Number(year) : Number(year) + (Number(year) < 69 ? 2000 : 1900);
  // Not padded, so that `0001-01-01`, which databases write for no date, gives none.
  return isoDay(`${full}-${month}-${day}`);
}

const inAnyOrder = (date: string | undefined): Readings => (date ? { dmy: date, mdy: date, ymd: date } : {});

/** A year, `20230528`, a spreadsheet's serial number, or Unix time in seconds or milliseconds. */
function fromNumber(text: string): string | undefined {
  const { length } = text.split('.')[0] ?? '';
  if (length === 4) return dayOf(text, 1, '1');
  if (length === 8) return dayOf(text.slice(0, 4), text.slice(4, 6), text.slice(6));
  if (length === 5) return new Date(SERIAL_START + Number(text) * DAY_MS).toISOString().slice(0, 10);
  if (length === 9 || length === 10) return new Date(Number(text) * 1000).toISOString();
  return length === 12 || length === 13 ? new Date(Number(text)).toISOString() : undefined;
}

function daysIn(text: string): Readings {
  const numbers = text.match(/\d+/g) ?? [];
  const [a = '', b = '', c = ''] = numbers;
  if (numbers.length === 3) {
    if (a.length === 4 || text.includes('年')) return inAnyOrder(dayOf(a, b, c));
    const dmy = dayOf(c, b, a);
    // Those who write dots put the day first.
    if (dmy && /\d\. ?\d+\. ?\d/.test(text)) return inAnyOrder(dmy);
    return { dmy, mdy: dayOf(c, a, b), ymd: Number(a) <= new Date().getFullYear() % 100 ? dayOf(a, b, c) : undefined };
  }
  if (numbers.length > 3) return {};
  // The last, since a weekday such as the Spanish "mar." comes first. "2 days ago" is no August.
  const words =
    text
      .toLowerCase()
      .replace(/\bago$/, '')
      .match(/\p{L}{3,}/gu) ?? [];
  const month = words.map(monthNamed).findLast(Boolean);
  if (a.length !== 4)
    return inAnyOrder(month ? dayOf(b, month, a) : b.length === 4 ? monthAlone(text, b, a) : undefined);
  return inAnyOrder(month ? dayOf(a, month, b || '1') : monthAlone(text, a, b));
}

/** `2023-05` or `05/2023`, but not `Q2 2023`. */
const monthAlone = (text: string, year: string, month: string): string | undefined =>
  /^[\d\s./年月-]+$/.test(text) ? dayOf(year, month, '1') : undefined;

function timeOf([, half, hour, minute, second = '00', letter, zone = '']: RegExpExecArray): string {
  const isAfternoon = half === '下午' || letter?.toLowerCase() === 'p';
  const hours = half || letter ? (Number(hour) % 12) + (isAfternoon ? 12 : 0) : Number(hour);
  const named = US_ZONES[zone.toUpperCase()];
  const offset = named ? `-0${-named}:00` : zone && `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
  return `T${String(hours).padStart(2, '0')}:${minute}:${second}${offset || 'Z'}`;
}

const isTime = (text: string): boolean => !Number.isNaN(Date.parse(text));

function readingsOf(value: unknown): Readings {
  if (typeof value !== 'string' && typeof value !== 'number') return {};
  const text = String(value).normalize('NFKC').trim();
  if (text.length > MAX_CHARS) return {};
  if (ISO.test(text)) return inAnyOrder(dayOf(...text.slice(0, 10).split('-')) && isTime(text) ? text : undefined);
  if (/^\d+(?:\.\d+)?$/.test(text) && !/^\d{1,4}\./.test(text)) return inAnyOrder(fromNumber(text));
  const time = TIME.exec(text);
  const clock = time && Date.parse(`2001-01-01${timeOf(time)}`) ? timeOf(time) : '';
  const days = Object.entries(daysIn(time ? text.replace(TIME, ' ').trim() : text));
  return Object.fromEntries(days.flatMap(([order, day]) => (day ? [[order, day + clock]] : [])));
}

/**
 * The dates of one column. `02/03/2021` is settled by the others, such as `27/02/2021`, and never by a guess. A time
 * without a zone is taken as UTC, and a month or a year alone as its first day.
 */
export function readDates(values: readonly unknown[]): WrittenDate[] {
  const all = values.map((value) => (isPlaceholder(value) ? undefined : readingsOf(value)));
  const read = all.filter((readings) => readings && Object.keys(readings).length > 0);
  const fitting = (['dmy', 'mdy', 'ymd'] as const).filter((order) => read.every((readings) => readings?.[order]));
  return all.map((readings, at) => {
    if (!readings) return {};
    const dates = new Set(
      fitting.length > 0 ? fitting.flatMap((order) => readings[order] ?? []) : Object.values(readings),
    );
    if (dates.size === 1) return { date: [...dates][0] };
    const days = [...dates].map((date) => date.slice(0, 10)).join(' or ');
    const shown = JSON.stringify(values[at]).slice(0, MAX_CHARS);
    return {
      fault: `the date ${shown} ${days ? `may be ${days}` : 'cannot be read'}, and is not used; write it as YYYY-MM-DD`,
    };
  });
}
