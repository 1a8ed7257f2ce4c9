import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { answered } from '../../src/engines/read/outcome.js';
import { askRemotely } from '../../src/search/remote/index.js';
import { openState } from '../../src/state/open.js';
import { runCli } from '../helpers/cli.js';
import { duckduckgoPage } from '../helpers/engine-pages.js';
import { withServer } from '../helpers/loopback.js';
import { hit, withEngine, withSearcher } from '../helpers/onefold.js';
import { hasRedis, withRedis } from '../helpers/redis.js';
import { configFile } from '../helpers/serve.js';
import { tempDir } from '../helpers/temp.js';

const tea = [hit('tea')];

function clock() {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-03-01T12:00:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);
}

async function asker(engines, settings = {}) {
  const searcher = await withSearcher({ engines, ...settings });
  let count = 0;
  return async (query = `tea ${count++}`, rest = {}) => (await searcher.search({ query, ...rest })).engines[0];
}

describe('an engine that keeps failing', () => {
  test.each([503, 406])('with HTTP %i rests after three in a row, longer each time, until it answers', async (code) => {
    const pass = clock();
    let fails = true;
    const engine = await withEngine(({ response }) => (fails ? response.writeHead(code).end() : tea));
    const ask = await asker({ a: engine.settings });
    for (const _ of [1, 2, 3]) expect((await ask()).reason).toBe('http_error');
    expect(await ask()).toMatchObject({ status: 'resting', reason: 'rest_after_failures', params: { waitMs: 60_000 } });
    pass(61);
    await ask();
    expect((await ask()).params).toEqual({ waitMs: 120_000 });
    pass(121);
    fails = false;
    expect((await ask()).status).toBe('ok');
    fails = true;
    expect([(await ask()).status, (await ask()).status, engine.requests.length]).toEqual(['error', 'error', 7]);
  });

  test('by hanging costs two searches their deadline, and those sent together count as one', async () => {
    const engine = await withEngine(() => undefined);
    const ask = await asker({ a: engine.settings }, { search: { deadlineMs: 400 } });
    await Promise.all([ask(), ask(), ask()]);
    await sleep(50);
    expect((await ask()).status).toBe('timeout');
    await sleep(50);
    expect((await ask()).reason).toBe('rest_after_failures');
  });

  test('between answers to other searches does not rest', async () => {
    let open: () => void;
    const held = new Promise<void>((resolve) => (open = resolve));
    const engine = await withEngine(async ({ query, response }) => {
      if (query === 'late') await held;
      return query === 'good' ? tea : response.writeHead(500).end();
    });
    const ask = await asker({ a: engine.settings });
    await ask();
    await ask();
    const late = ask('late');
    await ask('good');
    open();
    expect([(await late).status, (await ask()).status]).toEqual(['error', 'error']);
  });

  test("only on one reader's queries does not rest", async () => {
    const engine = await withEngine(({ response }) => response.writeHead(400).end());
    const ask = await asker({ a: engine.settings });
    for (const _ of [1, 2, 3, 4, 5]) expect((await ask()).status).toBe('error');
  });
});

test('maxPerDay holds in a burst, spares the cache, and starts afresh at midnight UTC', async () => {
  const pass = clock();
  const engine = await withEngine(tea, { maxPerDay: 3 });
  const ask = await asker({ a: engine.settings });
  await ask('tea');
  await Promise.all([ask(), ask(), ask(), ask()]);
  expect(await ask()).toMatchObject({ status: 'resting', reason: 'daily_cap', params: { waitMs: 12 * 3_600_000 } });
  expect([(await ask('tea')).status, engine.requests.length]).toEqual(['ok', 3]);
  pass(12 * 3600);
  expect((await ask()).status).toBe('ok');
});

