import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { backlogMs, turnToWork, yieldToClients } from '../../src/search/remote/backlog.js';
import { hit, withEngine, withOnefold } from '../helpers/onefold.js';

const SAMPLE = 'api/search?q=green+tea&category=sample';

async function statusGetter(server) {
  const { url } = await withOnefold({ server });
  return async (headers = {}, path = SAMPLE) => (await fetch(url + path, { headers })).status;
}

test('with API keys, a tool needs one, in any of the usual places', async () => {
  const status = await statusGetter({ apiKeys: ['one', 'two'] });
  const good = [{ 'x-api-key': 'one' }, { authorization: 'Bearer two' }, { authorization: `Basic ${btoa('me:one')}` }];
  const bad = [{}, { 'x-api-key': 'on' }, { authorization: 'Bearer ' }];
  expect(await Promise.all([...good, ...bad].map((headers) => status(headers)))).toEqual([
    200, 200, 200, 401, 401, 401,
  ]);
  expect(await status({}, 'healthz')).toBe(200);
});

test('past the rate limit the answer is 429 with Retry-After, whatever address the client claims', async () => {
  const { url } = await withOnefold({ server: { searchesPerMinute: 2 } });
  const search = (n: number) => fetch(url + SAMPLE, { headers: { 'x-forwarded-for': `192.0.2.${n}` } });
  expect([(await search(1)).status, (await search(2)).status]).toEqual([200, 200]);
  const refused = await search(3);
  expect([refused.status, (await refused.json()).error.code]).toEqual([429, 'rate_limited']);
  expect(refused.headers.get('retry-after')).toMatch(/^[1-6]?\d$/);
  expect((await fetch(`${url}healthz`)).status).toBe(200);
});

test('behind a trusted proxy the client is the address that the proxy added, and an IPv6 network is one client', async () => {
  const status = await statusGetter({ searchesPerMinute: 1, trustedProxies: ['loopback'] });
  const statuses = [];
  for (const chain of ['192.0.2.1', '192.0.2.2', '192.0.2.9, 192.0.2.1', '2001:db8::1', '2001:db8::2']) {
    statuses.push(await status({ 'x-forwarded-for': chain }));
  }
  expect(statuses).toEqual([200, 200, 429, 200, 429]);
});

test('under overload the answer is 503 without waiting for the running searches', async () => {
  const gate = new EventTarget();
  const opened = once(gate, 'open');
  const engine = await withEngine(() => opened.then(() => [hit('tea')]));
  const { url } = await withOnefold({
    server: { maxSearches: 2 },
    search: { deadlineMs: 60_000 },
    engines: { a: engine.settings },
  });
  const search = (q: string) => fetch(`${url}api/search?q=${q}`);
  const running = [search('a'), search('b')];
  await vi.waitUntil(() => engine.requests.length === 2, 30_000);
  const refused = await search('c');
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
  gate.dispatchEvent(new Event('open'));
  expect((await Promise.all(running)).map(({ status }) => status)).toEqual([200, 200]);
  expect((await search('d')).status).toBe(200);
});

test('a process that has fallen behind with its reading answers 503 until it has caught up', async () => {
  const status = await statusGetter({});
  let isBusy = true;
  const work = () => isBusy && Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  const read = Promise.all(Array.from({ length: 10_000 }, () => turnToWork().then(work)));
  onTestFinished(() => {
    isBusy = false;
  });
  await vi.waitUntil(() => backlogMs() > 1000, 30_000);
  expect([await status(), await status({}, 'healthz')]).toEqual([503, 200]);
  isBusy = false;
  await read;
  expect(await status()).toBe(200);
});

test('work waits while clients are connecting, but not for ever', async () => {
  let turns = 0;
  let isDone = false;
  yieldToClients();
  const connect = () => {
    turns++;
    yieldToClients();
    if (!isDone) setImmediate(connect);
  };
  setImmediate(connect);
  await turnToWork();
  isDone = true;
  expect(turns).toBeGreaterThan(1);
});
