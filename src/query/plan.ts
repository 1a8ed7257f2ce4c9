import { isSample, type Member } from '../engines/member.js';
import type { EngineQuery, SafeSearch } from '../engines/types.js';
import { InputError } from '../model/input-error.js';
import { languageTag, suitsScript } from '../text/language.js';
import { type Operators, parseOperators } from '../text/operators.js';
import { type Ignored, type SkippedEngine, whatIgnored, whySkipped } from './abilities.js';
import { defaultMembers, isOn, type Switches } from './defaults.js';
import { asksForAny, type Choice, exactChoice, usableOnly } from './names.js';
import { checkRequest, type SearchRequest } from './request.js';
import { type ParsedQuery, parseQuery, type Setup } from './syntax.js';

/** A name covers its subdomains. */
export type SiteRules = Record<'block' | 'lower' | 'raise', readonly string[]>;

/** What the caller wants besides the query, whose bangs outrank it. */
export interface Wishes extends Omit<SearchRequest, 'query' | 'engines'>, Switches {
  named?: Choice;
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
  operators: Operators;
  choice: Choice;
  /** Those that are asked and those that are skipped. */
  chosen: Member[];
  asked: Member[];
  skipped: SkippedEngine[];
  /** By engine name. */
  ignores: ReadonlyMap<string, Ignored[]>;
  /** Whether sums are worked out, and the engines that may add an instant answer or a card. */
  instant?: Member[];
  /** Categories that were asked for and have no engine. */
  unserved: string[];
  /** The reader's, then the operator's. */
  sites: SiteRules[];
  showHidden: boolean;
  sample: boolean;
  fold: boolean;
  deep: boolean;
  deadlineMs?: number;
}

const GENERAL: Choice = { engines: [], categories: ['general'], notOffered: [], unknown: [] };

/** The operator's or the browser's language holds only where it suits the query's script: `de` not for `绿茶`. */
export function searchLanguage({ config }: Setup, text: string, { lang, browserLanguages = [] }: Wishes) {
  if (lang) return { lang: lang === 'all' ? undefined : languageTag(lang), isChosen: true };
  const own = languageTag(config.search.lang ?? '');
  if (own && (suitsScript(own, text) || suitsScript('en', text))) return { lang: own, isChosen: true };
  const first = browserLanguages.flatMap((tag) => languageTag(tag) ?? []).find((tag) => suitsScript(tag, text));
  // American English is what engines assume, and what browsers come with whatever their owners read.
  return { lang: first === 'en' || first === 'en-US' ? undefined : first, isChosen: !first?.startsWith('en') };
}

function askable(wanted: Member[], lenient: boolean | undefined): Member[] {
  const unavailable = wanted.find((member) => member.unavailable)?.unavailable;
  if (unavailable) throw new InputError(unavailable.code, unavailable.message);
  const real = wanted.filter((member) => !isSample(member));
  if (real.length === 0 || real.length === wanted.length) return wanted;
  if (lenient) return real;
  throw new InputError('sample_mixed', 'the sample engines cannot be asked together with real ones');
}

/** Sources of instant answers. None if no remote engine is asked, and Wikipedia's card only beside Wikipedia. */
function answerEngines(members: readonly Member[], asked: Member[], query: EngineQuery, wishes: Wishes): Member[] {
  if (!asked.some((member) => member.recall)) return [];
  return members.filter(
    (member) =>
      !asked.includes(member) &&
      member.wants?.(query) &&
      isOn(member, members, wishes) &&
      (!member.beside || asked.some(({ name, own }) => name === member.beside && !own)),
  );
}

/** The one place that chooses engines: those named and the defaults of the categories named. */
export function planSearch(setup: Setup, parsed: ParsedQuery, wishes: Wishes): Plan {
  const { members, config } = setup;
  const { text, bangs } = parsed;
  const { named = GENERAL, lenient, page = 1, time, fold = true, deep = false, showHidden = false } = wishes;
  if (!text) throw new InputError('empty_query', 'the query is empty: it has no words to search for');
  const { lang, isChosen } = searchLanguage(setup, text, { ...wishes, lang: parsed.lang ?? wishes.lang });
  const safe = Math.max(wishes.safe ?? config.search.safe, config.search.minSafe) as SafeSearch;
  const choice = [lenient ? usableOnly(bangs) : bangs, named].find(asksForAny) ?? GENERAL;
  const category = choice.categories[0] ?? wishes.category;
  const query: EngineQuery = { text, lang, page, time, safe, category, now: Date.now() };

  const defaults = choice.categories.map((one) => defaultMembers(members, one, query, wishes));
  const chosen = askable([...new Set([...choice.engines, ...defaults.flat()])], lenient);
  if (chosen.length === 0 && choice.categories.some((one) => defaultMembers(members, one, query).length > 0)) {
    throw new InputError('engines_off', 'every engine of this category is turned off in your preferences');
  }
  const asked = chosen.filter((member) => !whySkipped(member, query));
  const isGeneral = (category ?? 'general') === 'general' || category === 'sample' || category === 'answers';
  return {
    query: { ...query, ...(chosen.length === 1 && { alone: true as const }) },
    operators: parseOperators(text),
    choice,
    chosen,
    asked,
    skipped: chosen.flatMap((member) => whySkipped(member, query) ?? []),
    ignores: new Map(asked.map((member) => [member.name, whatIgnored(member, query, isChosen ? lang : undefined)])),
    instant: isGeneral && page === 1 ? answerEngines(members, asked, query, wishes) : undefined,
    unserved: [...new Set([...choice.categories.filter((_, at) => defaults[at]?.length === 0), ...choice.notOffered])],
    sites: wishes.sites ? [wishes.sites, config.sites] : [config.sites],
    showHidden,
    sample: chosen.some(isSample),
    fold,
    deep,
    deadlineMs: parsed.deadlineMs ?? wishes.deadlineMs,
  };
}

/** For programs: the API, the library, MCP and the command line. A name that leads nowhere is refused. */
export function planRequest(setup: Setup, request: SearchRequest): Plan {
  checkRequest(request);
  const { page, lang, time, safe, fold, deep, deadlineMs, category } = request;
  const parsed = parseQuery(request.query, setup, 'plain');
  const named = asksForAny(parsed.bangs) ? undefined : exactChoice(setup.members, request);
  return planSearch(setup, parsed, { page, lang, time, safe, fold, deep, deadlineMs, category, named });
}
