import type { Request } from 'express';
import { type Plan, planSearch, type Wishes } from '../../../query/plan.js';
import { checkRequest } from '../../../query/request.js';
import type { ParsedQuery } from '../../../query/syntax.js';
import { buildAnswer } from '../../../search/answer.js';
import type { Answer, OnProgress } from '../../../search/types.js';
import type { Web } from '../../context.js';
import type { Fields, Page } from '../page.js';
import type { Address } from './parameters.js';

/** One view of the results page. */
export interface Visit {
  page: Page;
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
  showsOffTopic: boolean;
}

const filtersOf = ({ lang, time, safe, fold, deep }: Wishes): Fields => ({
  lang: lang ?? 'auto',
  time: time ?? '',
  safe: String(safe),
  fold: fold ? 'on' : 'off',
  deep: deep ? '1' : '0',
});

/** Plans a search from the query, under it the address, and under that the reader's preferences. */
export function visitOf(
  page: Page,
  web: Web,
  query: ParsedQuery,
  { asked, named, namesLanguage, showsOffTopic }: Address,
  fixed: Wishes = {},
): Visit {
  const { preferences } = page;
  const wanted = {
    ...asked,
    lang: namesLanguage ? asked.lang : preferences.lang,
    safe: asked.safe ?? preferences.safe,
    fold: asked.fold ?? preferences.fold,
    deep: asked.deep ?? preferences.deep,
  };
  checkRequest({ ...wanted, query: query.text || asked.query });
  const plan = planSearch(web, query, { ...wanted, named, off: preferences.off, ...fixed });
  const { engines, categories, notOffered: media } = plan.choice;
  const notOffered = engines.length + categories.length === 0;
  const [filters, defaults] = [filtersOf(wanted), filtersOf(preferences)];
  return {
    page,
    plan,
    category: plan.sample ? 'sample' : categories[0],
    filters,
    defaults,
    fields: {
      q: asked.query,
      category: asked.category,
      engines: asked.engines?.join(),
      ...Object.fromEntries(Object.entries(filters).filter(([name, value]) => value !== defaults[name])),
    },
    ignored: [...named.unknown, ...(notOffered ? [] : media)],
    notOffered,
    showsOffTopic,
  };
}

/** A plan without an engine is no search, and is not counted as one. */
export const searchFor = async (web: Web, request: Request, visit: Visit, onProgress?: OnProgress): Promise<Answer> =>
  visit.plan.chosen.length > 0 ? web.search(request, () => visit.plan, onProgress) : buildAnswer(visit.plan, [], []);

/** The address of this search with some parameters changed. */
export const hrefWith = ({ page, fields }: Visit, changes: Fields): string =>
  page.href('search', { ...fields, ...changes });

/** The query without its bangs, for a link that chooses the engines itself. A `:lang` lives on as a parameter. */
export function withoutBangs({ plan: { query }, fields, defaults }: Visit): Fields {
  const lang = query.lang === defaults.lang ? undefined : (query.lang ?? fields.lang);
  return { q: query.text, lang, category: undefined, engines: undefined };
}
