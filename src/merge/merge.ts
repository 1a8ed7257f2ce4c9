import { foldText } from '../text/fold.js';
import { InputError } from '../text/input-error.js';
import { createScorer } from './rank.js';
import { WHY } from './reasons.js';
import type { Hit, MergeOptions, Result, Source } from './types.js';
import { urlKey } from './url-key.js';

/** The most hits that one merge takes. */
export const MAX_HITS = 50_000;

/** Folds the hits that are one document and ranks the results, best first. */
export function merge(hits: readonly Hit[], options: MergeOptions = {}): Result[] {
  if (hits.length > MAX_HITS) {
    throw new InputError('too_many_hits', `A list may hold at most ${MAX_HITS} hits; this one has ${hits.length}.`);
  }
  const counts = new Map<string, number>();
  const sources = hits.map(({ url, title, snippet = '', engine = '', rank, date }, index): Source => {
    counts.set(engine, (counts.get(engine) ?? 0) + 1);
    const place = rank ?? counts.get(engine) ?? 1;
    return { engine, rank: place, url, title, snippet, ...(date && { date }), match: 'first', why: WHY.first, index };
  });
  const groups = new Map<string, Source[]>();
  for (const source of sources.toSorted((a, b) => a.rank - b.rank || a.engine.localeCompare(b.engine))) {
    const key = urlKey(source.url);
    const text = options.method !== 'url' && source.snippet.length > 40 && foldText(source.title + source.snippet);
    const byUrl = groups.get(key);
    const group = byUrl ?? (text ? groups.get(text) : undefined) ?? [];
    if (byUrl) group.push({ ...source, match: 'url', why: WHY.urlVariant });
    else group.push(group.length > 0 ? { ...source, match: 'title', why: WHY.titleAndSummary } : source);
    groups.set(key, group);
    if (text) groups.set(text, group);
  }
  const score = createScorer(sources, options.engines);
  return [...new Set(groups.values())]
    .map((group): Result => {
      const { url, title, snippet, date } = group[0] as Source;
      return { url, title, snippet, ...(date && { date }), score: score(group), sources: group };
    })
    .sort((a, b) => b.score - a.score);
}