test('pauses, the daily cap and a slow pace outlive a command', async () => {
  const paused = await withEngine(({ response }) => response.writeHead(429, { 'retry-after': 600 }).end());
  const capped = await withEngine(tea, { maxPerDay: 1 });
  const slow = await withEngine(tea, { minIntervalMs: 600_000 });
  const engines = { paused: paused.settings, capped: capped.settings, slow: slow.settings };
  const command = ['search', 'tea', '--json', '--config', configFile({ engines, dataDir: tempDir() })];
  await runCli(command);
  const { engines: reports } = JSON.parse((await runCli(command)).stdout);
  expect(reports.map(({ reason }) => reason)).toEqual(['rest_after_refusal', 'daily_cap', 'paced']);
});

describe('at the built-in pace', () => {
  async function duckduckgo(delayMs: number) {
    const { url, requests } = await withServer(async (_, response) => {
      const next =
        '<div class="nav-link"><form><input type="submit" value="Next"><input type="hidden" name="vqd" value="1"></form></div>';
      const page = duckduckgoPage([hit(`tea${requests.length}`)]).replace('</body>', `${next}</body>`);
      await sleep(delayMs);
      response.end(page);
    });
    return asker({ duckduckgo: { baseUrl: url, minIntervalMs: undefined } });
  }

  test('five queries at once get five answers from an engine that takes 1.1 s', async () => {
    const ask = await duckduckgo(1100);
    const reports = await Promise.all([...'abcde'].map((word) => ask(word)));
    expect(reports.map(({ status }) => status)).toEqual(Array(5).fill('ok'));
  });

  test("DuckDuckGo's page 4 is reached from cold", async () => {
    expect((await (await duckduckgo(0))('tea', { page: 4 })).status).toBe('ok');
  });

  test("arXiv's stated gap allows no burst", async () => {
    const { url, requests } = await withServer((_, response) => response.end());
    const ask = await asker({ arxiv: { baseUrl: url, minIntervalMs: undefined } });
    await Promise.all([...'abcde'].map((word) => ask(word, { engines: ['arxiv'] })));
    expect(requests).toHaveLength(1);
  });
});

/** A member that sends what it is told as its query string. */
async function probe(special = {}, options = {}) {
  const { url, requests } = await withServer((_, response) => response.end());
  const engine = {
    name: 'probe',
    minIntervalMs: 0,
    request: (query, settings) => ({ url: `${url}/?${new URLSearchParams({ ...query, ...settings })}` }),
    parse: () => answered(tea),
    ...special,
  };
  const state = await openState({ cacheBytes: 100_000, warn() {}, ...options });
  const member = askRemotely(engine, {}, { state, config: parseConfig({ contact: 'ops@tea.example' }) });
  onTestFinished(() => state.close().then(member.close));
  return {
    recall: member.recall,
    ask: (query = {}) => member.ask({ text: 'tea', page: 1, ...query }, performance.now() + 9000),
    sent: () => requests.map((path) => Object.fromEntries(new URL(path, url).searchParams)),
  };
}

test('an engine is told the contact, the time left at sending, and an id that lasts with the data folder', async () => {
  const dataDir = tempDir();
  const [first, again, other] = [
    await probe({ minIntervalMs: 400 }, { dataDir }),
    await probe({}, { dataDir }),
    await probe(),
  ];
  await Promise.all([first.ask(), first.ask({ category: 'news' }), again.ask(), other.ask()]);
  const [now, later] = first.sent();
  expect([now.contact, later.category]).toEqual(['ops@tea.example', 'news']);
  expect(Number(later.timeLeftMs)).toBeLessThan(8700);
  expect([later.instanceId, again.sent()[0].instanceId]).toEqual([now.instanceId, now.instanceId]);
  expect(other.sent()[0].instanceId).not.toBe(now.instanceId);
});

test.runIf(hasRedis())('where the terms forbid a cache, each search asks, and only paging recalls', async () => {
  const { url } = await withRedis();
  const { ask, recall, sent } = await probe({ terms: { noCache: true } }, { redis: url });
  await Promise.all([ask(), ask()]);
  expect([(await ask()).cached, sent().length]).toEqual([undefined, 3]);
  expect((await recall({ text: 'tea', page: 1 })).hits).toEqual(tea);
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  expect(await redis.keys('*')).toEqual([expect.stringContaining('secret:')]);
});
