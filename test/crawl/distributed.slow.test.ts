import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasRedis, withRedis } from '../helpers/redis.js';
import { tempDir } from '../helpers/temp.js';
import { serveSlowTree, startCrawl, startWorker, summaryOf, until } from './cluster.js';
import { indexed, numbers, shortestGap } from './site.js';

const KILLS = Number(process.env.CRAWL_KILLS ?? 9);

/** A crawl whose one worker has a request open that will never be answered. */
async function midRequest() {
  const [redis, dir, site] = [await withRedis(), tempDir(), await serveSlowTree(10)];
  site.held = true;
  const [worker, crawl] = [startWorker(redis), startCrawl(redis, dir, [site])];
  await until(() => site.open === 1);
  site.held = false;
  const expectWhole = async (run = crawl) => {
    expect(await summaryOf(run)).toMatchObject({ ending: 'finished', pages: 10, failures: [] });
    expect([indexed(dir, site).length, site.asked().length, site.mostOpen]).toEqual([10, 11, 1]);
  };
  return { redis, dir, site, worker, crawl, expectWhole };
}

describe.skipIf(!hasRedis())('with Redis', () => {
  test.each(['SIGKILL', 'SIGTERM'])("a worker's job moves on within 30 s of a %s", async (signal) => {
    const { redis, site, worker, expectWhole } = await midRequest();
    await startWorker(redis).said('Ready');
    const killedAt = performance.now();
    await worker.kill(signal);
    await expectWhole();
    expect(site.log.findLast(({ path }) => path === '/0').at - killedAt).toBeLessThan(30_000);
  });

  test('the crawl and its worker wait for a Redis that comes back empty', async () => {
    const { redis, site, worker, crawl, expectWhole } = await midRequest();
    await redis.kill();
    await Promise.all([
      crawl.said('Waiting for Redis'),
      worker.said('Waiting for Redis'),
      until(() => site.open === 0),
    ]);
    await withRedis(redis.port);
    await expectWhole();
  });

  test('and for one that hangs', async () => {
    const { redis, site, crawl, expectWhole } = await midRequest();
    redis.child.kill('SIGSTOP');
    await Promise.all([crawl.said('Waiting for Redis'), until(() => site.open === 0)]);
    redis.child.kill('SIGCONT');
    await expectWhole();
  });

  test('jobs that are flushed are sent again', async () => {
    const { redis, expectWhole } = await midRequest();
    const client = new Redis(redis.url);
    onTestFinished(() => client.disconnect());
    await client.flushall();
    await expectWhole();
  });

  test('a resumed crawl waits for the request that the killed one left open', async () => {
    const { redis, dir, site, crawl, expectWhole } = await midRequest();
    await crawl.kill();
    const asked = site.requests.length;
    const resumed = startCrawl(redis, dir, [site]);
    await resumed.said('Crawling with 1 worker');
    await sleep(1500);
    expect(site.requests).toHaveLength(asked);
    site.log.at(-1).response.end();
    await expectWhole(resumed);
  });

  test.each(['SIGKILL', 'SIGSTOP'])('both stop when asked while Redis is away by %s', async (signal) => {
    const { redis, worker, crawl } = await midRequest();
    redis.child.kill(signal);
    await crawl.said('Waiting for Redis');
    expect(await Promise.all([crawl.kill('SIGINT'), worker.kill('SIGTERM')])).toMatchObject([
      { code: 1, stdout: expect.stringContaining('"interrupted"') },
      { code: 0 },
    ]);
  });

  test('both may start before Redis', async () => {
    const [redis, site] = [await withRedis(), await serveSlowTree(3)];
    await redis.kill();
    const [worker, crawl] = [startWorker(redis), startCrawl(redis, tempDir(), [site])];
    await Promise.all([crawl.said('ECONNREFUSED'), worker.said('ECONNREFUSED')]);
    await withRedis(redis.port);
    expect(await summaryOf(crawl)).toMatchObject({ pages: 3 });
  });

  test('two crawls of one host take turns', async () => {
    const [redis, site] = [await withRedis(), await serveSlowTree(20)];
    for (const _ of numbers(2)) startWorker(redis);
    const crawls = numbers(2).map(() => startCrawl(redis, tempDir(), [site], { ONEFOLD_CRAWL_DELAY_MS: '100' }));
    expect(await Promise.all(crawls.map(summaryOf))).toMatchObject([{ pages: 20 }, { pages: 20 }]);
    expect(site.mostOpen).toBe(1);
    expect(shortestGap(site)).toBeGreaterThanOrEqual(99);
  });

  test(`loses no page to ${KILLS} kills of a worker, the crawl or Redis`, { timeout: KILLS * 60_000 }, async () => {
    const [dir, pages] = [tempDir(), KILLS * 40];
    const sites = await Promise.all(numbers(3).map(() => serveSlowTree(pages, 30)));
    const asked = () => sites.reduce((sum, site) => sum + site.asked().length, 0);
    let redis = await withRedis();
    let crawl = startCrawl(redis, dir, sites);
    const workers = [startWorker(redis), startWorker(redis)];
    const kills = [
      async () => {
        await workers.shift().kill();
        workers.push(startWorker(redis));
      },
      async () => {
        await crawl.kill();
        crawl = startCrawl(redis, dir, sites);
      },
      async () => {
        await redis.kill();
        redis = await withRedis(redis.port);
      },
    ];
    for (const n of numbers(KILLS)) {
      const due = asked() + 4 + Math.random() * 20;
      await until(() => asked() >= due);
      await sleep(Math.random() * 40);
      await kills[n % kills.length]();
    }
    expect(await summaryOf(crawl)).toMatchObject({ ending: 'finished', pages: 3 * pages, failures: [] });
    expect(sites.map((site) => [indexed(dir, site).length, site.mostOpen])).toEqual(Array(3).fill([pages, 1]));
    expect(asked()).toBeLessThanOrEqual(3 * (pages + KILLS));
  });
});
