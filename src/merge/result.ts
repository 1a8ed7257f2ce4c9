import { byRank, type CleanHit } from './clean-hit.js';
import type { Fold, Grounds, Group } from './groups.js';
import { leaderOf } from './leader.js';
import { MENTION_PLACES, scoreOf } from './rank.js';
import { WHY } from './reasons.js';
import { bestDetails, bestSnippet, bestTitle } from './shown.js';
import type { MergeOptions, Result, Source } from './types.js';
import { withoutTrackers } from './url/link.js';

const FIRST: Grounds = { match: 'first', reason: 'first' };
const SAME_URL: Grounds = { match: 'url', reason: 'same_url' };
const URL_VARIANT: Grounds = { match: 'url', reason: 'url_variant' };

/** For each key of a group, the fold on its way to the leader: if A leads and C was joined to B, C gets that fold. */
function groundsByKey(folds: readonly Fold[], leader: CleanHit): Map<string, Grounds> {
  const foldsAt = new Map<string, Fold[]>();
  for (const fold of folds) {
    for (const { key } of [fold.a, fold.b]) foldsAt.get(key)?.push(fold) ?? foldsAt.set(key, [fold]);
  }
  const grounds = new Map<string, Grounds>([[leader.key, FIRST]]);
  for (const reached of grounds.keys()) {
    for (const fold of foldsAt.get(reached) ?? []) {
      const { key } = fold.a.key === reached ? fold.b : fold.a;
      if (!grounds.has(key)) grounds.set(key, fold);
    }
  }
  return grounds;
}

function sourceOf(hit: CleanHit, { match, reason }: Grounds): Source {
  const { engine, rank, url, title, snippet, date, details, index } = hit;
  const why = WHY[reason];
  // Spreading is slow, and most hits have nothing to spread.
  if (!date && Object.keys(details).length === 0)
    return { engine, rank, url, title, snippet, match, reason, why, index };
  return { engine, rank, url, title, snippet, ...(date && { date }), ...details, match, reason, why, index };
}

/** Takes the leader first. */
function sourcesOf(hits: readonly CleanHit[], folds: readonly Fold[]): Source[] {
  const leader = hits[0] as CleanHit;
  if (hits.length === 1) return [sourceOf(leader, FIRST)];
  const grounds = groundsByKey(folds, leader);
  const firstUrls = new Map<string, string>();
  return hits.map((hit) => {
    const [url, firstUrl] = [hit.picture ?? hit.url, firstUrls.get(hit.key)];
    if (firstUrl !== undefined) return sourceOf(hit, firstUrl === url ? SAME_URL : URL_VARIANT);
    firstUrls.set(hit.key, url);
    return sourceOf(hit, grounds.get(hit.key) ?? URL_VARIANT);
  });
}

function resultOf(group: Group, mentions: ReadonlySet<CleanHit>, options: MergeOptions): Result {
  const ranked = group.hits.length > 1 ? group.hits.toSorted(byRank) : group.hits;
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
    sources: sourcesOf(hits, group.folds),
  };
}

/** One result for each group, best first. Equal scores keep the order of the groups. */
export const rankedResults = (
  groups: readonly Group[],
  mentions: ReadonlySet<CleanHit>,
  options: MergeOptions,
): Result[] => groups.map((group) => resultOf(group, mentions, options)).sort((a, b) => b.score - a.score);
