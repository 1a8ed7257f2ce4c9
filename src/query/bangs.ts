import { languageTag } from '../search/language.js';
import { categoriesOf } from '../search/members.js';
import type { Member } from '../search/types.js';

/** A closed list, so that `:is`, `:not` or `:wq` in a programmer's query stays text. */
export const BANG_LANGUAGES =
  'ar bg ca cs da de el en es fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sk sv th tr uk vi zh'.split(' ');

/** A quoted phrase is passed over whole. */
const PHRASE_OR_WORD = /"[^"]*"|\S+/g;

let codeByName: Map<string | undefined, string> | undefined;

function languageNamed(word: string): string | undefined {
  const tag = languageTag(word);
  if (tag) return BANG_LANGUAGES.includes(tag.split('-')[0] ?? '') ? tag : undefined;
  if (!codeByName) {
    const names = new Intl.DisplayNames('en', { type: 'language' });
    codeByName = new Map(BANG_LANGUAGES.map((code) => [names.of(code)?.toLowerCase(), code]));
  }
  return codeByName.get(word);
}

export interface Bangs {
  /** The query without the bangs that were recognised. */
  text: string;
  engines: string[];
  categories: string[];
  lang?: string;
}

/** Takes `!engine`, `!category` and `:lang` out of a query. Any other such word stays in it. */
export function parseBangs(query: string, members: readonly Member[]): Bangs {
  const bangs: Bangs = { text: '', engines: [], categories: [] };

  function take(word: string): boolean {
    // Chinese keyboards type the full-width marks.
    const mark = word.charAt(0).normalize('NFKC');
    if (word.length < 2 || (mark !== '!' && mark !== ':')) return false;
    const name = word.slice(1).toLowerCase();
    if (mark === ':') {
      const lang = languageNamed(name);
      if (lang) bangs.lang = lang;
      return lang !== undefined;
    }
    const isNamed = (other: string) => other.toLowerCase().replaceAll('_', '-') === name.replaceAll('_', '-');
    const member = members.find((one) => isNamed(one.name)) ?? members.find((one) => one.shortcut === name);
    const category = categoriesOf(members).find(isNamed);
    if (category) bangs.categories.push(category);
    else if (member) bangs.engines.push(member.name);
    return Boolean(member ?? category);
  }

  bangs.text = query
    .replace(PHRASE_OR_WORD, (word) => (take(word) ? '' : word))
    .replace(/\s+/g, ' ')
    .trim();
  return bangs;
}
