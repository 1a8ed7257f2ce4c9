import { byRank, type CleanHit } from './clean-hit.js';
import type { Fold, Grounds, Group } from './groups.js';
import { leaderOf } from './leader.js';
import { MENTION_PLACES, scoreOf } from './rank.js';
import { WHY } from './reasons.js';
import { bestDetails, bestSnippet, bestTitle } from './shown.js';
import type { MergeOptions, Result, Source } from './types.js';
import { withoutTrackers } from './url/link.js';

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

function resultOf(group: Group, mentions: ReadonlySet<CleanHit>, options: MergeOptions): Result {
  const ranked = group.hits.toSorted(byRank);
  const leader = leaderOf(ranked);
  const isLeaders = ({ address }: CleanHit): number => Number(address.key === leader.address.key);
  const hits = [leader, ...ranked.filter((hit) => hit !== leader).sort((a, b) => isLeaders(b) - isLeaders(a))];
  const date = hits.find((hit) => hit.date)?.date;
  const title = bestTitle(hits);
  const votes = hits.map((hit) => ({ engine: hit.engine, rank: hit.rank + (mentions.has(hit) ? MENTION_PLACES : 0) }));
  return {
    url: withoutTrackers(leader.url),
    title,
    snippet: bestSnippet(hits, title, options.query),
    ...(date && { date }),
    ...bestDetails(hits),
    score: scoreOf(votes, options.engines),
    sources: sourcesOf(hits, groundsByKey(group.folds, leader)),
  };
}

/** One result for each group, best first. Equal scores keep the order of the groups. */
export const rankedResults = (
  groups: readonly Group[],
  mentions: ReadonlySet<CleanHit>,
  options: MergeOptions,
): Result[] => groups.map((group) => resultOf(group, mentions, options)).sort((a, b) => b.score - a.score);
