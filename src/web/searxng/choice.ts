import { categoriesOf } from '../../search/members.js';
import { defaultMembers } from '../../search/plan.js';
import type { Member } from '../../search/types.js';
import { categoryNamed, mediaOfEngine, memberNamed } from './names.js';
import type { Wishes } from './parameters.js';

export interface Choice {
  engines: string[];
  /** Categories that were asked for and have no engine. */
  notOffered: string[];
}

const isSample = ({ categories }: Member): boolean => categories.includes('sample');

/** What is left of the wishes once the names that lead nowhere are ignored. */
function understood(members: readonly Member[], wishes: Wishes) {
  const named = wishes.engines.flatMap((name) => memberNamed(members, name) ?? []).filter((one) => !one.unavailable);
  const media = wishes.engines.flatMap((name) => (memberNamed(members, name) ? [] : (mediaOfEngine(name) ?? [])));
  const categories = wishes.categories.flatMap((name) => categoryNamed(members, name) ?? []);
  // LibreChat names its web engines whatever it asks for, and their pages are no answer to a call for images.
  const onlyMedia = categories.length > 0 && !categories.some((name) => categoriesOf(members).includes(name));
  return { named: onlyMedia ? [] : named, categories: [...new Set([...categories, ...media])] };
}

/** The union of the engines and categories in the first of `wishes` that names any; else the category `general`. */
export function choose(members: readonly Member[], wishes: readonly Wishes[], text: string, lang?: string): Choice {
  const { named, categories } = wishes
    .map((one) => understood(members, one))
    .find((one) => one.named.length + one.categories.length > 0) ?? { named: [], categories: ['general'] };
  const defaultsOf = (category: string) =>
    categoriesOf(members).includes(category) ? defaultMembers(members, category, text, lang) : [];
  const chosen = [...new Set([...named, ...categories.flatMap(defaultsOf)])];
  const unmixed = chosen.every(isSample) ? chosen : chosen.filter((member) => !isSample(member));
  return {
    engines: unmixed.map(({ name }) => name),
    notOffered: categories.filter((category) => defaultsOf(category).length === 0),
  };
}
