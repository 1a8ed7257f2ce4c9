import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withServer } from '../helpers/loopback.js';
import { hit, withEngine, withSearcher } from '../helpers/onefold.js';

const tea = [hit('tea')];

/** Moves the calendar clock, by which rests and the cache are measured, and leaves the timers real. */
function clock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);
}

async function oneEngine(answer, search = {}, extra = {}) {
  const engine = await withEngine(answer, extra);
  const searcher = await withSearcher({ engines: { a: engine.settings }, search: { deadlineMs: 60_000, ...search } });
  let count = 0;
  const ask = async (query = `query ${count++}`, rest = {}) => (await searcher.search({ query, ...rest })).engines[0];
  return { ask, requests: engine.requests, status: async (query?) => (await ask(query)).status };
}

describe('the cache', () => {
  test('serves an equal search until its time is up, and no search that differs', async () => {
    const pass = clock();
    const { ask, requests } = await oneEngine(tea);
    await ask('tea');
    expect(await ask(' tea ')).toMatchObject({ status: 'ok', count: 1, cached: true });
    await ask('tea', { safe: 2 });
    await ask('tea', { lang: 'de' });
    pass(301);
    await ask('tea');
    expect(requests).toHaveLength(4);
  });

  test('keeps no failure', async () => {
    const { status, requests } = await oneEngine(({ response }) =>
      requests.length > 1 ? tea : response.writeHead(500).end(),
    );
    expect([await status('tea'), await status('tea')]).toEqual(['error', 'ok']);
  });

  test('when off, still lets equal searches at one time share a request', async () => {
    const { status, requests } = await oneEngine(tea, { cacheSeconds: 0 });
    expect(await Promise.all([status('tea'), status('tea'), status('tea')])).toEqual(['ok', 'ok', 'ok']);
    expect(requests).toHaveLength(1);
    await status('tea');
    expect(requests).toHaveLength(2);
  });

  test('a hurried search does not cut short the request that it shares', async () => {
    let hurried: Promise<{ status: string }>;
    const { ask } = await oneEngine(() => hurried.then(() => tea));
    hurried = ask('tea', { deadlineMs: 1 });
    expect([(await ask('tea')).status, (await hurried).status]).toEqual(['ok', 'timeout']);
  });
});

describe('a blocked engine', () => {
  test('rests longer each time, and starts afresh after an answer', async () => {
    const pass = clock();
    let refuses = true;
    const { status } = await oneEngine(({ response }) => (refuses ? response.writeHead(429).end() : tea));
    for (const seconds of [60, 120, 240]) {
      expect(await status()).toBe('blocked');
      pass(seconds - 1);
      expect(await status()).toBe('resting');
      pass(2);
    }
    refuses = false;
    expect(await status()).toBe('ok');
    refuses = true;
    await status();
    pass(61);
    expect(await status()).toBe('blocked');
  });

  test('counts a burst of refusals once, and is tried again by a single request', async () => {
    const pass = clock();
    const { status, requests } = await oneEngine(({ response }) =>
      requests.length <= 3 ? response.writeHead(403).end() : tea,
    );
    const burst = () => Promise.all([status(), status(), status()]);
    expect(await burst()).toEqual(['blocked', 'blocked', 'blocked']);
    pass(61);
    expect(await burst()).toEqual(['ok', 'resting', 'resting']);
    expect(await burst()).toEqual(['ok', 'ok', 'ok']);
  });

  test.each([
    [429, 5, 'blocked'],
    [429, 7200, 'blocked'],
    [503, 30, 'error'],
  ])('honours HTTP %i with Retry-After: %i', async (code, seconds, refused) => {
    const pass = clock();
    const { status } = await oneEngine(({ response }) => response.writeHead(code, { 'retry-after': seconds }).end());
    expect(await status()).toBe(refused);
    pass(seconds - 1);
    expect(await status()).toBe('resting');
    pass(2);
    expect(await status()).toBe(refused);
  });
});

test("an API's own back-off beside a good answer is obeyed, and the answer is shown and cached", async () => {
  const pass = clock();
  const body = JSON.stringify({ items: [{ title: 'Tea', link: 'https://qa.example/q/1' }], backoff: 10 });
  const { url: baseUrl } = await withServer((_, response) => response.end(body));
  const searcher = await withSearcher({ engines: { stackexchange: { baseUrl } } });
  const status = async (query) => (await searcher.search({ query, category: 'code' })).engines[0].status;
  expect([await status('a'), await status('b'), await status('a')]).toEqual(['ok', 'resting', 'ok']);
  pass(11);
  expect(await status('b')).toBe('ok');
});

test('a paced engine waits for its turn, or says that none was free', async () => {
  const near = await oneEngine(tea, {}, { minIntervalMs: 300 });
  const [, second] = await Promise.all([near.ask(), near.ask()]);
  expect(second.status).toBe('ok');
  expect(second.ms).toBeGreaterThan(250);
  const far = await oneEngine(tea, {}, { minIntervalMs: 600_000 });
  expect([await far.status(), await far.status()]).toEqual(['ok', 'resting']);
  expect(far.requests).toHaveLength(1);
});
