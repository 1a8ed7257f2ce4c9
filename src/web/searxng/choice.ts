import { asksForAny, resolveNames, usableOnly } from '../../query/names.js';
import { defaultMembers } from '../../query/plan.js';
import { isSample } from '../../search/members.js';
import type { Member } from '../../search/types.js';
import type { Wishes } from './parameters.js';

export interface Choice {
  engines: string[];
  /** Categories that were asked for and have no engine. */
  notOffered: string[];
}

/** The union of the engines and categories in the first of `wishes` that names any; else the category `general`. */
export function choose(members: readonly Member[], wishes: readonly Wishes[], text: string, lang?: string): Choice {
  const first = wishes.map((one) => usableOnly(resolveNames(members, one))).find(asksForAny);
  const { engines = [], categories = ['general'], notOffered = [] } = first ?? {};
  const defaultsOf = (category: string) => defaultMembers(members, category, text, lang);
  const chosen = [...new Set([...engines, ...categories.flatMap(defaultsOf)])];
  const unmixed = chosen.every(isSample) ? chosen : chosen.filter((member) => !isSample(member));
  return {
    engines: unmixed.map(({ name }) => name),
    notOffered: [...categories.filter((category) => defaultsOf(category).length === 0), ...notOffered],
  };
}
