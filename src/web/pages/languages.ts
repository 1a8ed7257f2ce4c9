import { BANG_LANGUAGES } from '../../text/language.js';
import type { Strings } from './strings/en.js';

export interface Choice {
  value: string;
  label: string;
}

const FIRST = ['en', 'en-US', 'en-GB', 'zh', 'zh-CN', 'zh-TW', 'zh-HK'];
/** Of the languages that are spoken in several countries, the regions that both Bing and DuckDuckGo know. */
const REGIONS = Object.entries({
  de: 'AT CH DE',
  en: 'AU CA IE IN NZ PH SG ZA',
  es: 'AR CL CO ES MX US',
  fr: 'BE CA CH FR',
  nl: 'BE NL',
  pt: 'BR PT',
}).flatMap(([language, regions]) => regions.split(' ').map((region) => `${language}-${region}`));

const choicesByLocale = new Map<string, Choice[]>();

function namedIn(locale: string): Choice[] {
  const names = new Intl.DisplayNames(locale, { type: 'language', languageDisplay: 'standard' });
  const named = (value: string): Choice => ({ value, label: names.of(value) ?? value });
  const others = [...BANG_LANGUAGES, ...REGIONS].filter((code) => !FIRST.includes(code)).map(named);
  return [...FIRST.map(named), ...others.sort((a, b) => a.label.localeCompare(b.label, locale))];
}

/** The languages to choose from. `current` is among them, even if it came from an address or a bang. */
export function languageChoices(t: Strings, current = 'auto'): Choice[] {
  const named = choicesByLocale.get(t.tag) ?? namedIn(t.tag);
  choicesByLocale.set(t.tag, named);
  const known = [
    { value: 'auto', label: t.filters.autoLanguage },
    { value: 'all', label: t.filters.anyLanguage },
    ...named,
  ];
  return known.some(({ value }) => value === current)
    ? known
    : known.toSpliced(2, 0, { value: current, label: current });
}
