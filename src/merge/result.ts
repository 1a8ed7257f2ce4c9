import { detailsOf } from '../model/hit.js';
import { byRank, type CleanHit } from './clean-hit.js';
import type { Fold, Grounds, Group } from './groups.js';
import { leaderOf } from './leader.js';
import { scoreOf } from './rank.js';
import { WHY } from './reasons.js';
import { isStockText, isStockTitle } from './stock-text.js';
import { endsInEllipsis } from './title.js';
import type { MergeOptions, Result, Source } from './types.js';
import { withoutTrackers } from './url/link.js';

/** Two lines on the page. A shorter snippet gives way to a longer one; among the others, the better hit's is kept. */
const AMPLE_SNIPPET = 80;

/** For each key of a group, the fold on its way to the leader: if A leads and C was joined to B, C gets that fold. */
function groundsByKey(folds: readonly Fold[], leader: CleanHit): Map<string, Grounds> {
  const foldsAt = new Map<string, Fold[]>();
  for (const fold of folds) {
    for (const { key } of [fold.a, fold.b]) foldsAt.get(key)?.push(fold) ?? foldsAt.set(key, [fold]);
  }
  const grounds = new Map<string, Grounds>([[leader.key, { match: 'first', reason: 'first' }]]);
  for (const reached of grounds.keys()) {
    for (const fold of foldsAt.get(reached) ?? []) {
      const { key } = fold.a.key === reached ? fold.b : fold.a;
      if (!grounds.has(key)) grounds.set(key, fold);
    }
  }
  return grounds;
}

function sourcesOf(hits: readonly CleanHit[], grounds: Map<string, Grounds>): Source[] {
  const firstUrls = new Map<string, string>();
  return hits.map(({ engine, rank, url, title, snippet, date, details, index, key, picture }) => {
    const firstUrl = firstUrls.get(key);
    if (firstUrl === undefined) firstUrls.set(key, picture ?? url);
    const byUrl: Grounds = { match: 'url', reason: firstUrl === (picture ?? url) ? 'same_url' : 'url_variant' };
    const { match, reason } = (firstUrl === undefined && grounds.get(key)) || byUrl;
    return {
      engine,
      rank,
      url,
      title,
      snippet,
      ...(date && { date }),
      ...details,
      match,
      reason,
      why: WHY[reason],
      index,
    };
  });
}

/** An engine that could not read a page gives it no title, its address, or the title of an error. */
const hasRealTitle = ({ title, address }: CleanHit): boolean =>
  !address.bare.startsWith(title.replace(/^www\./, '')) && !isStockTitle(title.toLowerCase().replace(/[ .!]/g, ''));

function bestTitle(hits: readonly CleanHit[]): string {
  if (hits.length === 1) return hits[0]?.title ?? '';
  const titled = hits.filter(hasRealTitle);
  return (titled.find(({ title }) => !endsInEllipsis(title)) ?? titled[0] ?? hits[0])?.title ?? '';
}

function bestSnippet(hits: readonly CleanHit[]): string {
  if (hits.length === 1) return hits[0]?.summary ?? '';
  const summaries = hits.map(({ summary }) => summary);
  return (
    summaries.find((summary) => summary.length >= AMPLE_SNIPPET && !isStockText(summary)) ??
    summaries.sort((a, b) => Number(isStockText(a)) - Number(isStockText(b)) || b.length - a.length)[0] ??
    ''
  );
}

function resultOf(group: Group, options: MergeOptions): Result {
  const ranked = group.hits.toSorted(byRank);
  const leader = leaderOf(ranked);
  const isLeaders = ({ address }: CleanHit): number => Number(address.key === leader.address.key);
  const hits = [leader, ...ranked.filter((hit) => hit !== leader).sort((a, b) => isLeaders(b) - isLeaders(a))];
  const date = hits.find((hit) => hit.date)?.date;
  return {
    url: withoutTrackers(leader.url),
    title: bestTitle(hits),
    snippet: bestSnippet(hits),
    ...(date && { date }),
    ...detailsOf(...hits.map(({ details }) => details)),
    score: scoreOf(hits, options.engines),
    sources: sourcesOf(hits, groundsByKey(group.folds, leader)),
  };
}

/** One result for each group, best first. Equal scores keep the order of the groups. */
export const rankedResults = (groups: readonly Group[], options: MergeOptions): Result[] =>
  groups.map((group) => resultOf(group, options)).sort((a, b) => b.score - a.score);
