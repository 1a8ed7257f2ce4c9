import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openState } from '../../src/state/open.js';
import { freePort } from '../helpers/loopback.js';
import { hasRedis, withRedis } from '../helpers/redis.js';
import { tempDir } from '../helpers/temp.js';
import { withTcp } from '../net/socks-proxy.js';

const HOUR = 3_600_000;
const hourly = { intervalMs: HOUR, burst: 1 };
const redisIsHere = hasRedis();

async function open(redis?: string, warn = (_message: string) => {}, dataDir?: string) {
  const state = await openState({ redis, dataDir, cacheBytes: 10_000, warn });
  onTestFinished(state.close);
  return state;
}

async function twoReplicas() {
  const { url } = await withRedis();
  return [await open(url), await open(url)];
}
async function twoOnOneFile() {
  const dataDir = tempDir();
  return [await open(undefined, undefined, dataDir), await open(undefined, undefined, dataDir)];
}
const twice = (state) => [state, state];

describe.for([
  { name: 'in the process', users: async () => twice(await open()), runs: true },
  { name: 'in a file', users: twoOnOneFile, runs: true, notesOnly: true },
  { name: 'in Redis, between two replicas', users: twoReplicas, runs: redisIsHere },
  {
    name: 'with Redis away',
    users: async () => twice(await open(`redis://127.0.0.1:${await freePort()}`)),
    runs: true,
  },
])('state $name', ({ users, runs, notesOnly }) => {
  test.runIf(runs).each(notesOnly ? ['notes'] : ['cache', 'notes'])(
    'a value in the %s lasts for its time',
    async (part) => {
      const [a, b] = await users();
      await a[part].set('long', '绿茶', HOUR);
      await a[part].set('short', 'x', 5);
      await sleep(30);
      expect(await Promise.all(['long', 'short', 'never'].map((key) => b[part].get(key)))).toEqual([
        '绿茶',
        undefined,
        undefined,
      ]);
    },
  );

  test.runIf(runs)('one of many gets a claim, which is free again when deleted or expired', async () => {
    const [a, b] = await users();
    const claims = await Promise.all([a, b, a, b].map((state) => state.notes.claim('trial', HOUR)));
    expect(claims.filter(Boolean)).toHaveLength(1);
    await a.notes.delete('trial');
    expect(await b.notes.claim('trial', 5)).toBe(true);
    await sleep(30);
    expect(await a.notes.claim('trial', HOUR)).toBe(true);
  });

  test.runIf(runs)('turns lie an interval apart, and one that is too far off is not booked', async () => {
    const [a, b] = await users();
    expect(await a.pace('engine', hourly, 0)).toBe(0);
    expect((await b.pace('engine', hourly, HOUR)) / HOUR).toBeCloseTo(1, 1);
    expect(await a.pace('engine', hourly, HOUR)).toBeUndefined();
    expect((await b.pace('engine', hourly, 9 * HOUR)) / HOUR).toBeCloseTo(2, 1);
    expect(await a.pace('other', hourly, 0)).toBe(0);
  });

  test.runIf(runs)('a burst goes at once, and then the interval holds', async () => {
    const [a, b] = await users();
    const waits = [];
    for (const state of [a, b, a, b, a]) waits.push(await state.pace('engine', { ...hourly, burst: 3 }, 9 * HOUR));
    expect(waits.map((wait) => Math.round(wait / HOUR))).toEqual([0, 0, 0, 1, 2]);
  });

  test.runIf(runs)('a count is shared, and a secret is the same for all', async () => {
    const [a, b] = await users();
    const sums = await Promise.all([a, b, a, b].map((state) => state.notes.count('day', HOUR)));
    expect([sums.sort(), await b.notes.get('day')]).toEqual([[1, 2, 3, 4], '4']);
    const [first, second, other] = await Promise.all([a.secret('one'), b.secret('one'), a.secret('two')]);
    expect(first).toMatch(/^[\da-f]{32}$/);
    expect([second, other === first]).toEqual([first, false]);
  });

  test.runIf(runs && !notesOnly)('uses past the limit wait for the end of the window', async () => {
    const [a, b] = await users();
    expect([await a.spend('me', 2, HOUR), await b.spend('me', 2, HOUR), await a.spend('you', 2, HOUR)]).toEqual([
      0, 0, 0,
    ]);
    expect((await a.spend('me', 2, HOUR)) / HOUR).toBeCloseTo(1, 1);
    await a.spend('brief', 1, 5);
    await sleep(30);
    expect(await b.spend('brief', 1, 5)).toBe(0);
  });
});

test('a full cache drops its oldest entries and no note', async () => {
  const { cache, notes } = await open();
  await notes.set('rest', 'kept', HOUR);
  for (let n = 0; n < 20; n++) await cache.set(`k${n}`, 'x'.repeat(1000), HOUR);
  expect([await cache.get('k0'), (await cache.get('k19'))?.length, await notes.get('rest')]).toEqual([
    undefined,
    1000,
    'kept',
  ]);
});

test.runIf(redisIsHere)('a frozen Redis is left out, and a restarted one is used again', async () => {
  const redis = await withRedis();
  const warnings = [];
  const state = await open(redis.url, (message) => warnings.push(message));
  redis.child.kill('SIGSTOP');
  await state.cache.set('key', 'own', HOUR);
  expect(await state.cache.get('key')).toBe('own');
  await redis.kill();
  await withRedis(redis.port);
  await vi.waitUntil(async () => (await state.cache.get('key')) === undefined, 30_000);
  expect(warnings).toEqual([expect.stringContaining('Redis cannot be used'), 'Redis is in use again']);
});

test.runIf(redisIsHere)('a note outlives Redis in the process that wrote it', async () => {
  const redis = await withRedis();
  const { notes } = await open(redis.url);
  await notes.set('rest', 'kept', HOUR);
  await notes.set('over', 'gone', HOUR);
  await notes.delete('over');
  await redis.kill();
  expect([await notes.get('rest'), await notes.get('over')]).toEqual(['kept', undefined]);
});

test.runIf(redisIsHere)('a Redis that is 240 ms away is used', async () => {
  const redis = await withRedis();
  const port = await withTcp((socket) => {
    const onward = connect(redis.port, '127.0.0.1').on('error', () => {});
    socket.on('data', (bytes) => setTimeout(() => onward.write(bytes), 240));
    onward.pipe(socket);
  });
  const warnings = [];
  const far = await open(`redis://127.0.0.1:${port}`, (message) => warnings.push(message));
  await far.cache.set('key', 'shared', HOUR);
  expect([await (await open(redis.url)).cache.get('key'), warnings]).toEqual(['shared', []]);
});
