import type { CookieOptions, Request, Response } from 'express';
import type { SafeSearch } from '../../engines/types.js';
import { languageTag } from '../../text/language.js';

const COOKIE = 'onefold';
const COOKIE_VALUE = new RegExp(`(?:^|;) *${COOKIE}=([^;]*)`);
/** The longest life that browsers grant a cookie. */
const COOKIE_LIFE_MS = 400 * 86_400_000;

export const LOCALES = ['en', 'zh'] as const;
export const THEMES = ['auto', 'light', 'dark'] as const;
export const SAFE_LEVELS: readonly SafeSearch[] = [0, 1, 2];

export type Locale = (typeof LOCALES)[number];

export interface Preferences {
  /** Without one, the browser's language decides. */
  locale: Locale | undefined;
  theme: (typeof THEMES)[number];
  lang: string | undefined;
  safe: SafeSearch;
  fold: boolean;
  deep: boolean;
  suggest: boolean;
  /** The engines that are turned off, so that one which the operator adds later starts as on. */
  off: string[];
}

/** Any value that is missing or makes no sense is the default. */
export function parsePreferences(fields: URLSearchParams): Preferences {
  const oneOf = <T>(name: string, values: readonly T[]) => values.find((value) => String(value) === fields.get(name));
  return {
    locale: oneOf('locale', LOCALES),
    theme: oneOf('theme', THEMES) ?? 'auto',
    lang: languageTag(fields.get('lang') ?? ''),
    safe: oneOf('safe', SAFE_LEVELS) ?? 1,
    fold: fields.get('fold') !== 'false',
    deep: fields.get('deep') === 'true',
    suggest: fields.get('suggest') === 'true',
    off: fields.get('off')?.match(/[^,]+/g) ?? [],
  };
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
  const fields = Object.entries(preferences).map(([name, value]): [string, string] => [name, String(value ?? '')]);
  const options = { ...cookieOptions(response, basePath), maxAge: COOKIE_LIFE_MS, encode: String };
  response.cookie(COOKIE, String(new URLSearchParams(fields)), options);
}

export function forgetPreferences(response: Response, basePath: string): void {
  response.clearCookie(COOKIE, cookieOptions(response, basePath));
}
