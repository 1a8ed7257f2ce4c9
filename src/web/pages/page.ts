import type { Request } from 'express';
import type { Web } from '../context.js';
import { assetPath } from './assets.js';
import { LOCALES, type Locale, type Preferences, readPreferences } from './preferences.js';
import { en, type Strings } from './strings/en.js';
import { zh } from './strings/zh.js';

const STRINGS: Record<Locale, Strings> = { en, zh };

export type Fields = Readonly<Record<string, string | undefined>>;

/** What every page knows of its reader and of this server. */
export interface Page {
  locale: Locale;
  t: Strings;
  preferences: Preferences;
  /** The address of one of Onefold's own paths, under the base path. Empty fields are left out. */
  href(path: string, fields?: Fields): string;
  /** The address of a file in static/, or of several style sheets as one. */
  asset(...names: string[]): string;
  engineLabel(name: string): string;
  categoryLabel(name: string): string;
}

export const queryString = (fields: Fields): string =>
  String(new URLSearchParams(Object.entries(fields).filter((field): field is [string, string] => Boolean(field[1]))));

function browserLocale(request: Request): Locale {
  const wanted = request.acceptsLanguages().map((tag) => tag.toLowerCase().split('-')[0]);
  return wanted.flatMap((language) => LOCALES.filter((locale) => locale === language))[0] ?? 'en';
}

/** Names come from the configuration or an engine, so one may be `constructor`. */
export const own = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export function pageFor({ config, members }: Web, request: Request): Page {
  const preferences = readPreferences(request);
  const locale = preferences.locale ?? browserLocale(request);
  const t = STRINGS[locale];
  const { basePath } = config.server;
  return {
    locale,
    t,
    preferences,
    href: (path, fields = {}) => [basePath + path, queryString(fields)].filter(Boolean).join('?'),
    asset: (...names) => basePath + assetPath(...names),
    engineLabel(name) {
      const member = members.find((one) => one.name === name);
      return (member?.own ? undefined : own(t.engineLabels, name)) ?? member?.label ?? name;
    },
    categoryLabel: (name) => own(t.categories, name) ?? name,
  };
}
