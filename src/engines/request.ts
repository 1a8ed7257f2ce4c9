import { likelyLocale } from '../text/language.js';
import type { EngineQuery, EngineSettings, TimeRange } from './types.js';

export const EVERY_RANGE: readonly TimeRange[] = ['day', 'week', 'month', 'year'];
/** How most engines name the ranges. */
export const RANGE_LETTER = { day: 'd', week: 'w', month: 'm', year: 'y' } as const;
export const SAFE_SEARCH_NAME = ['off', 'moderate', 'strict'] as const;

const RANGE_DAYS = { day: 1, week: 7, month: 31, year: 365 } as const;
const DAY_MS = 86_400_000;
/** The sites send their current layout only to a desktop browser. */
const BROWSER_AGENT = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';

/** When the query's time range starts, in seconds since 1970. */
export function rangeStart({ time, now }: EngineQuery): number | undefined {
  return time && Math.floor((now - RANGE_DAYS[time] * DAY_MS) / 1000);
}

/** The first day of the query's time range, as `YYYY-MM-DD`. */
export function firstDay(query: EngineQuery): string | undefined {
  const since = rangeStart(query);
  return since === undefined ? undefined : new Date(since * 1000).toISOString().slice(0, 10);
}

/** A time in seconds since 1970 as `YYYYMMDD`. */
export const compactDay = (seconds: number): string =>
  new Date(seconds * 1000).toISOString().slice(0, 10).replaceAll('-', '');

/** How many hits come before the query's page, plus `first`. Nothing for page 1, so that no parameter is sent. */
export const offsetOf = ({ page }: EngineQuery, pageSize: number, first = 0): number | undefined =>
  page > 1 ? (page - 1) * pageSize + first : undefined;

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

/** For `searchPage`: the address with the query in the parameter `name`. */
export const searchAt =
  (address: string, name = 'q') =>
  (text: string): string =>
    withParameters(address, { [name]: text });

export const bearer = (apiKey: string | undefined): Record<string, string> =>
  apiKey ? { authorization: `Bearer ${apiKey}` } : {};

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

/** For the services that want to know who runs a client. The others are not told. */
export function contactHeaders(_query: unknown, { contact }: EngineSettings): Record<string, string> {
  if (!contact) return API_HEADERS;
  const inAscii = contact.replace(/[^ -~]+/g, escapeUrlPart);
  return { ...API_HEADERS, 'user-agent': `Onefold (self-hosted meta-search engine; ${inAscii})` };
}
