import { pino } from 'pino';
import { expect, test } from 'vitest';
import { planRequest } from '../../src/query/plan.js';
import { createWeb } from '../../src/web/context.js';
import { createMetrics } from '../../src/web/metrics.js';
import { withSearcher } from '../helpers/onefold.js';
import { hasRedis, withRedis } from '../helpers/redis.js';

test.runIf(hasRedis())('the wait for a frozen Redis is taken off the deadline', async () => {
  const redis = await withRedis();
  const searcher = await withSearcher({ redis: redis.url, server: { searchesPerMinute: 5 } });
  const deadlines = [];
  const run = (plan) => deadlines.push(plan.deadlineMs) && searcher.run(plan);
  const log = pino({ level: 'silent' });
  const web = createWeb({ searcher: { ...searcher, run }, log, metrics: createMetrics(), gather: async () => [] });
  redis.child.kill('SIGSTOP');
  await web.search({ ip: '127.0.0.1', headers: {} }, () =>
    planRequest(searcher, { query: 'green tea', category: 'sample' }),
  );
  expect(deadlines[0]).toBeLessThan(searcher.config.search.deadlineMs - 100);
});
