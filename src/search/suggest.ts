import { categoriesOf, type Member } from '../engines/member.js';
import { OUTSIDE_SITES } from '../query/bangs.js';
import { defaultMembers } from '../query/defaults.js';
import { searchLanguage, type Wishes } from '../query/plan.js';
import { parseQuery, type Setup } from '../query/syntax.js';
import { BANG_LANGUAGES, languageTag } from '../text/language.js';

const MAX_SUGGESTIONS = 8;
/** Longer input is pasted, not typed. */
const MAX_TYPED_CHARS = 100;
/** Keystrokes go to as few engines as possible: a second is asked only if the first gives nothing. */
const MAX_SOURCES = 2;

function completeBang({ members, config }: Setup, text: string): string[] | undefined {
  const word = text.split(/\s/).at(-1) ?? '';
  if (!/^[!:]/.test(word)) return undefined;
  const names = [...categoriesOf(members), ...members.filter((one) => !one.unavailable).map(({ name }) => name)];
  const outside = [...config.bangs.keys(), ...OUTSIDE_SITES.flatMap((site) => site.names.at(-1) ?? [])];
  return [
    ...[...new Set([...names, ...outside])].map((name) => `!${name}`),
    ...BANG_LANGUAGES.map((code) => `:${code}`),
  ]
    .filter((bang) => bang.startsWith(word.toLowerCase()))
    .map((bang) => text.slice(0, -word.length) + bang);
}

async function askEngines(sources: readonly Member[], text: string, lang: string | undefined): Promise<string[]> {
  for (const source of sources.filter((member) => member.suggest).slice(0, MAX_SOURCES)) {
    const found = await source.suggest?.(text, lang);
    if (found?.length) return found;
  }
  return [];
}

/** Completions of a bang, or else an engine's completions of the words, behind the bangs. A failure gives none. */
export async function suggest(setup: Setup, typed: string, wishes: Wishes = {}): Promise<string[]> {
  const whole = typed.trim();
  if (!whole || whole.length > MAX_TYPED_CHARS) return [];
  const bangs = completeBang(setup, whole);
  if (bangs) return bangs.slice(0, MAX_SUGGESTIONS);
  const { text, taken, lang: named } = parseQuery(whole, setup, 'page');
  const { lang } = searchLanguage(setup, text, { ...wishes, lang: named ?? languageTag(wishes.lang ?? '') });
  const found = text
    ? await askEngines(defaultMembers(setup.members, 'general', { text, lang }, wishes), text, lang)
    : [];
  return found.slice(0, MAX_SUGGESTIONS).map((completion) => [...taken, completion].join(' '));
}
