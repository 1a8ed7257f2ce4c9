import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { BIN, runCli, startCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';
import { indexed, numbers, serveSite } from './site.js';

/** A tree in which each page has one link to it, so that one lost link is one lost page or more. */
function serveTree(pages: number) {
  const children = (n) => [3 * n + 1, 3 * n + 2, 3 * n + 3].filter((child) => child < pages);
  return serveSite(Object.fromEntries(numbers(pages).map((n) => [`/${n}`, children(n).map((child) => `/${child}`)])));
}

const argsFor = (sites, ...flags) => ['crawl', ...sites.map(({ url }) => `${url}/0`), '--delay-ms', '0', ...flags];
const inDir = (dir) => ({ env: { ONEFOLD_DATA_DIR: dir } });
const total = (sites, count) => sites.reduce((sum, site) => sum + count(site), 0);

function expectSoundIndex(dir) {
  const db = new Sqlite(join(dir, 'index.sqlite'));
  expect(db.prepare('PRAGMA integrity_check').all()).toEqual([{ integrity_check: 'ok' }]);
  db.exec("INSERT INTO terms (terms) VALUES ('integrity-check')");
  db.close();
}

/** Kills the crawl within a few milliseconds of a random request, which falls in any step of its work. */
async function killAtRandom(args, dir, sites) {
  const { child, ended } = startCli(args, inDir(dir));
  let left = 1 + Math.floor(Math.random() * 16);
  const count = () => --left === 0 && setTimeout(() => child.kill('SIGKILL'), Math.random() * 8);
  for (const { server } of sites) server.on('request', count);
  const { signal, stderr } = await ended;
  for (const { server } of sites) server.off('request', count);
  expect(signal, stderr).toBe('SIGKILL');
}

const KILLS = Number(process.env.CRAWL_KILLS ?? 15);

test(`loses no page to ${KILLS} kills at random moments, and fetches few again`, {
  timeout: KILLS * 20_000,
}, async () => {
  const [dir, pages] = [tempDir(), KILLS * 20];
  const sites = [await serveTree(pages), await serveTree(pages)];
  for (const _ of numbers(KILLS)) await killAtRandom(argsFor(sites), dir, sites);
  const { stdout } = await runCli(argsFor(sites, '--json'), inDir(dir));
  expect(JSON.parse(stdout)).toMatchObject({ ending: 'finished', pages: 2 * pages, failures: [] });
  expect(sites.map((site) => indexed(dir, site).length)).toEqual([pages, pages]);
  // A kill costs at most the one request that each host had open.
  expect(total(sites, (site) => site.asked().length)).toBeLessThanOrEqual(2 * pages + 2 * KILLS);
  expectSoundIndex(dir);
});

test('the page cap counts the pages of killed runs', async () => {
  const [dir, sites] = [tempDir(), [await serveTree(200), await serveTree(200)]];
  const args = argsFor(sites, '--max-pages', '150');
  for (const _ of numbers(2)) await killAtRandom(args, dir, sites);
  await runCli(args, inDir(dir));
  expect(total(sites, (site) => new Set(site.asked()).size)).toBe(150);
  expect(total(sites, (site) => indexed(dir, site).length)).toBe(150);
});

test('a refresh that is killed loses no change', async () => {
  const [dir, site] = [tempDir(), await serveTree(100)];
  await runCli(argsFor([site]), inDir(dir));
  for (const n of numbers(40)) Object.assign(site.routes, { [`/${n + 1}`]: [`/new/${n}`], [`/new/${n}`]: [] });
  for (const n of numbers(10)) delete site.routes[`/${n + 50}`];
  for (const _ of numbers(3)) await killAtRandom(argsFor([site]), dir, [site]);
  await runCli(argsFor([site]), inDir(dir));
  expect(indexed(dir, site)).toEqual(Object.keys(site.routes).sort());
});

test('a killed refresh that displaces pages stays under the cap, and keeps none that it did not ask for', async () => {
  const farm = (path) => (path.startsWith('/farm/') ? numbers(5).map((n) => `${path}${n}`) : undefined);
  const [dir, site] = [tempDir(), await serveSite({ '/0': ['/farm/1'] }, farm)];
  const args = argsFor([site], '--max-pages', '150');
  await runCli(args, inDir(dir));
  for (const n of numbers(5))
    Object.assign(site.routes, { '/0': [...site.routes['/0'], `/new/${n}`], [`/new/${n}`]: [] });
  site.requests.length = 0;
  for (const _ of numbers(3)) await killAtRandom(args, dir, [site]);
  await runCli(args, inDir(dir));
  expect(indexed(dir, site)).toEqual([...new Set(site.asked())].sort());
  expect(indexed(dir, site)).toHaveLength(150);
  expect(indexed(dir, site)).toContain('/new/4');
});

const UNSHARE = ['--map-root-user', '--mount', 'sh', '-c'];
const canMount = spawnSync('unshare', [...UNSHARE, 'mount -t tmpfs none /tmp']).status === 0;
if (!canMount) console.warn('Skipping the test with a full disk: no tmpfs can be mounted in a private namespace here.');

test.skipIf(!canMount).each([200, 1500, 3500])(
  'stops on a full disk of %i KiB, and resumes when there is room',
  async (kib) => {
    const [disk, dir, site] = [tempDir(), tempDir(), await serveTree(100)];
    const script = `mount -t tmpfs -o size=${kib}k none "$ONEFOLD_DATA_DIR" && "$@"; code=$?
    cp -r "$ONEFOLD_DATA_DIR"/. "$COPY"; exit $code`;
    const child = spawn('unshare', [...UNSHARE, script, 'sh', process.execPath, BIN, ...argsFor([site])], {
      env: { ...process.env, ONEFOLD_DATA_DIR: disk, COPY: dir },
    });
    const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect([code, stderr.join('')]).toEqual([1, expect.stringContaining('If the disk is full')]);
    expect((await runCli(argsFor([site]), inDir(dir))).code).toBe(0);
    expect(indexed(dir, site)).toHaveLength(100);
    expect(site.asked().length).toBeLessThanOrEqual(101);
    expectSoundIndex(dir);
  },
);

test('two crawls share one index', async () => {
  const [dir, sites] = [tempDir(), [await serveTree(100), await serveTree(100)]];
  const runs = await Promise.all(sites.map((site) => runCli(argsFor([site]), inDir(dir))));
  expect(runs).toMatchObject([{ code: 0 }, { code: 0 }]);
  expect(sites.map((site) => indexed(dir, site).length)).toEqual([100, 100]);
  expectSoundIndex(dir);
});

test('the same crawl runs once at a time, and Ctrl-C leaves it to be resumed', async () => {
  const [dir, site] = [tempDir(), await serveSite({ '/0': () => {} })];
  const first = startCli(argsFor([site]), { env: { ...inDir(dir).env, ONEFOLD_CRAWL_TIMEOUT_MS: '600000' } });
  await once(site.server, 'request');
  const second = await runCli(argsFor([site]), inDir(dir));
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('already running') });
  first.child.kill('SIGINT');
  expect(await first.ended).toMatchObject({ code: 1, stdout: expect.stringContaining('Interrupted') });
  site.routes['/0'] = [];
  expect(await runCli(argsFor([site]), inDir(dir))).toMatchObject({ code: 0 });
});

test('refuses the state of a newer version', async () => {
  const [dir, site] = [tempDir(), await serveTree(1)];
  await runCli(argsFor([site]), inDir(dir));
  const state = new Sqlite(join(dir, 'crawls', readdirSync(join(dir, 'crawls'))[0], 'state.sqlite'));
  state.exec('PRAGMA user_version = 99');
  state.close();
  expect(await runCli(argsFor([site]), inDir(dir))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('format 99'),
  });
});
