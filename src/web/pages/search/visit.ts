import type { Request } from 'express';
import type { Member } from '../../../engines/member.js';
import type { SafeSearch } from '../../../engines/types.js';
import { categoryNamed, MEDIA } from '../../../model/categories.js';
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
  /** The category, or else the one that the named engines share. */
  tab: string | undefined;
  /** The value of each filter in this search, and without its parameter. */
  filters: Fields;
  defaults: Fields;
  /** The parameters that lead to the first page of this search, and no more. */
  fields: Fields;
  typed: ParsedQuery;
  /** Names that lead nowhere. The search went ahead without them. */
  ignored: string[];
  /** The search asks only for categories that have no engine here, and none is asked. */
  notOffered: boolean;
  showsOffTopic: boolean;
  showsHidden: boolean;
  changed: string | undefined;
  /** The results are pictures. */
  grid: boolean;
  /** The address under which this server hands a picture on. */
  picture(url: string): string | undefined;
}

const filtersOf = ({ lang, time, safe, fold, deep }: Wishes): Fields => ({
  lang: lang ?? 'auto',
  time: time ?? '',
  safe: String(safe),
  fold: fold ? 'on' : 'off',
  deep: deep ? '1' : '0',
});

/** The sample's engine for a tab is named after it. */
const kindOf = ({ name, categories }: Member): string | undefined =>
  MEDIA.find((category) => name === `sample-${category}`) ?? categories[0];

/** Plans a search. The query's bangs outrank the address, which outranks the reader's preferences. */
export function visitOf(
  page: Page,
  web: Web,
  query: ParsedQuery,
  { asked, named, lang, browserLanguages, showsOffTopic, showsHidden, changed }: Address,
  fixed: Wishes = {},
): Visit {
  const { preferences } = page;
  const { safe: usualSafe, minSafe } = web.config.search;
  const safeFor = (wish = usualSafe) => Math.max(wish, minSafe) as SafeSearch;
  const usual = { ...preferences, safe: safeFor(preferences.safe) };
  const wanted = {
    ...asked,
    lang: lang === 'auto' ? undefined : (lang ?? usual.lang),
    safe: safeFor(asked.safe ?? usual.safe),
    fold: asked.fold ?? usual.fold,
    deep: asked.deep ?? usual.deep,
  };
  checkRequest({ ...wanted, query: query.text || asked.query });
  const { off, on, block, lower, raise } = preferences;
  const reader = { off, on, sites: { block, lower, raise }, browserLanguages, showHidden: showsHidden };
  const plan = planSearch(web, query, { ...wanted, named, ...reader, ...fixed });
  const { engines, categories, notOffered: media } = plan.choice;
  const notOffered =
    engines.length === 0 && categories.every((name) => MEDIA.includes(name) && plan.unserved.includes(name));
  const kinds = [...categories, ...engines.map(kindOf)];
  const category = plan.sample ? (kinds[0] ?? 'sample') : categories[0];
  const [filters, defaults] = [filtersOf(wanted), filtersOf(usual)];
  return {
    page,
    plan,
    category,
    tab: category ?? (new Set(kinds).size === 1 ? kinds[0] : undefined),
    filters,
    defaults,
    fields: {
      q: asked.query,
      category: asked.category,
      engines: asked.engines?.join(),
      ...Object.fromEntries(Object.entries(filters).filter(([name, value]) => value !== defaults[name])),
    },
    typed: query,
    ignored: [...named.unknown, ...(notOffered ? [] : media)],
    notOffered,
    showsOffTopic,
    showsHidden,
    changed,
    grid: kinds.length > 0 && kinds.every((name) => name && categoryNamed(name).grid),
    picture: web.thumbnails.pathOf,
  };
}

/** A plan without an engine is no search, and is not counted as one. */
export const searchFor = async (web: Web, request: Request, visit: Visit, onProgress?: OnProgress): Promise<Answer> =>
  visit.plan.chosen.length > 0 ? web.search(request, () => visit.plan, onProgress) : buildAnswer(visit.plan, [], []);

/** The address of this search with some parameters changed. */
export const hrefWith = ({ page, fields }: Visit, changes: Fields): string =>
  page.href('search', { ...fields, ...changes });

export const pageField = (page: number): string | undefined => (page > 1 ? String(page) : undefined);

/** The parameters of this very page. */
export const fieldsHere = ({ fields, plan, showsHidden }: Visit): Fields => ({
  ...fields,
  page: pageField(plan.query.page),
  show: showsHidden ? 'hidden' : undefined,
});

export const hrefHere = (visit: Visit, changes?: Fields): string =>
  hrefWith(visit, { ...fieldsHere(visit), ...changes });

/** This search with an engine's wording. The engine never saw the bangs, so they are put back. */
export const hrefForText = (visit: Visit, text: string): string =>
  hrefWith(visit, { q: [...visit.typed.taken, text].join(' ') });

/** The query without its bangs, for a link that chooses the engines itself. A `:lang` lives on as a parameter. */
export function withoutBangs({ plan, typed, fields, defaults }: Visit): Fields {
  const lang = typed.lang === defaults.lang ? undefined : (typed.lang ?? fields.lang);
  return { q: plan.query.text, lang, category: undefined, engines: undefined };
}
