import type { EngineQuery } from '../engines/types.js';
import { InputError } from '../model/input-error.js';
import { engineLanguages, languageTag } from '../search/language.js';
import { categoriesOf, isSample } from '../search/members.js';
import type { Member, SearchRequest, SkippedEngine } from '../search/types.js';
import { parseBangs } from './bangs.js';
import { checkRequest } from './request.js';

const CONTROL_OR_HALF_CHARACTER = /[\p{Cc}\p{Cs}]/gu;

/** Who is asked what. */
export interface Plan {
  query: EngineQuery;
  /** Those that are asked and those that are skipped. */
  chosen: Member[];
  asked: Member[];
  skipped: SkippedEngine[];
  sample: boolean;
}

export function memberNamed(members: readonly Member[], name: string): Member {
  const member = members.find((one) => one.name === name) ?? members.find((one) => one.name === name.toLowerCase());
  if (member) return member;
  const known = members.filter((one) => !one.unavailable).map((one) => one.name);
  throw new InputError('unknown_engine', `unknown engine "${name.slice(0, 60)}"; there are: ${known.join(', ')}`);
}

/** The engines that a query gets in a category when it names none. */
export function defaultMembers(members: readonly Member[], category: string, text: string, lang?: string): Member[] {
  const categories = categoriesOf(members);
  if (!categories.includes(category)) {
    throw new InputError(
      'unknown_category',
      `unknown category "${category.slice(0, 60)}"; there are: ${categories.join(', ')}`,
    );
  }
  const languages = engineLanguages(text, lang);
  const all = members.filter((member) => member.categories.includes(category) && member.isDefault());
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

export function planSearch(members: readonly Member[], request: SearchRequest): Plan {
  checkRequest(request);
  const bangs = parseBangs(request.query.replace(CONTROL_OR_HALF_CHARACTER, ' '), members);
  const { text } = bangs;
  if (!text) throw new InputError('empty_query', 'the query is empty: it has no words to search for');
  const lang = bangs.lang ?? (request.lang && languageTag(request.lang));
  const query = { text, lang, page: request.page ?? 1, time: request.time, safe: request.safe ?? 1, now: Date.now() };

  const hasBang = bangs.engines.length + bangs.categories.length > 0;
  const names = hasBang ? bangs.engines : (request.engines ?? []);
  const categories = hasBang || names.length > 0 ? bangs.categories : [request.category ?? 'general'];
  const chosen = [
    ...new Set([
      ...names.map((name) => memberNamed(members, name)),
      ...categories.flatMap((category) => defaultMembers(members, category, text, lang)),
    ]),
  ];
  const unavailable = chosen.find((member) => member.unavailable)?.unavailable;
  if (unavailable) throw new InputError(unavailable.code, unavailable.message);
  const sample = chosen.some(isSample);
  if (sample && !chosen.every(isSample)) {
    throw new InputError('sample_mixed', 'the sample engines cannot be asked together with real ones');
  }
  const skipped = chosen.flatMap((member) => whySkipped(member, query) ?? []);
  return { query, chosen, asked: chosen.filter((member) => !whySkipped(member, query)), skipped, sample };
}
