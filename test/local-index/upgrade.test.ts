import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../src/local-index/index.js';
import { indexFile } from '../../src/local-index/location.js';
import { Reader } from '../../src/local-index/reader.js';
import { BIN, runCli, startCli } from '../helpers/cli.js';
import { withServer } from '../helpers/loopback.js';
import { prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';
import { answer, SITE } from './fixtures/format-1.mjs';

const FIXTURE = fileURLToPath(new URL('fixtures/format-1', import.meta.url));

/** What the first release left of a killed crawl, with `more` further pages. */
function oldDataDir(more = 0) {
  const names = readdirSync(FIXTURE, { recursive: true }).filter((name) => name.endsWith('.gz'));
  const dataDir = tempDir(
    Object.fromEntries(names.map((name) => [name.slice(0, -3), gunzipSync(readFileSync(join(FIXTURE, name)))])),
  );
  if (more === 0) return dataDir;
  const db = new Sqlite(indexFile(dataDir));
  db.exec('BEGIN');
  for (let id = 100; id < 100 + more; id++) {
    db.exec(`INSERT INTO pages (id, url, reversed_host, site, digest, is_link_list, stored_at)
             VALUES (${id}, 'http://more.example/${id}', 'example.more.', 'more.example', '${id}', 0, 0);
             INSERT INTO texts VALUES (${id}, 'Page ${id}', '${JSON.stringify(prose(`${id}`, 2))}')`);
  }
  db.exec('COMMIT; PRAGMA wal_checkpoint(TRUNCATE)');
  db.close();
  return dataDir;
}

const pathsOf = (hits) => hits.map((hit) => hit.url.slice(SITE.length));
const list = (dataDir) => [
  'index',
  'list',
  '--json',
  '--config',
  join(tempDir({ 'c.yaml': `dataDir: ${dataDir}` }), 'c.yaml'),
];

function expectWhole(dataDir, more = 0) {
  const store = openStore(dataDir);
  const found = (text) => pathsOf(store.search({ text }));
  expect(store.sites().map(({ pages, duplicates }) => [pages, duplicates])).toEqual([
    [5, 2],
    ...(more ? [[more, 0]] : []),
  ]);
  expect(['valve_open', 'valve_shut', 'auction', 'kandy', '代理', 'strasse'].map((text) => found(text)[0])).toEqual([
    ...['/open', '/shut', '/story', '/reprint', '/zh', '/zh'],
  ]);
  expect(found('boiler pump').sort()).toEqual(['/open', '/shut']);
  expect(store.validators(`${SITE}/open`)).toEqual({ etag: '"1"' });
  for (let id = 100; id < 100 + more; id += 97)
    expect(store.search({ text: `page ${id}` })[0].title).toBe(`Page ${id}`);
  store.close();
}

test('format 1 opens whole, its wrongly joined pages come apart, and its copies stay joined', () => {
  const dataDir = oldDataDir();
  const old = new Sqlite(indexFile(dataDir));
  expect(old.prepare('SELECT url FROM pages WHERE original IS NOT NULL').pluck().all()).toContain(`${SITE}/shut`);
  old.close();
  expectWhole(dataDir);
});

test('a killed crawl of format 1 goes on, and fetches nothing twice', async () => {
  const dataDir = oldDataDir();
  const proxy = await withServer(answer);
  const cwd = tempDir({ 'onefold.yaml': `dataDir: ${dataDir}\nproxy: ${proxy.url}` });
  const { code, stderr } = await runCli(['crawl', SITE, '--delay-ms', '0'], { cwd });
  expect([code, stderr]).toEqual([0, expect.stringContaining('upgraded 7/7 pages')]);
  expect(proxy.requests.filter((url) => !/robots|sitemap/.test(url))).toEqual([`${SITE}/late`]);
  const store = openStore(dataDir);
  expect(pathsOf(store.search({ text: 'samovar OR auction' })).sort()).toEqual(['/late', '/story']);
  store.close();
});

test('an upgrade that is killed goes on, and an older Onefold cannot write meanwhile', async () => {
  const dataDir = oldDataDir(2000);
  const { child, output, ended } = startCli(list(dataDir));
  while (!output.stderr.includes('pages')) await once(child.stderr, 'data');
  child.kill('SIGKILL');
  await ended;
  const old = new Sqlite(indexFile(dataDir));
  expect(() => old.exec('DELETE FROM texts')).toThrow('a newer Onefold is upgrading');
  old.close();
  const both = await Promise.all([runCli(list(dataDir)), runCli(list(dataDir))]);
  expect(both).toMatchObject([{ code: 0 }, { code: 0 }]);
  expectWhole(dataDir, 2000);
});

test.skipIf(process.platform === 'win32')('an upgrade that runs out of room says so, and loses nothing', () => {
  const dataDir = oldDataDir(1000);
  const blocks = Math.ceil((1.5 * statSync(indexFile(dataDir)).size) / 512);
  const limited = ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', process.execPath, BIN, ...list(dataDir)];
  const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot write .*index\.sqlite: the disk is full/)]);
  expectWhole(dataDir, 1000);
});

test('a server answers from the old tables while a thread upgrades them', async () => {
  const reader = new Reader(indexFile(oldDataDir()));
  onTestFinished(() => reader.close());
  const found = async (text, waitMs = 0) => pathsOf(await reader.search({ text }, performance.now() + waitMs));
  const texts = ['the auction', 'valve_shut', '代理服务器', 'auction -frost', 'auction site:a.example', 'strasse'];
  expect(await Promise.all(texts.map((text) => found(text)))).toEqual([['/story'], ['/shut'], ['/zh'], [], [], []]);
  await expect.poll(() => found('strasse', 5000), { timeout: 100_000 }).toEqual(['/zh']);
});
