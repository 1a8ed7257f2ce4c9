import { expect, test } from 'vitest';
import { engineStats } from '../../src/web/engine-stats.js';
import { createMetrics, sumOf } from '../../src/web/metrics.js';

const foundBy = (...engines) => ({ sources: engines.map((engine, at) => ({ engine, match: at ? 'url' : 'first' })) });
const steady = { name: 'b', status: 'ok', ms: 20 };

test('the figures of two workers add up to the reliability, latency and contribution of an engine', async () => {
  const [one, two] = [createMetrics(), createMetrics()];
  one.countSearch(
    { engines: [{ name: 'a', status: 'ok', ms: 100 }, steady], results: [foundBy('a', 'a'), foundBy('a', 'b')] },
    100,
  );
  one.countSearch({ engines: [{ name: 'a', status: 'ok', ms: 0, cached: true }], results: [] }, 1);
  two.countSearch({ engines: [{ name: 'a', status: 'blocked', ms: 300 }, steady], results: [foundBy('b')] }, 300);
  two.countSearch({ engines: [{ name: 'a', status: 'resting', ms: 0 }], results: [], error: {} }, 1);
  const sum = sumOf([await one.snapshot(), await two.snapshot()]);
  expect(engineStats(await sum.getMetricsAsJSON())).toEqual([
    {
      name: 'a',
      statuses: { ok: 1, blocked: 1, resting: 1 },
      asked: 2,
      cached: 1,
      reliability: 0.5,
      meanMs: 200,
      p95Ms: 350,
      results: 2,
      unique: 1,
    },
    {
      name: 'b',
      statuses: { ok: 2 },
      asked: 2,
      cached: 0,
      reliability: 1,
      meanMs: 20,
      p95Ms: 25,
      results: 2,
      unique: 1,
    },
  ]);
  expect(await sum.metrics()).toContain('onefold_searches_total{outcome="ok"} 3');
});
