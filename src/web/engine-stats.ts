import type { EngineStatus } from '../engines/member.js';
import type { Snapshot } from './metrics.js';

/** One engine's record since start-up. */
export interface EngineStats {
  name: string;
  /** Replies by status, without those from the cache. */
  statuses: Partial<Record<EngineStatus, number>>;
  /** Times that it was really asked: not from the cache, and not while resting. */
  asked: number;
  cached: number;
  /** The share of `asked` that was answered properly. */
  reliability?: number;
  meanMs?: number;
  /** 95% of its answers came within this, to the next bound of the histogram. */
  p95Ms?: number;
  results: number;
  /** Results that no other engine of the same search found. */
  unique: number;
}

interface Sample {
  name: string;
  value: number;
  labels: Partial<Record<string, string | number>>;
}

function statsOf(name: string, samples: Sample[]): EngineStats {
  const rows = (metric: string) => samples.filter((sample) => sample.name === `onefold_engine_${metric}`);
  const total = (metric: string) => rows(metric).reduce((sum, { value }) => sum + value, 0);
  const statuses: EngineStats['statuses'] = {};
  for (const { labels, value } of rows('replies_total')) {
    const status = labels.status as EngineStatus;
    statuses[status] = (statuses[status] ?? 0) + value;
  }
  const asked = total('seconds_count');
  const counts = {
    name,
    statuses,
    asked,
    cached: total('cached_total'),
    results: total('results_total'),
    unique: total('unique_results_total'),
  };
  if (asked === 0) return counts;
  const bound = Number(rows('seconds_bucket').find(({ value }) => value >= 0.95 * asked)?.labels.le);
  return {
    ...counts,
    reliability: ((statuses.ok ?? 0) + (statuses.empty ?? 0)) / asked,
    meanMs: Math.round((1000 * total('seconds_sum')) / asked),
    p95Ms: Number.isFinite(bound) ? 1000 * bound : undefined,
  };
}

/** The engines that have taken part in a search, by name. */
export function engineStats(snapshot: Snapshot): EngineStats[] {
  const samples = snapshot.flatMap(({ name, values }) =>
    values.map((sample) => ({ ...sample, name: (sample as { metricName?: string }).metricName ?? name })),
  );
  const names = new Set(samples.flatMap(({ labels }) => (labels.engine === undefined ? [] : String(labels.engine))));
  return [...names].sort().map((name) =>
    statsOf(
      name,
      samples.filter(({ labels }) => labels.engine === name),
    ),
  );
}
