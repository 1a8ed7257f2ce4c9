import { AggregatorRegistry, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Answer } from '../search/types.js';

const SECONDS = [0.01, 0.025, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3, 5, 10];

export type Snapshot = Awaited<ReturnType<Registry['getMetricsAsJSON']>>;

export interface Metrics {
  countSearch(answer: Answer, ms: number): void;
  countRefusal(code: string): void;
  /** This process's figures. */
  snapshot(): Promise<Snapshot>;
}

export const sumOf = (snapshots: Snapshot[]): Registry => AggregatorRegistry.aggregate(snapshots);

export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const counter = (name: string, help: string, ...labelNames: string[]) =>
    new Counter({ name: `onefold_${name}_total`, help, labelNames, registers });
  const histogram = (name: string, help: string, ...labelNames: string[]) =>
    new Histogram({ name: `onefold_${name}_seconds`, help, labelNames, buckets: SECONDS, registers });

  const searches = counter('searches', 'Searches, by whether any engine answered properly.', 'outcome');
  const searchTime = histogram('search', 'The time of a search.');
  const refusals = counter('refusals', 'Requests refused by the rate limit or for overload.', 'reason');
  const folds = counter('folds', 'Hits folded into a result, by what matched.', 'match');
  const replies = counter('engine_replies', 'Replies that did not come from the cache.', 'engine', 'status');
  const cached = counter('engine_cached', 'Replies served from the cache.', 'engine');
  const engineTime = histogram('engine', 'The time until an engine answered or failed.', 'engine');
  const found = counter('engine_results', 'Results that an engine found.', 'engine');
  const unique = counter('engine_unique_results', 'Results that no other engine of the search found.', 'engine');
  const memory = new Gauge({ name: 'process_resident_memory_bytes', help: 'Resident memory.', registers });
  const cpu = new Counter({ name: 'process_cpu_seconds_total', help: 'User and system CPU time.', registers });

  function countResults({ engines, results }: Answer): void {
    const finders = results.map(({ sources }) => new Set(sources.map(({ engine }) => engine)));
    for (const { name } of engines) {
      const own = finders.filter((names) => names.has(name));
      found.inc({ engine: name }, own.length);
      unique.inc({ engine: name }, own.filter((names) => names.size === 1).length);
    }
    for (const { sources } of results) for (const { match } of sources) if (match !== 'first') folds.inc({ match });
  }

  return {
    countSearch(answer, ms) {
      searches.inc({ outcome: answer.error ? 'failed' : 'ok' });
      searchTime.observe(ms / 1000);
      for (const report of answer.engines) {
        const engine = report.name;
        if (report.cached) cached.inc({ engine });
        else replies.inc({ engine, status: report.status });
        if (!report.cached && report.status !== 'resting') engineTime.observe({ engine }, report.ms / 1000);
      }
      countResults(answer);
    },
    countRefusal: (reason) => refusals.inc({ reason }),
    snapshot() {
      const { user, system } = process.cpuUsage();
      cpu.reset();
      cpu.inc((user + system) / 1e6);
      memory.set(process.memoryUsage.rss());
      return registry.getMetricsAsJSON();
    },
  };
}
