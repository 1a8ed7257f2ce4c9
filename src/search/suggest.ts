import { categoriesOf, type Member } from '../engines/member.js';
import { defaultMembers } from '../query/plan.js';
import { BANG_LANGUAGES } from '../query/syntax.js';
import { languageTag } from '../text/language.js';

const MAX_SUGGESTIONS = 8;
/** Longer input is pasted, not typed. */
const MAX_TYPED_CHARS = 100;
/** Keystrokes go to as few engines as possible: a second is asked only if the first gives nothing. */
const MAX_SOURCES = 2;

function completeBang(members: readonly Member[], text: string): string[] | undefined {
  const word = text.split(/\s/).at(-1) ?? '';
  if (!/^[!:]/.test(word)) return undefined;
  const names = [...categoriesOf(members), ...members.filter((one) => !one.unavailable).map(({ name }) => name)];
  return [...names.map((name) => `!${name}`), ...BANG_LANGUAGES.map((code) => `:${code}`)]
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

/** Completions of a bang, or else an engine's completions. A failure gives none. */
export async function suggest(
  members: readonly Member[],
  typed: string,
  wanted = '',
  off?: readonly string[],
): Promise<string[]> {
  const text = typed.trim();
  if (!text || text.length > MAX_TYPED_CHARS) return [];
  const lang = languageTag(wanted);
  const found =
    completeBang(members, text) ??
    (await askEngines(defaultMembers(members, 'general', { text, lang }, off), text, lang));
  return found.slice(0, MAX_SUGGESTIONS);
}
