import type { Member } from '../engines/member.js';
import type { EngineQuery } from '../engines/types.js';
import { engineLanguages } from '../text/language.js';

/** The engines that a reader has turned off, which can still be named, and those turned on. */
export interface Switches {
  off?: readonly string[];
  on?: readonly string[];
}

type Audience = 'en' | 'zh';

/**
 * The default engines of the first release. Whoever turned a whole list off wanted those queries sent nowhere, so an
 * engine that became a default later (`laterDefault`) is then off too.
 */
const FIRST_DEFAULTS: Record<string, Partial<Record<Audience, string[]>> & { en: string[] }> = {
  general: { en: ['duckduckgo', 'bing', 'yahoo', 'brave', 'mojeek'], zh: ['baidu', 'sogou', 'so360', 'bing'] },
  code: { en: ['hackernews', 'stackexchange', 'github'] },
  science: { en: ['arxiv'] },
};

/** Whether a search in one of these languages that names no engine may ask this one. */
export function isOn(
  member: Member,
  members: readonly Member[],
  { off = [], on = [] }: Switches = {},
  languages: readonly Audience[] = ['en', 'zh'],
): boolean {
  if (member.unavailable || off.includes(member.name)) return false;
  if (member.optIn) return on.includes(member.name);
  if (!member.isDefault()) return false;
  const category = member.categories.find((one) => Object.hasOwn(FIRST_DEFAULTS, one)) ?? '';
  const first = FIRST_DEFAULTS[category];
  if (!first || !member.laterDefault || on.includes(member.name)) return true;
  const isLeftOn = (name: string) =>
    !off.includes(name) &&
    members.some((one) => one.name === name && !one.unavailable && one.categories.includes(category));
  return languages.some((language) => (first[language] ?? first.en).some(isLeftOn));
}

/** The engines that a query gets in a category when it names none. */
export function defaultMembers(
  members: readonly Member[],
  category: string,
  { text, lang }: Pick<EngineQuery, 'text' | 'lang'>,
  switches?: Switches,
): Member[] {
  const languages = engineLanguages(text, lang);
  const all = members.filter((one) => one.categories.includes(category) && isOn(one, members, switches, languages));
  const suited = all.filter((member) => member.languages?.some((one) => languages.includes(one)) ?? true);
  // Where the operator has left only engines of the other language, they are better than none.
  return suited.length > 0 ? suited : all;
}
