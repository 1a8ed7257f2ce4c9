import { LRUCache } from 'lru-cache';
import { mergeHits } from '../merge/merge.js';
import type { Result } from '../merge/types.js';
import type { Hit } from '../model/hit.js';
import type { Plan } from '../query/plan.js';
import { type Arrival, buildAnswer } from './answer.js';
import type { Context } from './context.js';
import type { Deepener } from './deep/index.js';
import { hitsOf, onlyNew } from './paging.js';
import type { Answer } from './types.js';

/** Recent merges are kept, since for a cached search the merge is most of the cost. */
const KEPT_HITS = 5000;

/** Everything that a search has gathered. */
export interface Gathered {
  plan: Plan;
  arrivals: readonly Arrival[];
  earlier: readonly Hit[];
}

export interface Merger {
  answer(gathered: Gathered): Answer;
  answerDeeply(gathered: Gathered): Promise<Answer>;
  close(): Promise<void>;
}

function inputOf({ plan, arrivals, earlier }: Gathered) {
  const before = (name: string) => earlier.filter((hit) => hit.engine === name).length;
  const own = arrivals.flatMap(({ name, reply }) => hitsOf(name, reply, before(name)));
  const engines = Object.fromEntries(
    plan.chosen.map(({ name, weight, index, oneSite }) => [name, { weight, index, oneSite }]),
  );
  return {
    hits: own.length > 0 ? [...own, ...earlier] : [],
    count: own.length,
    options: { query: plan.query.text, engines, distinctEngine: plan.chosen.find((one) => one.holdsEachOnce)?.name },
  };
}

/** Names the input of a first page whose replies are all stamped. */
function keyOf({ plan, arrivals, earlier }: Gathered): string | undefined {
  const stamps = arrivals.filter(({ reply }) => reply.status === 'ok').map(({ reply }) => reply.stamp);
  return earlier.length === 0 && stamps.every(Boolean) ? `${plan.fold}:${stamps.join()}` : undefined;
}

/** Turns the engines' replies into an answer. */
export function createMerger(context: Context): Merger {
  const kept = new LRUCache<string, Result[]>({
    maxSize: KEPT_HITS,
    sizeCalculation: (results) => results.reduce((sum, { sources }) => sum + sources.length, 1),
  });
  let deepener: Promise<Deepener> | undefined;

  return {
    answer(gathered) {
      const key = gathered.arrivals.some(({ reply }) => reply.cached) ? keyOf(gathered) : undefined;
      let results = key ? kept.get(key) : undefined;
      if (!results) {
        const { hits, count, options } = inputOf(gathered);
        results = onlyNew(mergeHits(hits, { ...options, method: gathered.plan.fold ? 'fold' : 'url' }).results, count);
        if (key) kept.set(key, results);
      }
      return buildAnswer(gathered.plan, gathered.arrivals, results);
    },
    async answerDeeply(gathered) {
      deepener ??= import('./deep/index.js').then(({ createDeepener }) => createDeepener(context));
      const { hits, count, options } = inputOf(gathered);
      const { results, report } = await (await deepener).merge(hits, options);
      return { ...buildAnswer(gathered.plan, gathered.arrivals, onlyNew(results, count)), deep: report };
    },
    close: async () => (await deepener)?.close(),
  };
}
