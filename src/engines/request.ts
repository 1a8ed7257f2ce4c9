import type { EngineQuery, TimeRange } from './types.js';

export const EVERY_RANGE: readonly TimeRange[] = ['day', 'week', 'month', 'year'];
/** How most engines name the ranges. */
export const RANGE_LETTER = { day: 'd', week: 'w', month: 'm', year: 'y' } as const;
export const SAFE_SEARCH_NAME = ['off', 'moderate', 'strict'] as const;
/** No scraped site publishes a limit. A request a second is slower than a person clicks, and fits within a deadline. */
export const WEB_INTERVAL_MS = 1000;

const RANGE_DAYS = { day: 1, week: 7, month: 31, year: 365 } as const;
const DAY_MS = 86_400_000;
/** The sites send their current layout only to a desktop browser. */
const BROWSER_AGENT = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';
/** A region in digits, as in `es-419`, is no country, so only the language counts. */
const LANGUAGE_TAG = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_](?:([a-z]{2})|\d{3}))?$/i;
/** Japanese comes before Chinese, whose characters it also uses. */
const LANGUAGE_BY_SCRIPT: readonly [RegExp, string][] = [
  [/[\p{Script=Hiragana}\p{Script=Katakana}]/u, 'ja'],
  [/\p{Script=Hangul}/u, 'ko'],
  [/\p{Script=Han}/u, 'zh'],
  [/\p{Script=Cyrillic}/u, 'ru'],
  [/\p{Script=Arabic}/u, 'ar'],
  [/\p{Script=Hebrew}/u, 'he'],
  [/\p{Script=Thai}/u, 'th'],
];

export interface Locale {
  /** In lower case. */
  language: string;
  /** In upper case: the one named, or else where the language is most spoken. */
  region: string;
  /** Chinese as written in Taiwan and Hong Kong. */
  traditional: boolean;
}

/** The locale of a tag such as `de` or `zh-TW`. Anything else, such as `all`, names none. */
export function localeOf(tag: string | undefined): Locale | undefined {
  const [, language, script, region] = LANGUAGE_TAG.exec(tag ?? '') ?? [];
  if (!language || language === 'all') return undefined;
  const likely = new Intl.Locale(language, { script, region }).maximize();
  return { language: language.toLowerCase(), region: likely.region ?? 'US', traditional: likely.script === 'Hant' };
}

const ENGLISH: Locale = { language: 'en', region: 'US', traditional: false };

/** The locale that the user chose, or else the one that the script of the query suggests. */
export function likelyLocale({ text, lang }: Pick<EngineQuery, 'text' | 'lang'>): Locale {
  return localeOf(lang) ?? localeOf(LANGUAGE_BY_SCRIPT.find(([script]) => script.test(text))?.[1]) ?? ENGLISH;
}

/** When the query's time range starts, in seconds since 1970. */
export function rangeStart({ time, now }: EngineQuery): number | undefined {
  return time && Math.floor((now - RANGE_DAYS[time] * DAY_MS) / 1000);
}

/** A time in seconds since 1970 as `YYYYMMDD`. */
export const compactDay = (seconds: number): string =>
  new Date(seconds * 1000).toISOString().slice(0, 10).replaceAll('-', '');

type Values = Record<string, string | number | false | undefined>;

/** The values that are set, as strings. */
export function definedValues(values: Values): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) =>
      value === undefined || value === false ? [] : [[name, `${value}`]],
    ),
  );
}

export const withParameters = (address: string, values: Values): string =>
  `${address}?${new URLSearchParams(definedValues(values))}`;

export function browserHeaders(query: Pick<EngineQuery, 'text' | 'lang'>): Record<string, string> {
  const { language, region } = likelyLocale(query);
  return {
    'user-agent': BROWSER_AGENT,
    accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
    'accept-language': `${language}-${region},${language};q=0.9`,
  };
}

/** The Chinese engines expect a Chinese browser, whatever the query. */
export const chineseHeaders = (): Record<string, string> => browserHeaders({ text: '', lang: 'zh-CN' });

/** The APIs ask their clients to say who they are. */
export const API_HEADERS = { 'user-agent': 'Onefold (self-hosted meta-search engine)', accept: 'application/json' };

/** The round trip through bytes replaces half a surrogate pair, which `encodeURIComponent` would throw on. */
export const escapeUrlPart = (text: string): string => encodeURIComponent(Buffer.from(text).toString());
