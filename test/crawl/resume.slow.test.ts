import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { BIN, runCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';
import { argsFor, expectSoundIndex, inDir, killAtRandom, serveTree, total } from './kills.js';
import { indexed, numbers, serveSite } from './site.js';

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
