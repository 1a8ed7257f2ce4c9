import { InputError } from '../../../model/input-error.js';
import { hostName } from '../../../text/host.js';
import { languageTag } from '../../../text/language.js';
import type { Web } from '../../context.js';
import { type Choice, languageChoices } from '../languages.js';
import type { Page } from '../page.js';
import { type Preferences, parsePreferences, SAFE_LEVELS, SITE_RULES, siteNames, THEMES } from '../preferences.js';
import { enginesView, switchesFor, tickedEngines } from './engines.js';

const SWITCHES = ['newTab', 'wait', 'fold', 'deep', 'suggest'] as const;

interface Select {
  name: string;
  label: string;
  choices: Choice[];
  value: string;
}

function selectsOf({ t }: Page, { config: { search } }: Web, shown: Preferences): Select[] {
  const words = t.preferences;
  const locales = [
    { value: 'auto', label: words.automatic },
    { value: 'en', label: 'English' },
    { value: 'zh', label: '简体中文' },
  ];
  const themes = THEMES.map((value) => ({ value, label: words.themes[value] }));
  const offered = SAFE_LEVELS.filter((level) => level >= search.minSafe);
  const usual = offered.find((level) => level >= search.safe) ?? search.safe;
  const levels = [
    { value: 'auto', label: words.byDefault(words.safeLevels[usual]) },
    ...offered.map((level) => ({ value: String(level), label: words.safeLevels[level] })),
  ];
  const [, ...languages] = languageChoices(t, shown.lang);
  const operators = languageTag(search.lang ?? '');
  const named = operators && languageChoices(t, operators).find(({ value }) => value === operators)?.label;
  const usualLanguage = named ? words.byDefault(named) : words.automatic;
  const safe = shown.safe === undefined ? 'auto' : String(Math.max(shown.safe, search.minSafe));
  return [
    { name: 'locale', label: words.locale, choices: locales, value: shown.locale ?? 'auto' },
    { name: 'theme', label: words.theme, choices: themes, value: shown.theme },
    {
      name: 'lang',
      label: t.filters.lang,
      choices: [{ value: 'auto', label: usualLanguage }, ...languages],
      value: shown.lang ?? 'auto',
    },
    { name: 'safe', label: t.filters.safe, choices: levels, value: safe },
  ];
}

/** The data of views/preferences.ejs, filled in with `shown`. */
export function formView(page: Page, web: Web, shown: Preferences): object {
  const selects = selectsOf(page, web, shown);
  return {
    appearance: selects.slice(0, 2),
    searching: selects.slice(2),
    switches: SWITCHES.map((name) => ({ name, on: shown[name] })),
    sites: SITE_RULES.map((name) => ({ name, text: shown[name].join('\n') })),
    ...enginesView(page, web.members, shown),
  };
}

/** Each setting with its value in words. */
function inWords(page: Page, web: Web, preferences: Preferences): [label: string, value: string][] {
  const { t } = page;
  const words = t.preferences;
  const chosen = ({ choices, value }: Select) => choices.find((choice) => choice.value === value)?.label ?? value;
  return [
    ...selectsOf(page, web, preferences).map((select): [string, string] => [select.label, chosen(select)]),
    ...SWITCHES.map((name): [string, string] => [words[name], preferences[name] ? words.on : words.off]),
    ...SITE_RULES.map((rule): [string, string] => [words.rules[rule], t.list(preferences[rule]) || words.none]),
  ];
}

/** What would change for the reader, in words. */
export function changesTo(page: Page, web: Web, next: Preferences): [label: string, value: string][] {
  const { t, preferences: now } = page;
  const before = inWords(page, web, now);
  const engines = (label: string, one: Preferences, other: Preferences): [string, string][] => {
    const others = tickedEngines(web.members, other);
    const only = tickedEngines(web.members, one).filter((member) => !others.includes(member));
    return only.length > 0 ? [[label, t.list(only.map(({ name }) => page.engineLabel(name)))]] : [];
  };
  return [
    ...inWords(page, web, next).filter(([, value], at) => value !== before[at]?.[1]),
    ...engines(t.preferences.turnedOn, next, now),
    ...engines(t.preferences.turnedOff, now, next),
  ];
}

export function checkSites(names: readonly string[]): void {
  const wrong = names.find((name) => !hostName(name));
  if (wrong === undefined) return;
  const cause = `"${wrong.slice(0, 60)}" is not the name of a site, such as example.org`;
  throw new InputError('bad_site', `the preferences were not changed: ${cause}`);
}

/** A browser sends nothing for a box that is not ticked. */
export function preferencesFrom(form: URLSearchParams, web: Web, before: Preferences): Preferences {
  const given = parsePreferences(form);
  const rules = SITE_RULES.map((rule) => [rule, (form.has(rule) ? given : before)[rule]]);
  return {
    ...given,
    ...Object.fromEntries(rules),
    fold: form.has('fold'),
    ...switchesFor(web.members, form.getAll('engine'), before),
  };
}

export const sitesTyped = (form: URLSearchParams): string[] => SITE_RULES.flatMap((rule) => siteNames(form.get(rule)));
