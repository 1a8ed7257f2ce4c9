import { rankBiasedOverlap } from './rbo.js';
import type { EngineSet, Overlap, Pair } from './types.js';

/** One engine's results, best first and each once. */
interface Ranking {
  name: string;
  items: readonly number[];
}

/** Drops the noise of floating point, by which equal lists would score a hair off 1. */
export const rounded = (share: number): number => Number(share.toFixed(12));

export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((a, at) => items.slice(at + 1).map((b): [T, T] => [a, b]));

/** Adds up the sets of the same engines, which must be named in the same order. */
export function tallySets(sets: readonly EngineSet[]): EngineSet[] {
  const tally = new Map<string, EngineSet>();
  for (const { engines, count } of sets) {
    const key = JSON.stringify(engines);
    tally.set(key, { engines, count: count + (tally.get(key)?.count ?? 0) });
  }
  return [...tally.values()].sort((a, b) => b.count - a.count || a.engines.length - b.engines.length);
}

function pairOf([a, b]: [Ranking, Ranking]): Pair {
  const either = new Set([...a.items, ...b.items]).size;
  const shared = a.items.length + b.items.length - either;
  const jaccard = either > 0 ? shared / either : 0;
  return { a: a.name, b: b.name, shared, jaccard, rbo: rounded(rankBiasedOverlap(a.items, b.items)) };
}

export function overlapOf(rankings: readonly Ranking[]): Overlap {
  const finders = new Map<number, string[]>();
  for (const { name, items } of rankings) {
    for (const item of items) finders.set(item, [...(finders.get(item) ?? []), name]);
  }
  return {
    total: finders.size,
    engines: rankings.map(({ name, items }) => ({
      name,
      count: items.length,
      unique: items.filter((item) => finders.get(item)?.length === 1).length,
    })),
    pairs: pairsOf(rankings).map(pairOf),
    sets: tallySets([...finders.values()].map((engines) => ({ engines, count: 1 }))),
  };
}
