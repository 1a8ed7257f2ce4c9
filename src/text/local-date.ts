// Dates as engines write them in the languages of the menu. The words come from Intl, when they are first needed.
import { isoDay } from './date.js';
import { BANG_LANGUAGES } from './language.js';

const TOKEN = /\d+|[\p{L}\p{M}]+/gu;
const EASTERN_DIGIT = /[٠-٩۰-۹]/g;
/** With dots or hyphens the day comes first everywhere. With slashes only a right-to-left mark says so. */
const DAY_FIRST = /^\p{Nd}{1,2}(?:[.-]|\u200f\/)/u;
const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'year'] as const;
/** One count for each plural form that the languages have. */
const COUNTS = [1, 2, 3, 5, 11];
const MAX_AGE_WORDS = 5;
/** Every age has one of these words or a letter beyond ASCII. `Top 10 tips` has neither, and spares Intl's 40 ms and 10 MB. */
const MAY_BE_AGE = /\b(?:ago|acum|fa|geleden|hace|lalu|pred|siden|sitten|temu|vor|y a)\b|[^ -~]/;
/** Thai counts its years from 543 BC, and no engine dates a page after this one of ours. */
const BUDDHIST_ERA = { from: 2400, offset: 543 };
/** The Persian year starts within a day of 21 March, 621 years behind ours. */
const PERSIAN_ERA = { before: 1500, offset: 621 };

const tokensOf = (text: string): string[] =>
  text
    .replace(EASTERN_DIGIT, (digit) => `${digit.charCodeAt(0) % 16}`)
    .toLowerCase()
    .match(TOKEN) ?? [];
const isNumber = (token: string): boolean => /^\d/.test(token);

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** The month of each name, and the small words around them, such as `de` and `г`. */
function wordsOf(formats: readonly Intl.DateTimeFormat[]) {
  const months = new Map<string, number>();
  const small = new Set(['d', 'de']);
  for (const format of formats) {
    // In the Persian calendar, 15 April is in the first month.
    const shift = format.resolvedOptions().calendar === 'persian' ? 3 : 0;
    for (let month = 1; month <= 12; month++) {
      for (const { type, value } of format.formatToParts(new Date(2022, month - 1 + shift, 15))) {
        const words = tokensOf(value).filter((token) => !isNumber(token));
        const name = type === 'month' && !/\d/.test(value) && words.filter((word) => !small.has(word)).join('');
        if (name) months.set(name, month);
        else for (const word of words) small.add(word);
      }
    }
  }
  return { months, small };
}

const dateWords = once(() => {
  const formats = BANG_LANGUAGES.flatMap((language) =>
    (['medium', 'long'] as const).map((dateStyle) => new Intl.DateTimeFormat(language, { dateStyle })),
  );
  // German, Czech and Finnish abbreviate their months only when asked to.
  const abbreviating = BANG_LANGUAGES.map((tag) => new Intl.DateTimeFormat(tag, { day: 'numeric', month: 'short' }));
  return wordsOf([...formats, ...abbreviating]);
});

/** Finds the month, from 1, that a lower-case word names in one of these languages. */
export function monthReader(languages: readonly string[]): (word: string) => number | undefined {
  // Beside a day, Slavic months are in the genitive.
  const styles = (['long', 'short'] as const).flatMap((month) => [{ month }, { month, day: 'numeric' as const }]);
  const words = once(() => wordsOf(languages.flatMap((tag) => styles.map((one) => new Intl.DateTimeFormat(tag, one)))));
  return (word) => words().months.get(word);
}

const ages = once(() => {
  const phrases = BANG_LANGUAGES.flatMap((language) => {
    const format = new Intl.RelativeTimeFormat(language);
    return UNITS.flatMap((unit) => COUNTS.map((count) => format.format(-count, unit)));
  });
  return new Set(phrases.map((phrase) => shapeOf(tokensOf(phrase))));
});

const shapeOf = (tokens: readonly string[]): string => tokens.map((token) => (isNumber(token) ? '#' : token)).join(' ');

function fromPersian(year: number, month: number, day: number): string | undefined {
  const format = new Intl.DateTimeFormat('en-u-ca-persian', { day: 'numeric', timeZone: 'UTC' });
  // Six months of 31 days, then months of 30.
  const dayOfYear = (month - 1) * 30 + Math.min(month - 1, 6) + day;
  const near = [-1, 0, 1].map((slip) => new Date(Date.UTC(year + PERSIAN_ERA.offset, 2, 20 + dayOfYear + slip)));
  return near
    .find((date) => Number(format.format(date)) === day)
    ?.toISOString()
    .slice(0, 10);
}

/** The month that the words name. 0 where they are only small words, and nothing where they are no part of a date. */
function monthIn(words: readonly string[]): number | undefined {
  if (words.length === 0) return 0;
  const { months, small } = dateWords();
  // Hebrew writes "in" onto the name.
  const named = (name: string) => months.get(name) ?? months.get(name.replace(/^ב/, ''));
  const rest = words.filter((word) => !small.has(word)).join('');
  return rest ? (named(rest) ?? named(words.join(''))) : 0;
}

/** The day that the whole text names, as `2022-08-12`. Nothing for `03/04/2022`, which can be read two ways. */
export function localDay(text: string): string | undefined {
  const tokens = tokensOf(text);
  const numbers = tokens.filter(isNumber);
  const yearAt = numbers.findIndex((number) => number.length === 4);
  if (yearAt < 0 || numbers.length < 2 || numbers.length > 3) return undefined;
  const words = tokens.filter((token) => !isNumber(token));
  const named = monthIn(words);
  const [year = 0] = numbers.splice(yearAt, 1).map(Number);
  const [first = 0, second = 0] = numbers.map(Number);
  if (named === undefined || (named === 0) === (numbers.length === 1) || (!named && yearAt === 1)) return undefined;
  const isDayFirst = yearAt > 0 && (first > 12 || first === second || words.length > 0 || DAY_FIRST.test(text));
  if (!named && yearAt > 0 && !isDayFirst && second <= 12) return undefined;
  const [month, day] = named ? [named, first] : isDayFirst ? [second, first] : [first, second];
  if (year < PERSIAN_ERA.before) return /[۰-۹]/.test(text) && month <= 12 ? fromPersian(year, month, day) : undefined;
  const isThai = year >= BUDDHIST_ERA.from && /\p{Script=Thai}/u.test(text);
  if (day > 31 || (year >= BUDDHIST_ERA.from && !isThai)) return undefined;
  return isoDay(`${isThai ? year - BUDDHIST_ERA.offset : year}-${month}-${day}`);
}

/** Whether the whole text is an age, such as `vor 3 Tagen`. */
export function isLocalAge(text: string): boolean {
  const tokens = tokensOf(text);
  const [count, another] = tokens.filter(isNumber);
  if (!count || count.length > 2 || another || tokens.length > MAX_AGE_WORDS) return false;
  const shape = shapeOf(tokens);
  return MAY_BE_AGE.test(shape) && ages().has(shape);
}
