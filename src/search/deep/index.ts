import { type Doubt, type FoldOptions, findDoubts, mergeWithVerdicts, type Verdict } from '../../merge/doubts.js';
import type { Hit, Result, Source } from '../../merge/types.js';
import { isWebUrl } from '../../net/redirect.js';
import type { Context } from '../context.js';
import { byDeadline } from '../time.js';
import type { DeepReport } from '../types.js';
import { isDescribed, judge, whyNotItsPage } from './judge.js';
import { findLookAlikes } from './look-alikes.js';
import { createPageReader } from './page-reader.js';
import type { Reading, Unread } from './reading.js';

/** Two screens of results. A doubt about later ones is not worth two requests. */
const TOP_RESULTS = 20;
const LATE: Unread = { message: 'it was not read in time' };

export interface Deepener {
  merge(hits: readonly Hit[], options: FoldOptions): Promise<{ results: Result[]; report: DeepReport }>;
  close(): Promise<void>;
}

/** A doubt with its two hits. */
interface Pair extends Doubt {
  hits: [Source, Source];
}

function isOnTheWeb(hit: Source | undefined): hit is Source {
  const url = hit && URL.parse(hit.url);
  return !!url && isWebUrl(url);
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
function allDoubts(hits: readonly Hit[], results: Result[], options: FoldOptions): Doubt[] {
  const doubts = findDoubts(hits, options);
  const isNew = ({ a, b }: Doubt) => !doubts.some((doubt) => [doubt.a, doubt.b].every((hit) => hit === a || hit === b));
  return [...doubts, ...findLookAlikes(results.slice(0, TOP_RESULTS), options.query).filter(isNew)];
}

/** Two walls are alike whatever stands behind them, so only pages that fit their hits can make a fold. */
function verdictOn({ a, b, hits }: Pair, pages: Map<string, Reading>): Verdict[] {
  const [one, other] = hits.map((hit) => pages.get(addressOf(hit)));
  const verdict = one && other && judge(one, other);
  if (!verdict || (verdict.same && !(isDescribed(hits[0], one) && isDescribed(hits[1], other)))) return [];
  return [{ a, b, ...verdict }];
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
        const page = await byDeadline(reader.read(url), deadline, LATE);
        if ('message' in page) return { url, message: page.message };
        const message = whyNotItsPage(hit, page);
        if (!message) pages.set(url, page);
        return message ? { url, message } : [];
      }),
    );
    return { pages, unread: unread.flat() };
  }

  return {
    async merge(hits, options) {
      const bySnippets = mergeWithVerdicts(hits, [], options);
      const pairs = choosePairs(allDoubts(hits, bySnippets, options), bySnippets, maxPages);
      const { pages, unread } = await readPages(pairs);
      const verdicts = pairs.flatMap((pair) => verdictOn(pair, pages));
      const results = verdicts.length > 0 ? mergeWithVerdicts(hits, verdicts, options) : bySnippets;
      return { results, report: { pairs: pairs.length, read: pages.size, unread, ...countChanges(pairs, results) } };
    },
    close: () => reader.close(),
  };
}
