import { escape as escapeQuery } from 'node:querystring';
import type { Config } from '../config/schema.js';
import { categoriesOf, type Member } from '../engines/member.js';
import { languageTag } from '../text/language.js';
import { type Choice, isSearxngCategory, isSearxngEngine, type Names, resolveNames } from './names.js';

/** A closed list, so that `:is`, `:not` or `:wq` in a programmer's query stays text. */
export const BANG_LANGUAGES =
  'ar bg ca cs da de el en es fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sk sv th tr uk vi zh'.split(' ');

/** A quoted phrase is passed over whole. */
const PHRASE_OR_WORD = /"[^"]*"|\S+/g;
const CONTROL_OR_HALF_CHARACTER = /[\p{Cc}\p{Cs}]/gu;
/** `<3` is seconds and `<850` milliseconds. */
const FIRST_MILLISECONDS = 100;

/** Where `!!name` leads; the query is put at the end. */
const OUTSIDE_SITES = new Map<string, string>(
  Object.entries({
    'g google': 'https://www.google.com/search?q=',
    'b bi bing': 'https://www.bing.com/search?q=',
    'ddg duckduckgo': 'https://duckduckgo.com/?q=',
    'bd baidu': 'https://www.baidu.com/s?wd=',
    'w wp wikipedia': 'https://en.wikipedia.org/w/index.php?search=',
    'gh github': 'https://github.com/search?q=',
    'so stackoverflow': 'https://stackoverflow.com/search?q=',
    'yt youtube': 'https://www.youtube.com/results?search_query=',
    'osm openstreetmap': 'https://www.openstreetmap.org/search?query=',
  }).flatMap(([names, url]) => names.split(' ').map((name) => [`!!${name}`, url] as const)),
);

/** What the operator has set up. */
export interface Setup {
  members: readonly Member[];
  config: Pick<Config, 'search' | 'sites' | 'bangs'>;
}

export interface ParsedQuery {
  /** Without the words that were recognised. */
  text: string;
  bangs: Choice;
  lang?: string;
  deadlineMs?: number;
  /** The outside site's own search for the text. */
  redirect?: string;
  /** Go to the first result. */
  lucky?: boolean;
  /** Words that look like a bang and are none. They stay in the text. */
  unknownBangs?: string[];
}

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

/**
 * Takes `!engine`, `!category` and `:lang` out of a query, and leaves any other such word in it. The pages and
 * SearXNG's API also read SearXNG's names, `!!`, `!!site` and `<3`.
 */
export function parseQuery(typed: string, setup: Setup, syntax: 'plain' | 'page' | 'searxng'): ParsedQuery {
  const { members } = setup;
  const names: Names = { engines: [], categories: [] };
  const found: Partial<ParsedQuery> = {};

  function takeOwn(word: string): boolean {
    // Chinese keyboards type the full-width marks.
    const mark = word.charAt(0).normalize('NFKC');
    const name = word.slice(1);
    if (mark === ':' && languageNamed(name)) found.lang = languageNamed(name);
    else if (mark !== '!') return false;
    else {
      const isNamed = (other: string) => other.toLowerCase().replaceAll('_', '-') === name.replaceAll('_', '-');
      const member = members.find((one) => isNamed(one.name)) ?? members.find((one) => one.shortcut === name);
      const category = categoriesOf(members).find(isNamed);
      if (category) names.categories.push(category);
      else if (member) names.engines.push(member.name);
      else return false;
    }
    return true;
  }

  function takeSearxngs(word: string): boolean {
    const name = word.startsWith('!') && word.slice(1);
    if (word === '!!') found.lucky = true;
    else if (OUTSIDE_SITES.has(word)) found.redirect = OUTSIDE_SITES.get(word);
    else if (/^<\d+$/.test(word)) {
      const number = Number(word.slice(1));
      found.deadlineMs = (number < FIRST_MILLISECONDS ? number * 1000 : number) || undefined;
    } else if (name && isSearxngCategory(members, name)) names.categories.push(name);
    else if (name && isSearxngEngine(members, name)) names.engines.push(name);
    else return false;
    return true;
  }

  const take = (word: string): boolean => takeOwn(word) || (syntax !== 'plain' && takeSearxngs(word));
  const text = typed
    .replace(CONTROL_OR_HALF_CHARACTER, ' ')
    .replace(PHRASE_OR_WORD, (word) => (take(word.toLowerCase()) ? '' : word))
    .replace(/\s+/g, ' ')
    .trim();
  // `<3` or `!!` with no word beside it is what the reader looks for.
  if (!text && syntax === 'page' && !found.redirect) return parseQuery(typed, setup, 'plain');
  const redirect = found.redirect && found.redirect + escapeQuery(text);
  return { ...found, text, bangs: resolveNames(members, names), redirect };
}
