import { BANG_LANGUAGES } from '../../query/syntax.js';
import type { Strings } from './strings/en.js';

export interface Choice {
  value: string;
  label: string;
}

const FIRST = ['en', 'en-US', 'en-GB', 'zh', 'zh-CN', 'zh-TW'];

const choicesByLocale = new Map<string, Choice[]>();

function namedIn(locale: string): Choice[] {
  const names = new Intl.DisplayNames(locale, { type: 'language', languageDisplay: 'standard' });
  const named = (value: string): Choice => ({ value, label: names.of(value) ?? value });
  const others = BANG_LANGUAGES.filter((code) => !FIRST.includes(code)).map(named);
  return [...FIRST.map(named), ...others.sort((a, b) => a.label.localeCompare(b.label, locale))];
}

/** The languages to choose from. `current` is among them, even if it came from an address or a bang. */
export function languageChoices(t: Strings, current?: string): Choice[] {
  const known = choicesByLocale.get(t.tag) ?? namedIn(t.tag);
  choicesByLocale.set(t.tag, known);
  const extra = current && !known.some(({ value }) => value === current) ? [{ value: current, label: current }] : [];
  return [{ value: 'auto', label: t.filters.anyLanguage }, ...extra, ...known];
}
