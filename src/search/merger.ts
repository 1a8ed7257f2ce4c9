import { LRUCache } from 'lru-cache';
import { mergeHits } from '../merge/merge.js';
import { withValidLinks } from '../merge/similar/links.js';
import type { Result } from '../merge/types.js';
import type { Hit } from '../model/hit.js';
import type { Plan } from '../query/plan.js';
import { type Arrival, buildAnswer } from './answer.js';
import type { Context } from './context.js';
import type { Deepener } from './deep/index.js';
import { hitsOf, onlyNew } from './paging.js';
import { sieveFor } from './sift.js';
import type { Answer } from './types.js';

/** Recent merges are kept, since for a cached search the merge is most of the cost. */
const KEPT_HITS = 5000;

/** Everything that a search has gathered. */
interface Gathered {
  plan: Plan;
  arrivals: readonly Arrival[];
  earlier: readonly Hit[];
}

interface Merger {
  /** For one search, whose hits only grow. Where none has come since the last call, they are not merged again. */
  answering(): (gathered: Gathered) => Answer;
  answerDeeply(gathered: Gathered): Promise<Answer>;
}

/** The input of the merge, and what makes an answer of its output. */
function prepare({ plan, arrivals, earlier }: Gathered) {
  const sieve = sieveFor(plan);
  const allows = sieve?.allows ?? (() => true);
  const before = (name: string) => earlier.filter((hit) => hit.engine === name).length;
  const all = arrivals.flatMap(({ name, reply }) => hitsOf(name, reply, before(name)));
  const [own, leftOut] = [all.filter(allows), all.filter((hit) => !allows(hit))];
  const engines = Object.fromEntries(
    plan.chosen.map(({ name, weight, index, oneSite }) => [name, { weight, index, oneSite }]),
  );
  const distinctEngine = plan.chosen.find((one) => one.holdsEachOnce)?.name;
  const method = plan.fold ? 'fold' : 'url';
  const options = { query: plan.query.text, engines, distinctEngine, method, plainText: true } as const;
  return {
    hits: own.length > 0 ? [...own, ...earlier.filter(allows)] : [],
    options,
    isWhole: earlier.length === 0 && leftOut.length === 0,
    finish(merged: Result[]): Answer {
      const fresh = onlyNew(merged, own.length);
      const results = withValidLinks(sieve?.arrange(fresh) ?? fresh);
      const onOtherSites = leftOut.length > 0 ? mergeHits(leftOut, options).results.length : 0;
      const repeats = own.length - fresh.reduce((sum, { sources }) => sum + sources.length, 0);
      return {
        ...buildAnswer(plan, arrivals, results),
        hidden: onOtherSites + fresh.length - results.length,
        ...(repeats > 0 && { repeats }),
      };
    },
  };
}

/** Names an input whose replies are all stamped, and of which one came from the cache. */
function keyOf({ plan, arrivals }: Gathered): string | undefined {
  const stamps = arrivals.filter(({ reply }) => reply.status === 'ok').map(({ reply }) => reply.stamp);
  return arrivals.some(({ reply }) => reply.cached) && stamps.every(Boolean) ? `${plan.fold}:${stamps}` : undefined;
}

/** Turns the engines' replies into an answer. */
export function createMerger(context: Context): Merger {
  const kept = new LRUCache<string, Result[]>({
    maxSize: KEPT_HITS,
    sizeCalculation: (results) => results.reduce((sum, { sources }) => sum + sources.length, 1),
  });
  let deepener: Promise<Deepener> | undefined;

  function merged(gathered: Gathered, { hits, options, isWhole }: ReturnType<typeof prepare>): Result[] {
    const mayKeep = isWhole && !gathered.plan.asked.some(({ terms }) => terms?.noCache);
    const key = mayKeep ? keyOf(gathered) : undefined;
    const results = (key && kept.get(key)) || mergeHits(hits, options).results;
    if (key) kept.set(key, results);
    return results;
  }

  return {
    answering() {
      let latest = { hits: 0, results: [] as Result[] };
      return (gathered) => {
        const input = prepare(gathered);
        if (input.hits.length !== latest.hits) latest = { hits: input.hits.length, results: merged(gathered, input) };
        return input.finish(latest.results);
      };
    },
    async answerDeeply(gathered) {
      deepener ??= import('./deep/index.js').then(({ createDeepener }) => createDeepener(context));
      const { hits, options, finish } = prepare(gathered);
      const { results, report } = await (await deepener).merge(hits, options);
      return { ...finish(results), deep: report };
    },
  };
}
