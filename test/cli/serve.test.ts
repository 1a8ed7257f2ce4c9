import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BIN, runCli } from '../helpers/cli.js';
import { freePort, withServer } from '../helpers/loopback.js';
import { hit, withEngine } from '../helpers/onefold.js';
import { hasRedis, withRedis } from '../helpers/redis.js';
import { configFile, withServe } from '../helpers/serve.js';

const PATIENT = { deadlineMs: 60_000 };
const search = (url: string, q: string) => fetch(`${url}api/search?q=${q}`);
const workersOf = (pid: number) =>
  execFileSync('pgrep', ['-P', String(pid)], { encoding: 'utf8' })
    .match(/\d+/g)
    .map(Number);

/** Searches from four clients until stopped. `statuses` has 0 for a broken connection. */
function load(url: string) {
  const statuses: number[] = [];
  let running = true;
  let count = 0;
  const clients = Array.from({ length: 4 }, async () => {
    while (running) {
      const answered = search(url, `q${count++}`).then(async (response) => (await response.text()) && response.status);
      statuses.push(await answered.catch(() => 0));
    }
  });
  const more = (target = statuses.length + 40) => vi.waitUntil(() => statuses.length >= target, 60_000);
  async function stop() {
    running = false;
    await Promise.all(clients);
  }
  return { statuses, more, stop };
}

