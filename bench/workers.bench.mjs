// A distributed crawl on one machine: how it grows with workers on slow hosts, and what the crawl's own process can take.
// The clock runs from the first request for a page to the last answer. CPU times are of whole processes, start-up included.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { serveSites } from './crawl/sites.mjs';

const quick = process.argv.includes('--quick');
const SLOW = { hosts: 32, pagesEach: quick ? 1 : 6, answerMs: quick ? 100 : 4000, concurrency: 8 };
const FAST = { hosts: 50, pagesEach: quick ? 4 : 100, answerMs: 0, concurrency: 32 };
const BIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const USAGE = new URL('crawl/usage.mjs', import.meta.url).href;

if (spawnSync('redis-server', ['--version']).status !== 0) {
  console.log('Skipped: redis-server is not on the PATH.');
  process.exit();
}

function printed(stream, text) {
  return new Promise((resolve) => stream.on('data', (chunk) => chunk.includes(text) && resolve()));
}

async function startRedis() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const port = String(probe.address().port);
  await once(probe.close(), 'close');
  const child = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '']);
  await printed(child.stdout, 'Ready to accept');
  const cpuMs = () =>
    [
      ...String(execFileSync('redis-cli', ['-p', port, 'INFO', 'cpu'])).matchAll(/used_cpu_(?:sys|user):([\d.]+)/g),
    ].reduce((sum, [, seconds]) => sum + seconds * 1000, 0);
  return { child, cpuMs, url: `redis://127.0.0.1:${port}` };
}

function startOnefold(args, dir, env) {
  const child = spawn(process.execPath, ['--import', USAGE, BIN, ...args], {
    cwd: dir,
    env: { ...process.env, ONEFOLD_DATA_DIR: dir, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  child.stderr.resume();
  return { child, cpuMs: json(child.stdio[3]).then((used) => (used.userCPUTime + used.systemCPUTime) / 1000) };
}

async function measure(workerCount, { hosts, pagesEach, answerMs, concurrency }) {
  const { urls, served } = await serveSites(hosts, pagesEach, answerMs);
  const dir = mkdtempSync(join(tmpdir(), 'onefold-workers-'));
  const redis = await startRedis();
  const env = {
    ONEFOLD_REDIS: redis.url,
    ONEFOLD_CRAWL_ALLOW_PRIVATE: '127.0.0.0/8',
    ONEFOLD_CRAWL_CONCURRENCY: String(concurrency),
  };
  const workers = Array.from({ length: workerCount }, () => startOnefold(['worker'], dir, env));
  try {
    await Promise.all(workers.map(({ child }) => printed(child.stderr, 'Ready')));
    const crawl = startOnefold(['crawl', ...urls, '--distributed', '--delay-ms', '0', '--json'], dir, env);
    const { pages } = await json(crawl.child.stdout);
    if (pages !== hosts * pagesEach) throw new Error(`The crawl got ${pages} pages of ${hosts * pagesEach}.`);
    for (const { child } of workers) child.kill();
    const workersMs = (await Promise.all(workers.map(({ cpuMs }) => cpuMs))).reduce((sum, ms) => sum + ms);
    return {
      perSecond: +((1000 * pages) / (served.lastAt - served.firstAt)).toFixed(1),
      cpu: { crawl: (await crawl.cpuMs) / pages, workers: workersMs / pages, Redis: redis.cpuMs() / pages },
    };
  } finally {
    for (const { child } of [...workers, redis]) child.kill();
    rmSync(dir, { recursive: true });
  }
}

console.log(
  `${SLOW.hosts} hosts take ${SLOW.answerMs} ms for a page of 20 KB. A worker asks ${SLOW.concurrency} at once.`,
);
const rows = [];
for (const workers of [1, 2, 4]) {
  const most = (1000 * workers * SLOW.concurrency) / SLOW.answerMs;
  rows.push({ workers, 'pages a second': (await measure(workers, SLOW)).perSecond, 'at most': most });
}
console.table(rows);

const { perSecond, cpu } = await measure(2, FAST);
console.log(
  `${FAST.hosts} hosts that answer at once, 2 workers: ${perSecond} pages a second, all on this machine's cores.`,
);
const capacityOf = (ms) => ({
  'CPU ms a page': +ms.toFixed(2),
  'pages a second on a core of its own': Math.round(1000 / ms),
});
console.table(Object.fromEntries(Object.entries(cpu).map(([name, ms]) => [name, capacityOf(ms)])));
