import { type HitList, isFields } from '../merge/hit-list.js';
import type { Hit } from '../model/hit.js';

export interface SavedHit extends Hit {
  /** Where a meta-search engine saved the hit: the engines that gave it. Empty if the file does not say. */
  finders?: Pick<Hit, 'engine' | 'rank'>[];
}

export interface SavedList extends HitList {
  hits: SavedHit[];
}

/** SearXNG joins the hits that its engines share, and keeps their `engines` and `positions`. */
export function withFinders(hit: Hit, saved: unknown): SavedHit {
  if (!isFields(saved) || !Array.isArray(saved.engines)) return hit;
  const ranks: unknown[] = Array.isArray(saved.positions) ? saved.positions : [];
  const finders = saved.engines.map((engine, at) => ({ engine: String(engine), rank: Number(ranks[at]) || hit.rank }));
  return { ...hit, finders };
}
