import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect } from 'vitest';
import { startCli } from '../helpers/cli.js';
import { numbers, serveSite } from './site.js';

/** A tree in which each page has one link to it, so that one lost link is one lost page or more. */
export function serveTree(pages: number) {
  const children = (n) => [3 * n + 1, 3 * n + 2, 3 * n + 3].filter((child) => child < pages);
  return serveSite(Object.fromEntries(numbers(pages).map((n) => [`/${n}`, children(n).map((child) => `/${child}`)])));
}

export const argsFor = (sites, ...flags) => [
  'crawl',
  ...sites.map(({ url }) => `${url}/0`),
  '--delay-ms',
  '0',
  ...flags,
];
export const inDir = (dir) => ({ env: { ONEFOLD_DATA_DIR: dir } });
export const total = (sites, count) => sites.reduce((sum, site) => sum + count(site), 0);

export function expectSoundIndex(dir) {
  const db = new Sqlite(join(dir, 'index.sqlite'));
  expect(db.prepare('PRAGMA integrity_check').all()).toEqual([{ integrity_check: 'ok' }]);
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE sql LIKE '%USING fts5%'").all();
  expect(tables).not.toEqual([]);
  for (const { name } of tables) db.exec(`INSERT INTO ${name} (${name}) VALUES ('integrity-check')`);
  db.close();
}

/** Kills the crawl within a few milliseconds of a random request, which falls in any step of its work. */
export async function killAtRandom(args, dir, sites) {
  const { child, ended } = startCli(args, inDir(dir));
  let left = 1 + Math.floor(Math.random() * 16);
  const count = () => --left === 0 && setTimeout(() => child.kill('SIGKILL'), Math.random() * 8);
  for (const { server } of sites) server.on('request', count);
  const { signal, stderr } = await ended;
  for (const { server } of sites) server.off('request', count);
  expect(signal, stderr).toBe('SIGKILL');
}
