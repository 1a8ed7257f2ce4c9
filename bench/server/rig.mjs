// What the benchmarks of the running server share. They read /proc, so they need Linux.
// They take `--data=FOLDER` with the engines' saved pages, `--plain` to send those uncompressed, and `--quick`.
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { builtInEngines } from '../../dist/engines/index.js';
import { dataFolder } from '../data.mjs';

export const CAPTURES = dataFolder('captures');
export const CHINESE_PAGES = {
  baidu: 'baidu/ip-lookup-fullsize-2024.html',
  sogou: 'sogou/dazhuzai-2025.html',
  so360: 'so360/rbtree-p1-2026.html',
};
export const PAGES = {
  bing: 'bing/javascript-tutorial-full.html',
  brave: 'brave/javascript-tutorial.html',
  mojeek: 'mojeek/javascript-tutorial.html',
  yahoo: 'yahoo/javascript-tutorial.html',
};
export const QUICK = process.argv.includes('--quick');
export const PLAIN = process.argv.includes('--plain');
const BIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const MS_A_TICK = 10;

const cleanUps = [];
process.on('exit', () => {
  for (const cleanUp of cleanUps.reverse()) cleanUp();
});

function skip(reason) {
  console.log(`Skipped: ${reason}.`);
  process.exit();
}

/** Ends `child` with this process, however that ends. */
export function owned(child) {
  cleanUps.push(() => child.kill());
  return child;
}

export function scratchFile(name, content) {
  const dir = mkdtempSync(join(tmpdir(), 'onefold-bench-'));
  cleanUps.push(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  writeFileSync(join(dir, name), content);
  return join(dir, name);
}

export async function startReplay() {
  if (!CAPTURES) skip('give --data=FOLDER, with the saved pages');
  if (!existsSync('/proc/self/stat')) skip('it needs Linux');
  const child = owned(fork(new URL('replay.mjs', import.meta.url), process.argv.slice(2)));
  const [all] = await once(child, 'message');
  const urlsOf = (pages) => Object.fromEntries(Object.keys(pages).map((engine) => [engine, all[engine]]));
  return {
    urls: urlsOf(PAGES),
    chineseUrls: urlsOf(CHINESE_PAGES),
    served: async () => child.send('served') && (await once(child, 'message'))[0],
  };
}

let marks = 0;

/** Each search has a mark of its own, as an operator, so that none shares another's requests. */
export const freshQuery = (words = 'javascript tutorial') => `${words} -n${++marks}`;

/** `onefold serve` on the replayed engines. `startMs` is from the spawn to the first answer of /healthz. */
export async function startOnefold(urls, search = {}) {
  const engines = Object.entries(urls).map(([name, baseUrl]) => [name, { baseUrl, minIntervalMs: 0 }]);
  const others = builtInEngines.map(({ name }) => [name, { enabled: false }]);
  const settings = {
    server: { port: 0, logLevel: 'error' },
    dataDir: 'data',
    search,
    engines: Object.fromEntries([...others, ...engines]),
  };
  const file = scratchFile('onefold.yaml', JSON.stringify(settings));
  const started = performance.now();
  const child = owned(
    spawn(process.execPath, [BIN, 'serve', '--config', file], { stdio: ['ignore', 'ignore', 'pipe'] }),
  );
  const [line] = await once(child.stderr, 'data');
  const base = String(line).match(/listening on (\S+)/)?.[1];
  if (!base) throw new Error(String(line));
  child.stderr.pipe(process.stderr);
  await timed(`${base}healthz`);
  const urlOf = (q, asked = urls) =>
    `${base}api/search?${new URLSearchParams({ q, engines: Object.keys(asked).join() })}`;
  const stop = () => child.kill() && once(child, 'exit');
  return { pid: child.pid, startMs: performance.now() - started, urlOf, stop };
}

const agent = new Agent({ keepAlive: true });

export async function timed(url) {
  const started = performance.now();
  const [response] = await once(get(url, { agent }), 'response');
  const body = await buffer(response);
  return { ms: performance.now() - started, status: response.statusCode, json: () => JSON.parse(body) };
}

/** Calls `one` `count` times from `clients` callers, and gives what it returned. */
export async function drive(count, clients, one) {
  const values = [];
  let left = count;
  const client = async () => {
    while (left-- > 0) values.push(await one());
  };
  await Promise.all(Array.from({ length: clients }, client));
  return values;
}

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const round = (value, digits = 1) => Number(value.toFixed(digits));

const proc = (pid, name) => readFileSync(`/proc/${pid}/${name}`, 'utf8');
export const childrenOf = (pid) => proc(pid, `task/${pid}/children`).match(/\d+/g) ?? [];
export const residentMb = (pid, field = 'VmRSS') => Number(proc(pid, 'status').match(`${field}:\\s+(\\d+)`)[1]) / 1024;

/** User and system time of all the process's threads. */
export function cpuMs(pid) {
  const fields = proc(pid, 'stat').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * MS_A_TICK;
}

export function socketsOf(pid) {
  const isSocket = (fd) => {
    try {
      return readlinkSync(`/proc/${pid}/fd/${fd}`).startsWith('socket:');
    } catch {
      return false; // Closed since the listing.
    }
  };
  return readdirSync(`/proc/${pid}/fd`).filter(isSocket).length;
}
