import { parseBangs } from '../../../search/bangs.js';
import { type Plan, planSearch } from '../../../search/plan.js';
import type { Member, SearchRequest } from '../../../search/types.js';
import { InputError } from '../../../text/input-error.js';
import type { Fields, Page } from '../page.js';
import type { Preferences } from '../preferences.js';
import { namesLanguage, type Parameters, readParameters } from './parameters.js';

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
  ignored: string[];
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

/** An engine that the reader has turned off is no default, but can still be named. */
function planFor(members: readonly Member[], request: SearchRequest, { off }: Preferences): Plan {
  const theirs = members.map((member) => (off.includes(member.name) ? { ...member, isDefault: () => false } : member));
  const plan = planSearch(theirs, request);
  if (plan.chosen.length > 0 || planSearch(members, request).chosen.length === 0) return plan;
  throw new InputError('engines_off', 'every engine of this category is turned off in your preferences');
}

function categoryOf(
  members: readonly Member[],
  { query, engines, category = 'general' }: SearchRequest,
): string | undefined {
  const bangs = parseBangs(query, members);
  return bangs.categories[0] ?? (engines || bangs.engines.length > 0 ? undefined : category);
}

export function visitOf(page: Page, members: readonly Member[], given: Parameters): Visit {
  const { preferences } = page;
  const { asked, ignored } = readParameters(given, members);
  const wanted: SearchRequest = {
    ...asked,
    lang: namesLanguage(given) ? asked.lang : preferences.lang,
    safe: asked.safe ?? preferences.safe,
    fold: asked.fold ?? preferences.fold,
    deep: asked.deep ?? preferences.deep,
  };
  const plan = planFor(members, wanted, preferences);
  const [filters, defaults] = [filtersOf(wanted), filtersOf(preferences)];
  const { text, lang } = plan.query;
  const engines = plan.chosen.map(({ name }) => name);
  return {
    page,
    request: engines.length > 0 ? { ...wanted, query: text, lang, engines } : wanted,
    plan,
    category: plan.sample ? 'sample' : categoryOf(members, wanted),
    filters,
    defaults,
    fields: {
      q: asked.query,
      category: asked.category,
      engines: asked.engines?.join(),
      ...Object.fromEntries(Object.entries(filters).filter(([name, value]) => value !== defaults[name])),
    },
    ignored,
    showsOffTopic: given.show === 'off-topic',
  };
}

/** The address of this search with some parameters changed. */
export const hrefWith = ({ page, fields }: Visit, changes: Fields): string =>
  page.href('search', { ...fields, ...changes });

/** The query without its bangs, for a link that chooses the engines itself. A `:lang` lives on as a parameter. */
export function withoutBangs({ plan: { query }, fields, defaults }: Visit): Fields {
  const lang = query.lang === defaults.lang ? undefined : (query.lang ?? fields.lang);
  return { q: query.text, lang, category: undefined, engines: undefined };
}
