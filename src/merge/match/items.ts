import { hasHan } from '../../text/han.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';

const editionOf = ({ hit }: Profile): string | undefined => /^wikipedia \S+/.exec(hit.address.item?.id ?? '')?.[0];

/** Wikipedia has many addresses for one article, but one title, in which case counts and Chinese script does not. */
function isOneArticle({ a, b }: Pair): boolean {
  if (!editionOf(a) || editionOf(a) !== editionOf(b) || !a.title.key || a.title.isCut) return false;
  return hasHan(a.title.key) ? a.title.key === b.title.key : a.title.topic === b.title.topic;
}

/** One video, paper, article or product, by what is known of its site's URLs. */
export function isOneItem(pair: Pair): boolean {
  const id = pair.a.hit.address.item?.id;
  return id !== undefined && (id === pair.b.hit.address.item?.id || isOneArticle(pair));
}

/** Two items of a site that gives each document one id. Asked only of hits that are not one item. */
export function itemsDiffer({ a, b }: Pair): boolean {
  const scheme = a.hit.address.item?.scheme;
  return scheme !== undefined && scheme === b.hit.address.item?.scheme && scheme.kind !== 'article';
}
