import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { runCli, startCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';
import { argsFor, expectSoundIndex, inDir, killAtRandom, serveTree } from './kills.js';
import { indexed, serveSite } from './site.js';

test('a killed crawl goes on, and asks again for no more than the page that was open', async () => {
  const [dir, site] = [tempDir(), await serveTree(60)];
  await killAtRandom(argsFor([site]), dir, [site]);
  expect(await runCli(argsFor([site]), inDir(dir))).toMatchObject({ code: 0 });
  expect(indexed(dir, site)).toHaveLength(60);
  expect(site.asked().length).toBeLessThanOrEqual(61);
});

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
