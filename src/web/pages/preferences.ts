// The cookie is stored data. A field keeps its name and its meaning, and one that an older cookie lacks is the default.
import type { CookieOptions, Request, Response } from 'express';
import type { SafeSearch } from '../../engines/types.js';
import { InputError } from '../../model/input-error.js';
import type { SiteRules } from '../../query/plan.js';
import { hostName } from '../../text/host.js';
import { languageTag } from '../../text/language.js';

const COOKIE = 'onefold';
const COOKIE_VALUE = new RegExp(`(?:^|;) *${COOKIE}=([^;]*)`);
/** The longest life that browsers grant a cookie. */
const COOKIE_LIFE_MS = 400 * 86_400_000;
/** Browsers silently drop a cookie of over 4096 bytes, and some count its attributes in. */
const MAX_COOKIE_BYTES = 3900;

export const LOCALES = ['en', 'zh'] as const;
export const THEMES = ['auto', 'light', 'dark'] as const;
export const SAFE_LEVELS: readonly SafeSearch[] = [0, 1, 2];
export const SITE_RULES = ['block', 'lower', 'raise'] as const;

export type Locale = (typeof LOCALES)[number];

export interface Preferences extends SiteRules {
  /** Without one, the browser's language decides. */
  locale: Locale | undefined;
  theme: (typeof THEMES)[number];
  /** A tag, or `all` for no language. Without one, the operator's or the browser's. */
  lang: string | undefined;
  /** Without one, the operator's. */
  safe: SafeSearch | undefined;
  fold: boolean;
  deep: boolean;
  suggest: boolean;
  newTab: boolean;
  /** Show nothing until all engines have answered. */
  wait: boolean;
  /** The engines that are turned off, so that one which the operator adds later starts as on. */
  off: string[];
  /** The engines that are turned on and would else not be asked. */
  on: string[];
}

/** The names in a list of sites as people type one. */
export const siteNames = (list: string | null): string[] => list?.match(/[^\s,;，；、]+/g) ?? [];

/**
 * The first release's cookie has no `newTab`, and names only the engines that are off. Mojeek was a default then, so a
 * reader who turned off all the others chose it.
 */
const leftOnlyMojeek = (fields: URLSearchParams, off: string[]): boolean =>
  !fields.has('newTab') &&
  !off.includes('mojeek') &&
  ['duckduckgo', 'bing', 'yahoo', 'brave'].every((name) => off.includes(name));

/** Any value that is missing or makes no sense is the default. */
export function parsePreferences(fields: URLSearchParams): Preferences {
  const oneOf = <T>(name: string, values: readonly T[]) => values.find((value) => String(value) === fields.get(name));
  const engines = (name: string) => fields.get(name)?.match(/[^,]+/g) ?? [];
  const sites = (name: string) => [...new Set(siteNames(fields.get(name)).flatMap((site) => hostName(site) ?? []))];
  return {
    locale: oneOf('locale', LOCALES),
    theme: oneOf('theme', THEMES) ?? 'auto',
    lang: languageTag(fields.get('lang') ?? ''),
    safe: oneOf('safe', SAFE_LEVELS),
    fold: fields.get('fold') !== 'false',
    deep: fields.get('deep') === 'true',
    suggest: fields.get('suggest') === 'true',
    newTab: fields.get('newTab') === 'true',
    wait: fields.get('wait') === 'true',
    off: engines('off'),
    on: [...engines('on'), ...(leftOnlyMojeek(fields, engines('off')) ? ['mojeek'] : [])],
    block: sites('block'),
    lower: sites('lower'),
    raise: sites('raise'),
  };
}

/** The value of the cookie, and the query string of the link that carries the preferences to another browser. */
export function packPreferences(preferences: Preferences): string {
  // A space is packed into one byte, and a comma into three.
  const sites = Object.fromEntries(SITE_RULES.map((rule) => [rule, preferences[rule].join(' ')]));
  const fields = Object.entries({ ...preferences, ...sites }).map(([name, value]) => [name, String(value ?? '')]);
  return String(new URLSearchParams(Object.fromEntries(fields.filter(([, value]) => value))));
}

export const readPreferences = (request: Request): Preferences =>
  parsePreferences(new URLSearchParams(request.headers.cookie?.match(COOKIE_VALUE)?.[1]));

const cookieOptions = ({ req }: Response, path: string): CookieOptions => ({
  path,
  httpOnly: true,
  sameSite: 'lax',
  secure: req.secure,
});

export function savePreferences(response: Response, basePath: string, preferences: Preferences): void {
  const value = packPreferences(preferences);
  if (value.length > MAX_COOKIE_BYTES) {
    const sizes = `they take ${value.length} bytes, and a cookie holds ${MAX_COOKIE_BYTES}`;
    throw new InputError('preferences_too_large', `the preferences were not changed: ${sizes}; remove some sites`);
  }
  response.cookie(COOKIE, value, { ...cookieOptions(response, basePath), maxAge: COOKIE_LIFE_MS, encode: String });
}

/** The lists of sites stay: they grow over months, and one click beside Save must not lose them. */
export function resetPreferences(request: Request, response: Response, basePath: string): void {
  const { block, lower, raise } = readPreferences(request);
  if (block.length + lower.length + raise.length === 0) response.clearCookie(COOKIE, cookieOptions(response, basePath));
  else savePreferences(response, basePath, { ...parsePreferences(new URLSearchParams()), block, lower, raise });
}
