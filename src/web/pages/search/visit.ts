import type { Request } from 'express';
import { asksForAny, type Resolved, resolveNames } from '../../../query/names.js';
import type { Plan } from '../../../query/plan.js';
import { readQuery } from '../../../query/syntax.js';
import { buildAnswer } from '../../../search/answer.js';
import type { Answer, Member, OnProgress, SearchRequest } from '../../../search/types.js';
import type { Web } from '../../context.js';
import type { Fields, Page } from '../page.js';
import { namesLanguage, type Parameters, readParameters } from './parameters.js';
import { choiceByBangs, planFor, planNothing, withoutDefaults } from './plan.js';

/** One view of the results page. */
export interface Visit {
  page: Page;
  /** The address and the preferences together, ready to be searched. */
  request: SearchRequest;
  plan: Plan;
  /** None where engines were named. */
  category: string | undefined;
  /** The value of each filter in this search, and without its parameter. */
  filters: Fields;
  defaults: Fields;
  /** The parameters that lead to the first page of this search, and no more. */
  fields: Fields;
  /** Names that lead nowhere. The search went ahead without them. */
  ignored: string[];
  /** The search asks only for images, videos or news, and no engine is asked. */
  notOffered: boolean;
  /** The reader followed the link to an engine's off-topic hits. */
  showsOffTopic: boolean;
}

const filtersOf = ({ lang, time, safe, fold, deep }: Partial<SearchRequest>): Fields => ({
  lang: lang ?? 'auto',
  time: time ?? '',
  safe: String(safe),
  fold: fold ? 'on' : 'off',
  deep: deep ? '1' : '0',
});

function tabOf(choice: Resolved, byBangs: boolean): string | undefined {
  if (!asksForAny(choice)) return 'general';
  return byBangs || choice.engines.length === 0 ? choice.categories[0] : undefined;
}

export function visitOf(page: Page, members: readonly Member[], given: Parameters): Visit {
  const { preferences } = page;
  const { asked, named } = readParameters(given, members);
  const wanted: SearchRequest = {
    ...asked,
    lang: namesLanguage(given) ? asked.lang : preferences.lang,
    safe: asked.safe ?? preferences.safe,
    fold: asked.fold ?? preferences.fold,
    deep: asked.deep ?? preferences.deep,
  };
  const syntax = readQuery(asked.query, members);
  const bangs = resolveNames(members, syntax);
  const choice = asksForAny(bangs) ? bangs : named;
  const notOffered = choice.notOffered.length > 0 && choice.engines.length + choice.categories.length === 0;
  const theirs = withoutDefaults(members, preferences.off);
  // A query of nothing but bangs goes on as it is, for the plan to refuse.
  const plain = { ...wanted, query: syntax.text || asked.query, lang: syntax.lang ?? wanted.lang };
  const request = { ...plain, ...(choice === bangs && choiceByBangs(theirs, plain, bangs)) };
  const plan = notOffered ? planNothing(request) : planFor(members, theirs, request);
  const [filters, defaults] = [filtersOf(wanted), filtersOf(preferences)];
  return {
    page,
    request: {
      ...request,
      query: plan.query.text,
      engines: plan.chosen.map(({ name }) => name),
      deadlineMs: syntax.text ? syntax.deadlineMs : undefined,
    },
    plan,
    category: plan.sample ? 'sample' : tabOf(choice, choice === bangs),
    filters,
    defaults,
    fields: {
      q: asked.query,
      category: asked.category,
      engines: asked.engines?.join(),
      ...Object.fromEntries(Object.entries(filters).filter(([name, value]) => value !== defaults[name])),
    },
    ignored: [...named.unknown, ...(notOffered ? [] : choice.notOffered)],
    notOffered,
    showsOffTopic: given.show === 'off-topic',
  };
}

/** A request that names no engine would get the default ones, so a plan without any is answered here. */
export const searchFor = async (web: Web, request: Request, visit: Visit, onProgress?: OnProgress): Promise<Answer> =>
  visit.plan.chosen.length > 0 ? web.search(request, visit.request, onProgress) : buildAnswer(visit.plan, [], []);

/** The address of this search with some parameters changed. */
export const hrefWith = ({ page, fields }: Visit, changes: Fields): string =>
  page.href('search', { ...fields, ...changes });

/** The query without its bangs, for a link that chooses the engines itself. A `:lang` lives on as a parameter. */
export function withoutBangs({ plan: { query }, fields, defaults }: Visit): Fields {
  const lang = query.lang === defaults.lang ? undefined : (query.lang ?? fields.lang);
  return { q: query.text, lang, category: undefined, engines: undefined };
}
