import { isSample, type Member } from '../engines/member.js';
import type { EngineQuery } from '../engines/types.js';
import { InputError } from '../model/input-error.js';
import { engineLanguages, languageTag } from '../text/language.js';
import { asksForAny, type Choice, exactChoice, usableOnly } from './names.js';
import { checkRequest, type SearchRequest } from './request.js';
import { type ParsedQuery, parseQuery, type Setup } from './syntax.js';

/** A name covers its subdomains. */
export type SiteRules = Record<'block' | 'lower' | 'raise', readonly string[]>;

/** An engine that was left out, since it cannot do what the search asks for. */
export interface SkippedEngine {
  name: string;
  cannot: 'page' | 'time' | 'safe' | 'length';
  message: string;
}

/** What the caller wants besides the query, whose bangs outrank it. */
export interface Wishes extends Omit<SearchRequest, 'query' | 'engines' | 'category'> {
  named?: Choice;
  /** Engines that a reader has turned off. They are no defaults, but can still be named. */
  off?: readonly string[];
  /** Engines that a reader has turned on. */
  on?: readonly string[];
  /** From Accept-Language, the most wanted first. */
  browserLanguages?: readonly string[];
  /** The reader's, beside the operator's. */
  sites?: SiteRules;
  /** List what the site rules and the operators would leave out. */
  showHidden?: boolean;
  /** SearXNG's rule: what cannot be asked is left out, where else it is refused. */
  lenient?: boolean;
}

/** Who is asked what. */
export interface Plan {
  query: EngineQuery;
  choice: Choice;
  /** Those that are asked and those that are skipped. */
  chosen: Member[];
  asked: Member[];
  skipped: SkippedEngine[];
  /** Categories that were asked for and have no engine. */
  unserved: string[];
  sample: boolean;
  fold: boolean;
  deep: boolean;
  deadlineMs?: number;
}

const GENERAL: Choice = { engines: [], categories: ['general'], notOffered: [], unknown: [] };

/** The engines that a query gets in a category when it names none. */
export function defaultMembers(
  members: readonly Member[],
  category: string,
  { text, lang }: Pick<EngineQuery, 'text' | 'lang'>,
  off: readonly string[] = [],
): Member[] {
  const languages = engineLanguages(text, lang);
  const all = members.filter((one) => one.categories.includes(category) && one.isDefault() && !off.includes(one.name));
  const suited = all.filter((member) => member.languages?.some((one) => languages.includes(one)) ?? true);
  // Where the operator has left only engines of the other language, they are better than none.
  return suited.length > 0 ? suited : all;
}

export function whySkipped({ name, supports }: Member, { page, time }: EngineQuery): SkippedEngine | undefined {
  if (page > 1 && !supports.paging) return { name, cannot: 'page', message: 'It cannot page.' };
  if (time && !supports.time.includes(time)) {
    return { name, cannot: 'time', message: `It cannot limit a search to the past ${time}.` };
  }
  return undefined;
}

function askable(wanted: Member[], lenient: boolean | undefined): Member[] {
  const unavailable = wanted.find((member) => member.unavailable)?.unavailable;
  if (unavailable) throw new InputError(unavailable.code, unavailable.message);
  const real = wanted.filter((member) => !isSample(member));
  if (real.length === 0 || real.length === wanted.length) return wanted;
  if (lenient) return real;
  throw new InputError('sample_mixed', 'the sample engines cannot be asked together with real ones');
}

/** The one place that chooses engines: those named and the defaults of the categories named. */
export function planSearch({ members }: Setup, parsed: ParsedQuery, wishes: Wishes): Plan {
  const { text, bangs } = parsed;
  const { named = GENERAL, off, lenient, page = 1, time, safe = 1, fold = true, deep = false } = wishes;
  if (!text) throw new InputError('empty_query', 'the query is empty: it has no words to search for');
  const lang = parsed.lang ?? (wishes.lang && languageTag(wishes.lang));
  const query = { text, lang, page, time, safe, now: Date.now() };

  const choice = [lenient ? usableOnly(bangs) : bangs, named].find(asksForAny) ?? GENERAL;
  const defaults = choice.categories.map((category) => defaultMembers(members, category, query, off));
  const chosen = askable([...new Set([...choice.engines, ...defaults.flat()])], lenient);
  if (chosen.length === 0 && choice.categories.some((one) => defaultMembers(members, one, query).length > 0)) {
    throw new InputError('engines_off', 'every engine of this category is turned off in your preferences');
  }
  return {
    query,
    choice,
    chosen,
    asked: chosen.filter((member) => !whySkipped(member, query)),
    skipped: chosen.flatMap((member) => whySkipped(member, query) ?? []),
    unserved: [...choice.categories.filter((_, at) => defaults[at]?.length === 0), ...choice.notOffered],
    sample: chosen.some(isSample),
    fold,
    deep,
    deadlineMs: parsed.deadlineMs ?? wishes.deadlineMs,
  };
}

/** For programs: the API, the library, MCP and the command line. A name that leads nowhere is refused. */
export function planRequest(setup: Setup, request: SearchRequest): Plan {
  checkRequest(request);
  const parsed = parseQuery(request.query, setup, 'plain');
  const named = asksForAny(parsed.bangs) ? undefined : exactChoice(setup.members, request);
  return planSearch(setup, parsed, { ...request, named, off: undefined, lenient: false });
}
