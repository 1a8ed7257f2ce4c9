import { Redis } from 'ioredis';
import { describe, expect, test } from 'vitest';
import { runCli } from '../helpers/cli.js';
import { freePort } from '../helpers/loopback.js';
import { hasRedis, withRedis } from '../helpers/redis.js';
import { tempDir } from '../helpers/temp.js';
import { serveSlowTree, startCrawl, startWorker, summaryOf } from './cluster.js';
import { indexed, serveSite, shortestGap } from './site.js';

test.each([[['worker']], [['crawl', 'http://127.0.0.1:9/', '--distributed']]])('%j needs Redis', async (args) => {
  expect(await runCli(args, { cwd: tempDir() })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('needs Redis'),
  });
});

describe.skipIf(!hasRedis())('with Redis', () => {
  test('a crawl waits for workers, which share it politely and keep to their own guard', async () => {
    const [redis, dir] = [await withRedis(), tempDir()];
    const [open, paced] = [await serveSlowTree(20), await serveSlowTree(6)];
    paced.routes['/robots.txt'] = 'User-agent: *\nCrawl-delay: 0.1\nDisallow: /5';
    const guarded = await serveSite({ '/0': [] }, undefined, '127.0.0.2');
    const crawl = startCrawl(redis, dir, [open, paced, guarded], { ONEFOLD_CRAWL_ALLOW_PRIVATE: '127.0.0.0/8' });
    await crawl.said('Waiting for a worker');
    expect(open.requests).toEqual([]);

    const workers = [startWorker(redis), startWorker(redis)];
    expect(await summaryOf(crawl)).toMatchObject({
      ...{ ending: 'finished', pages: 25, outcomes: { disallowed: 1 } },
      failures: [{ url: `${guarded.url}/0`, reason: expect.stringContaining("the worker's own crawl.allowPrivate") }],
    });
    expect([indexed(dir, open).length, open.asked().length, open.mostOpen]).toEqual([20, 20, 1]);
    expect(paced.asked()).not.toContain('/5');
    expect(shortestGap(paced)).toBeGreaterThanOrEqual(100);
    expect(guarded.requests).toEqual([]);

    for (const worker of workers) await worker.said('Ready');
    const stopped = await Promise.all(workers.map((worker) => worker.kill('SIGTERM')));
    expect(stopped).toMatchObject([{ code: 0 }, { code: 0 }]);
    const client = new Redis(redis.url);
    expect(await client.keys('onefold-crawl-1:[cr]*')).toEqual([]);
    await client.config('SET', 'requirepass', 'right');
    client.disconnect();
    const { code, stderr } = await startWorker({ url: redis.url.replace('//', '//:secret@') }).ended;
    expect([code, stderr]).toEqual([2, expect.stringContaining('WRONGPASS')]);
    expect(stderr).not.toContain('secret');
  });

  test('a worker whose proxy is down hands its jobs on, and alone it ends the crawl with the cause', async () => {
    const [redis, site] = [await withRedis(), await serveSlowTree(12)];
    const broken = startWorker(redis, { ONEFOLD_PROXY: `http://127.0.0.1:${await freePort()}` });
    expect(await summaryOf(startCrawl(redis, tempDir(), [site]))).toMatchObject({
      failures: [{ reason: expect.stringContaining('10 times (cannot reach the proxy') }],
    });
    await broken.said('cannot reach the proxy');

    await startWorker(redis).said('Ready');
    const crawl = startCrawl(redis, tempDir(), [site], { ONEFOLD_CRAWL_DELAY_MS: '50' });
    expect(await summaryOf(crawl)).toMatchObject({ pages: 12, failures: [] });
  }, 90_000);
});
