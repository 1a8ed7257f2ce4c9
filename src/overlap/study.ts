import type { SkippedEngine } from '../query/abilities.js';
import { pairsOf, rounded, tallySets } from './measures.js';
import type { Quality } from './quality.js';
import type { Comparison, EngineCount, FailedEngine, Overlap, Pair } from './types.js';

interface Counted {
  /** The queries that went into this figure. */
  queries: number;
}

/** Counts are sums over the queries, and Jaccard and rank-biased overlap are means. */
interface Totals extends Overlap {
  engines: (EngineCount & Counted)[];
  pairs: (Pair & Counted)[];
}

/** Many queries, each by itself and all together. */
export interface Study extends Totals {
  /** The queries that two engines or more answered. The totals cover no others. */
  compared: number;
  byUrl: Totals;
  failed: (FailedEngine & Counted)[];
  skipped: SkippedEngine[];
  /** Where there are judgements. */
  quality?: Quality;
  queries: Comparison[];
}

const sum = <K extends string>(rows: readonly Record<K, number>[], key: K): number =>
  rows.reduce((total, row) => total + row[key], 0);

export const pairIn = <P extends Pair>(pairs: readonly P[], a: string, b: string): P | undefined =>
  pairs.find((pair) => (pair.a === a && pair.b === b) || (pair.a === b && pair.b === a));

/** Two empty lists neither agree nor differ. */
export const bothEmpty = ({ engines }: Overlap, a: string, b: string): boolean =>
  engines.every(({ name, count }) => count === 0 || (name !== a && name !== b));

/** A pair's figures in each query that says something about it. */
export const figuresOfPair = (overlaps: readonly Overlap[], a: string, b: string): Pair[] =>
  overlaps.flatMap((overlap) => (bothEmpty(overlap, a, b) ? [] : (pairIn(overlap.pairs, a, b) ?? [])));

function engineTotal(overlaps: readonly Overlap[], name: string): EngineCount & Counted {
  const rows = overlaps.flatMap(({ engines }) => engines.filter((engine) => engine.name === name));
  return { name, count: sum(rows, 'count'), unique: sum(rows, 'unique'), queries: rows.length };
}

function pairTotal(overlaps: readonly Overlap[], a: string, b: string): (Pair & Counted)[] {
  const rows = figuresOfPair(overlaps, a, b);
  if (rows.length === 0) return [];
  const mean = (key: 'jaccard' | 'rbo') => rounded(sum(rows, key) / rows.length);
  return [{ a, b, shared: sum(rows, 'shared'), jaccard: mean('jaccard'), rbo: mean('rbo'), queries: rows.length }];
}

function totalsOf(overlaps: readonly Overlap[]): Totals {
  const names = [...new Set(overlaps.flatMap(({ engines }) => engines.map(({ name }) => name)))];
  const sets = overlaps
    .flatMap((overlap) => overlap.sets)
    .map(({ engines, count }) => ({ engines: names.filter((name) => engines.includes(name)), count }));
  return {
    total: sum(overlaps, 'total'),
    engines: names.map((name) => engineTotal(overlaps, name)),
    pairs: pairsOf(names).flatMap(([a, b]) => pairTotal(overlaps, a, b)),
    sets: tallySets(sets),
  };
}

/** One entry for each engine and status, with the first message. */
function tallyFailures(comparisons: readonly Comparison[]): Study['failed'] {
  const tally = new Map<string, FailedEngine & Counted>();
  for (const failure of comparisons.flatMap(({ failed }) => failed)) {
    const key = `${failure.name} ${failure.status}`;
    const known = tally.get(key) ?? { ...failure, queries: 0 };
    tally.set(key, { ...known, queries: known.queries + 1 });
  }
  return [...tally.values()];
}

export function studyOf(queries: Comparison[], quality?: Quality): Study {
  const compared = queries.filter(({ engines }) => engines.length > 1);
  return {
    compared: compared.length,
    ...totalsOf(compared),
    byUrl: totalsOf(compared.map(({ byUrl }) => byUrl)),
    failed: tallyFailures(queries),
    skipped: [...new Map(queries.flatMap(({ skipped }) => skipped).map((one) => [one.name, one])).values()],
    quality,
    queries,
  };
}