describe.each(['1', '2'])('with %s worker(s)', (workers) => {
  test('a port in use is named once, with no stack trace', async () => {
    const { port } = await withServer(() => {});
    const { code, stderr } = await runCli([
      'serve',
      '--config',
      configFile(),
      '--port',
      String(port),
      '--workers',
      workers,
    ]);
    expect(code).toBe(1);
    expect(stderr.match(new RegExp(`${port}: the port is already in use`, 'g'))).toHaveLength(1);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test.runIf(existsSync('/dev/full')).each(['a full disk', 'a closed pipe'])(
    'a log on %s ends nothing',
    async (log) => {
      const engine = await withEngine(({ query, response }) =>
        query === 'tea' ? [hit('tea')] : void response.writeHead(400).end(),
      );
      const port = await freePort();
      const config = configFile({
        engines: { a: engine.settings },
        search: PATIENT,
        server: { port, logLevel: 'info' },
      });
      const full = openSync('/dev/full', 'w');
      const child = spawn(process.execPath, [BIN, 'serve', '--config', config, '--workers', workers], {
        stdio: ['ignore', 'ignore', log === 'a full disk' ? full : 'pipe'],
      });
      const ended = once(child, 'exit');
      onTestFinished(() => void child.kill());
      closeSync(full);
      child.stderr?.destroy();
      const url = `http://127.0.0.1:${port}/`;
      await vi.waitFor(() => fetch(`${url}healthz`), { timeout: 60_000, interval: 200 });
      const statuses = [];
      for (const q of ['a', 'b', 'c', 'tea']) statuses.push((await search(url, q)).status);
      child.kill();
      expect([statuses, await ended]).toEqual([
        [502, 502, 502, 200],
        [0, null],
      ]);
    },
  );

  test('SIGTERM lets a running search finish, takes no new one, and waits for no unused connection', async () => {
    const gate = new EventTarget();
    const engine = await withEngine(() => once(gate, 'open').then(() => [hit('tea')]));
    const server = await withServe({ engines: { a: engine.settings }, search: PATIENT }, ['--workers', workers]);
    const unused = once(connect(Number(new URL(server.url).port), '127.0.0.1'), 'close');
    const running = search(server.url, 'tea');
    await vi.waitUntil(() => engine.requests.length === 1, 30_000);
    server.child.kill('SIGTERM');
    await vi.waitFor(
      () => expect(fetch(`${server.url}healthz`, { signal: AbortSignal.timeout(2000) })).rejects.toThrow(),
      30_000,
    );
    await unused;
    gate.dispatchEvent(new Event('open'));
    expect((await (await running).json()).results).toHaveLength(1);
    expect((await server.ended).code).toBe(0);
  });
});

test.each([
  { warns: true, host: '0.0.0.0', apiKey: 'key-0123456789' },
  { warns: false, host: '127.0.0.1', apiKey: 'key-0123456789' },
  { warns: false, host: '0.0.0.0' },
  { warns: false, host: '0.0.0.0', apiKey: 'key-0123456789', protectPages: true },
])('an open server with a paid key says so at start: %j', async ({ warns, apiKey, host, protectPages }) => {
  const serper = { baseUrl: 'http://127.0.0.1:9', apiKey };
  const server = await withServe({ engines: { serper }, server: { apiKeys: ['a-long-enough-key'], protectPages } }, [
    '--host',
    host,
  ]);
  server.child.kill();
  const { stderr } = await server.ended;
  expect(/can spend the quota of the key of serper; set .*protectPages/.test(stderr)).toBe(warns);
  expect(stderr).not.toContain('key-0123456789');
});

test('an empty --host is refused, not taken for every address', async () => {
  expect(await runCli(['serve', '--config', configFile(), '--host', ''])).toMatchObject({ code: 2 });
});

test.each([false, true])('with logQueries: %s the log has the query or not', async (logQueries) => {
  const engine = await withEngine(({ response }) => response.writeHead(500).end());
  const server = await withServe({ engines: { a: engine.settings }, server: { logLevel: 'info', logQueries } });
  expect((await search(server.url, 'oolong')).status).toBe(502);
  await vi.waitUntil(() => server.output.stderr.includes('It answered with HTTP 500.'), 30_000);
  expect(server.output.stderr.includes('oolong')).toBe(logQueries);
});

test('a worker killed under load is replaced, whatever the file says by then, and only its own requests are lost', async () => {
  const engine = await withEngine([hit('tea')]);
  const server = await withServe({ engines: { a: engine.settings }, search: PATIENT }, ['--workers', '2']);
  const traffic = load(server.url);
  await traffic.more();
  writeFileSync(
    server.child.spawnargs.find((argument) => argument.endsWith('.yaml')),
    'half: [edited',
  );
  const [victim] = workersOf(server.child.pid);
  process.kill(victim, 'SIGKILL');
  await vi.waitUntil(() => workersOf(server.child.pid).filter((pid) => pid !== victim).length === 2, 30_000);
  await traffic.more();
  await traffic.stop();
  expect(traffic.statuses.filter((status) => status !== 200).length).toBeLessThanOrEqual(8);
  expect(traffic.statuses.slice(-20)).toEqual(Array(20).fill(200));
  expect(await (await fetch(`${server.url}metrics`)).text()).toMatch(/onefold_searches_total\{outcome="ok"\} \d\d/);
});

describe.runIf(hasRedis())('with Redis', () => {
  test('replicas share the cache, the rests, the pacing and the rate limit', async () => {
    const good = await withEngine([hit('tea')]);
    const refusing = await withEngine(({ response }) => response.writeHead(429).end());
    const paced = await withEngine([hit('cup')], { minIntervalMs: 600_000 });
    const engines = { good: good.settings, refusing: refusing.settings, paced: paced.settings };
    const settings = { redis: (await withRedis()).url, engines, search: PATIENT, server: { searchesPerMinute: 3 } };
    const [one, two] = [await withServe(settings), await withServe(settings)];
    await search(one.url, 'tea');
    const reports = async (q: string) => (await (await search(two.url, q)).json()).engines;
    expect(await reports('tea')).toMatchObject([{ cached: true }, { status: 'resting' }, { cached: true }]);
    expect(await reports('milk')).toMatchObject([{ status: 'ok' }, { status: 'resting' }, { status: 'resting' }]);
    expect((await search(one.url, 'tea')).status).toBe(429);
  });

  test('no search fails when Redis is killed under load', async () => {
    const [redis, engine] = [await withRedis(), await withEngine([hit('tea')], { minIntervalMs: 1 })];
    const server = await withServe({
      redis: redis.url,
      engines: { a: engine.settings },
      search: PATIENT,
      server: { searchesPerMinute: 1e6 },
    });
    const traffic = load(server.url);
    await traffic.more();
    await redis.kill();
    await traffic.more();
    await traffic.stop();
    expect(new Set(traffic.statuses)).toEqual(new Set([200]));
  });
});
