import { BANG_LANGUAGES } from '../query/bangs.js';
import { defaultMembers } from '../query/plan.js';
import { languageTag } from './language.js';
import { categoriesOf } from './members.js';
import type { Member } from './types.js';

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

async function askEngines(members: readonly Member[], text: string, lang: string | undefined): Promise<string[]> {
  const sources = defaultMembers(members, 'general', text, lang).filter((member) => member.suggest);
  for (const source of sources.slice(0, MAX_SOURCES)) {
    const found = await source.suggest?.(text, lang);
    if (found?.length) return found;
  }
  return [];
}

/** Completions of a bang, or else an engine's completions. A failure gives none. */
export async function suggest(members: readonly Member[], typed: string, lang = ''): Promise<string[]> {
  const text = typed.trim();
  if (!text || text.length > MAX_TYPED_CHARS) return [];
  const found = completeBang(members, text) ?? (await askEngines(members, text, languageTag(lang)));
  return found.slice(0, MAX_SUGGESTIONS);
}
