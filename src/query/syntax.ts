import type { Config } from '../config/schema.js';
import { categoriesOf, type Member } from '../engines/member.js';
import { MEDIA } from '../model/categories.js';
import { BANG_LANGUAGES, languageTag } from '../text/language.js';
import { QUOTED } from '../text/operators.js';
import { addressFor, outsideSearch, TAB_BANGS } from './bangs.js';
import { type Choice, isSearxngCategory, isSearxngEngine, type Names, resolveNames } from './names.js';
import { checkLength } from './request.js';

/** A quoted phrase is part of one word, so nothing is taken out of it. That holds for rarer quotation marks too. */
const WORD = new RegExp(`(?:${QUOTED}|[‘‚][^‘’]*[‘’]|‹[^‹›]*›|『[^『』]*』|＂[^＂]*＂|\\S)+`, 'g');
const CONTROL_OR_HALF_CHARACTER = /[\p{Cc}\p{Cs}]/gu;
const LANGUAGE_BANG = /^[a-z]{2}([-_](han[st]|latn|cyrl))?([-_]([a-z]{2}|\d{3}))?$/;
const LIKE_A_BANG = /^!{1,2}[a-z\d][\w.-]*$/;
/** `<3` is seconds and `<850` milliseconds. */
const FIRST_MILLISECONDS = 100;
/** Bangs and text for an outside site may go beyond the engines' limit, but not without end. */
const MAX_TYPED_CHARS = 2000;

/** What the operator has set up. */
export interface Setup {
  members: readonly Member[];
  config: Pick<Config, 'search' | 'sites' | 'bangs'>;
}

export interface ParsedQuery {
  /** Without the words that were recognised. */
  text: string;
  /** Those words, as they were typed. */
  taken: string[];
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
  if (LANGUAGE_BANG.test(word)) return BANG_LANGUAGES.includes(word.slice(0, 2)) ? languageTag(word) : undefined;
  if (!codeByName) {
    const names = new Intl.DisplayNames('en', { type: 'language' });
    codeByName = new Map(BANG_LANGUAGES.map((code) => [names.of(code)?.toLowerCase(), code]));
  }
  return codeByName.get(word);
}

/** The operator's names come first, so that what a release builds in takes no bang from them. */
function namedByBang(members: readonly Member[], name: string): Partial<Names> | undefined {
  const isNamed = (other: string) => other.toLowerCase().replaceAll('_', '-') === name.replaceAll('_', '-');
  const among = (some: readonly Member[]) =>
    some.find((one) => isNamed(one.name)) ?? some.find((one) => one.shortcut === name);
  const own = among(members.filter((one) => one.own));
  const category = categoriesOf(members).find(isNamed);
  const isBuiltInOnly = (one: string) =>
    [...MEDIA, 'answers'].includes(one) && !members.some((member) => member.own && member.categories.includes(one));
  if (category && !(own && isBuiltInOnly(category))) return { categories: [category] };
  const member = members.find((one) => isNamed(one.name) && one.own) ?? own ?? among(members);
  return member && { engines: [member.name] };
}

/**
 * Takes `!engine`, `!category` and `:lang` out of a query, and leaves any other such word in it. The pages and
 * SearXNG's API also read SearXNG's names, `!!site`, and as the first or last word `!!` and `<3`. On the pages `!site`
 * leaves for that site too.
 */
export function parseQuery(typed: string, setup: Setup, syntax: 'plain' | 'page' | 'searxng'): ParsedQuery {
  checkLength(typed, MAX_TYPED_CHARS);
  const { members, config } = setup;
  const names: Names = { engines: [], categories: [] };
  const found: Partial<ParsedQuery> = {};
  const taken: string[] = [];

  const add = ({ engines = [], categories = [] }: Partial<Names>): true => {
    names.engines.push(...engines);
    names.categories.push(...categories);
    return true;
  };
  const leaveFor = (search: string | undefined): boolean => {
    found.redirect = search ?? found.redirect;
    return search !== undefined;
  };

  function takeBang(name: string): boolean {
    if (syntax === 'page' && leaveFor(config.bangs.get(name))) return true;
    const named = namedByBang(members, name);
    if (named) return add(named);
    if (syntax === 'plain') return false;
    if (name.startsWith('!')) return leaveFor(config.bangs.get(name.slice(1)) ?? outsideSearch(name.slice(1)));
    if (isSearxngCategory(members, name)) return add({ categories: [name] });
    const tab = syntax === 'page' && TAB_BANGS.get(name);
    if (tab) return add({ categories: [tab] });
    const isMember = resolveNames(members, { engines: [name], categories: [] }).engines.length > 0;
    if (syntax === 'page' && !isMember && leaveFor(outsideSearch(name))) return true;
    return isSearxngEngine(members, name) && add({ engines: [name] });
  }

  function takeAnywhere(word: string): boolean {
    // Chinese keyboards type the full-width marks.
    const mark = word.charAt(0).normalize('NFKC');
    if (mark === '!') return word.length > 1 && takeBang(word.slice(1));
    const lang = mark === ':' && languageNamed(word.slice(1));
    if (lang) found.lang = lang;
    return Boolean(lang);
  }

  function takeAtAnEnd(word = ''): boolean {
    if (word === '!!') found.lucky = true;
    else if (/^<\d+$/.test(word)) {
      const number = Number(word.slice(1));
      found.deadlineMs = (number < FIRST_MILLISECONDS ? number * 1000 : number) || undefined;
    } else return false;
    taken.push(word);
    return true;
  }

  const words: string[] = [];
  for (const word of typed.replace(CONTROL_OR_HALF_CHARACTER, ' ').match(WORD) ?? []) {
    (takeAnywhere(word.toLowerCase()) ? taken : words).push(word);
  }
  if (syntax !== 'plain' && !found.redirect) {
    while (takeAtAnEnd(words[0])) words.shift();
    while (takeAtAnEnd(words.at(-1))) words.pop();
  }
  const text = words.join(' ').replace(/\s+/g, ' ');
  // `<3` or `!!` with no word beside it is what the reader looks for.
  if (!text && syntax === 'page' && !found.redirect) return parseQuery(typed, setup, 'plain');
  return {
    ...found,
    text,
    taken,
    bangs: resolveNames(members, names),
    redirect: found.redirect && addressFor(found.redirect, text),
    unknownBangs: words.filter((word) => LIKE_A_BANG.test(word.toLowerCase())),
  };
}
