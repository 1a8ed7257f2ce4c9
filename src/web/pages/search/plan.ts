import { InputError } from '../../../model/input-error.js';
import type { Resolved } from '../../../query/names.js';
import { defaultMembers, type Plan, planSearch } from '../../../query/plan.js';
import type { Member, SearchRequest } from '../../../search/types.js';

/** Bangs add up, while in an address the engines outrank the category. */
export function choiceByBangs(
  members: readonly Member[],
  { query, lang }: SearchRequest,
  { engines, categories }: Resolved,
): Pick<SearchRequest, 'engines' | 'category'> {
  const chosen = [...engines, ...categories.flatMap((category) => defaultMembers(members, category, query, lang))];
  return { engines: chosen.map(({ name }) => name), category: categories[0] };
}

/** An engine that the reader has turned off is no default, but can still be named. */
export const withoutDefaults = (members: readonly Member[], off: readonly string[]): Member[] =>
  members.map((member) => (off.includes(member.name) ? { ...member, isDefault: () => false } : member));

/** Plans with the reader's engines, and says so if only their preferences leave none. */
export function planFor(members: readonly Member[], theirs: readonly Member[], request: SearchRequest): Plan {
  const plan = planSearch(theirs, request);
  if (plan.chosen.length > 0 || planSearch(members, request).chosen.length === 0) return plan;
  throw new InputError('engines_off', 'every engine of this category is turned off in your preferences');
}

/** For a search that asks only for what is not offered. Its query is checked all the same. */
export const planNothing = (request: SearchRequest): Plan =>
  planSearch([], { ...request, engines: undefined, category: undefined });
