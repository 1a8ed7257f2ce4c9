import type { Doubt } from '../../merge/fold.js';
import { type FoldOptions, mergeHits, type Verdict } from '../../merge/merge.js';
import type { Result, Source } from '../../merge/types.js';
import { normalUrl } from '../../merge/url-key.js';
import { failure, wordFailure } from '../../model/failure.js';
import type { Hit } from '../../model/hit.js';
import { isWebUrl } from '../../net/redirect.js';
import type { Context } from '../context.js';
import { byDeadline } from '../time.js';
import type { DeepReport } from '../types.js';
import { isDescribed, judge, whyNotItsPage } from './judge.js';
import { findLookAlikes } from './look-alikes.js';
import { createPageReader } from './page-reader.js';
import type { Reading } from './reading.js';

/** Two screens of results. A doubt about later ones is not worth two requests. */
const TOP_RESULTS = 20;

export interface Deepener {
  merge(hits: readonly Hit[], options: FoldOptions): Promise<{ results: Result[]; report: DeepReport }>;
}

/** A doubt with its two hits. */
interface Pair extends Doubt {
  hits: [Source, Source];
}

function isOnTheWeb(hit: Source | undefined): hit is Source {
  const url = hit && URL.parse(hit.url);
  // A fragment is not sent, so where it chooses the page, what comes back is not the hit's page.
  return !!url && isWebUrl(url) && !normalUrl(hit.url)?.route;
}

const addressOf = (hit: Source): string => hit.url.replace(/#.*/s, '');

/** The most doubtful pairs that touch the top results, for as long as their pages fit the budget. */
function choosePairs(doubts: Doubt[], results: Result[], maxPages: number): Pair[] {
  const sourcesOf = (some: Result[]) => new Map(some.flatMap(({ sources }) => sources).map((hit) => [hit.index, hit]));
  const [all, top] = [sourcesOf(results), sourcesOf(results.slice(0, TOP_RESULTS))];
  let addresses = new Set<string>();
  return doubts.flatMap((doubt): Pair[] => {
    const [a, b] = [all.get(doubt.a), all.get(doubt.b)];
    if (!isOnTheWeb(a) || !isOnTheWeb(b) || !(top.has(a.index) || top.has(b.index))) return [];
    const needed = new Set([...addresses, addressOf(a), addressOf(b)]);
    if (needed.size > maxPages) return [];
    addresses = needed;
    return [{ ...doubt, hits: [a, b] }];
  });
}

/** The merge's own doubts first. Look-alikes get what is left of the budget. */
function allDoubts(doubts: Doubt[], results: Result[], query?: string): Doubt[] {
  const isNew = ({ a, b }: Doubt) => !doubts.some((doubt) => [doubt.a, doubt.b].every((hit) => hit === a || hit === b));
  return [...doubts, ...findLookAlikes(results.slice(0, TOP_RESULTS), query).filter(isNew)];
}

/** Two walls are alike whatever stands behind them, so only pages that fit their hits can make a fold. */
function verdictOn({ a, b, hits }: Pair, pages: Map<string, Reading>): Verdict[] {
  const [one, other] = hits.map((hit) => pages.get(addressOf(hit)));
  const same = one && other && judge(one, other);
  if (!one || !other || same === undefined) return [];
  return !same || (isDescribed(hits[0], one) && isDescribed(hits[1], other)) ? [{ a, b, same }] : [];
}

function countChanges(pairs: Pair[], results: Result[]): Pick<DeepReport, 'folded' | 'undone'> {
  const resultOf = new Map(results.flatMap((result) => result.sources.map((hit) => [hit.index, result])));
  const changed = pairs.filter(({ a, b, folded }) => folded !== (resultOf.get(a) === resultOf.get(b)));
  const undone = changed.filter(({ folded }) => folded).length;
  return { folded: changed.length - undone, undone };
}

/** Merges as usual, then reads the pages that titles and snippets left in doubt, and lets them decide. */
export function createDeepener(context: Context): Deepener {
  const { maxPages, deadlineMs } = context.config.deep;
  const reader = createPageReader(context);

  async function readPages(pairs: Pair[]): Promise<{ pages: Map<string, Reading>; unread: DeepReport['unread'] }> {
    const deadline = performance.now() + deadlineMs;
    const hits = new Map(pairs.flatMap((pair) => pair.hits).map((hit) => [addressOf(hit), hit]));
    const pages = new Map<string, Reading>();
    const unread = await Promise.all(
      [...hits].map(async ([url, hit]) => {
        const read = await byDeadline(reader.read(url), deadline, failure('read_late'));
        // The download has the same deadline, and either timer may fire first.
        const page = 'reason' in read && read.reason === 'timeout' ? failure('read_late') : read;
        const failed = 'reason' in page ? page : whyNotItsPage(hit, page);
        if (failed) return { url, message: wordFailure(failed), ...failed };
        pages.set(url, page as Reading);
        return [];
      }),
    );
    return { pages, unread: unread.flat() };
  }

  return {
    async merge(hits, options) {
      const { results: bySnippets, doubts } = mergeHits(hits, options);
      const pairs = choosePairs(allDoubts(doubts(), bySnippets, options.query), bySnippets, maxPages);
      const { pages, unread } = await readPages(pairs);
      const verdicts = pairs.flatMap((pair) => verdictOn(pair, pages));
      const results = verdicts.length > 0 ? mergeHits(hits, { ...options, verdicts }).results : bySnippets;
      return { results, report: { pairs: pairs.length, read: pages.size, unread, ...countChanges(pairs, results) } };
    },
  };
}
