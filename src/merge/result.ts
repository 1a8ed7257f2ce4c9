import { byRank, type CleanHit } from './entry.js';
import type { Fold, Group, Reason } from './groups.js';
import { leaderOf } from './leader.js';
import { scoreOf } from './rank.js';
import { WHY } from './reasons.js';
import { isStockText, isStockTitle } from './stock-text.js';
import { endsInEllipsis } from './title.js';
import type { MergeOptions, Result, Source } from './types.js';
import { withoutTrackers } from './url/link.js';

/** Two lines on the page. A shorter snippet gives way to a longer one; among the others, the better hit's is kept. */
const AMPLE_SNIPPET = 80;

/** For each URL key of a group, the fold on its way to the leader. */
function reasonsByKey(folds: readonly Fold[], leader: CleanHit): Map<string, Reason> {
  const neighbours = new Map<string, [key: string, fold: Fold][]>();
  for (const fold of folds) {
    for (const [from, to] of [
      [fold.a, fold.b],
      [fold.b, fold.a],
    ] as const) {
      const known = neighbours.get(from.address.key) ?? [];
      known.push([to.address.key, fold]);
      neighbours.set(from.address.key, known);
    }
  }
  const reasons = new Map<string, Reason>([[leader.address.key, { match: 'first', why: WHY.first }]]);
  for (const reached of reasons.keys()) {
    for (const [key, fold] of neighbours.get(reached) ?? []) if (!reasons.has(key)) reasons.set(key, fold);
  }
  return reasons;
}

function sourcesOf(entries: readonly CleanHit[], reasons: Map<string, Reason>): Source[] {
  const firstUrls = new Map<string, string>();
  return entries.map(({ engine, rank, url, title, snippet, date, index, address }) => {
    const firstUrl = firstUrls.get(address.key);
    if (firstUrl === undefined) firstUrls.set(address.key, url);
    const byUrl: Reason = { match: 'url', why: firstUrl === url ? WHY.sameUrl : WHY.urlVariant };
    const { match, why } = (firstUrl === undefined && reasons.get(address.key)) || byUrl;
    return { engine, rank, url, title, snippet, ...(date && { date }), match, why, index };
  });
}

/** An engine that could not read a page gives it no title, its address, or the title of an error. */
const hasRealTitle = ({ title, address }: CleanHit): boolean =>
  !address.bare.startsWith(title.replace(/^www\./, '')) && !isStockTitle(title.toLowerCase().replace(/[ .!]/g, ''));

function bestTitle(entries: readonly CleanHit[]): string {
  if (entries.length === 1) return entries[0]?.title ?? '';
  const titled = entries.filter(hasRealTitle);
  return (titled.find(({ title }) => !endsInEllipsis(title)) ?? titled[0] ?? entries[0])?.title ?? '';
}

function bestSnippet(entries: readonly CleanHit[]): string {
  if (entries.length === 1) return entries[0]?.summary ?? '';
  const summaries = entries.map(({ summary }) => summary);
  return (
    summaries.find((summary) => summary.length >= AMPLE_SNIPPET && !isStockText(summary)) ??
    summaries.sort((a, b) => Number(isStockText(a)) - Number(isStockText(b)) || b.length - a.length)[0] ??
    ''
  );
}

function resultOf(group: Group, options: MergeOptions): Result {
  const ranked = group.entries.toSorted(byRank);
  const leader = leaderOf(ranked);
  const isLeaders = ({ address }: CleanHit): number => Number(address.key === leader.address.key);
  const entries = [leader, ...ranked.filter((entry) => entry !== leader).sort((a, b) => isLeaders(b) - isLeaders(a))];
  const date = entries.find((entry) => entry.date)?.date;
  return {
    url: withoutTrackers(leader.url),
    title: bestTitle(entries),
    snippet: bestSnippet(entries),
    ...(date && { date }),
    score: scoreOf(entries, options.engines),
    sources: sourcesOf(entries, reasonsByKey(group.folds, leader)),
  };
}

/** One result for each group, best first. Equal scores keep the order of the groups. */
export const rankedResults = (groups: readonly Group[], options: MergeOptions): Result[] =>
  groups.map((group) => resultOf(group, options)).sort((a, b) => b.score - a.score);
