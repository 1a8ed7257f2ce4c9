// fixtures/format-1 is a data folder as format 1 wrote it, each file gzipped: a crawl of SITE that was killed while it
// asked for /black. It stands for what users have on disk, so it is never made anew. A later format adds its own.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { articlePage, prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';
import { crawlInto, readStore, search, serveSite } from './site.js';

const FIXTURE = join(import.meta.dirname, 'fixtures/format-1');
const SITE = 'http://tea.test';
const green = ['Green tea brews at 80 degrees. 龙井绿茶', ...prose('green')];

function unpacked() {
  const names = readdirSync(FIXTURE, { recursive: true }).filter((name) => name.endsWith('.gz'));
  return tempDir(
    Object.fromEntries(names.map((name) => [name.slice(0, -3), gunzipSync(readFileSync(join(FIXTURE, name)))])),
  );
}

test('an index of format 1 is searched, and knows a new copy of one of its pages', () => {
  const dir = unpacked();
  for (const query of ['brewing', '绿茶']) {
    expect(search(dir, query)).toMatchObject([{ url: `${SITE}/green`, otherUrls: [`${SITE}/green-again`] }]);
  }
  const copy = { title: 'Green', paragraphs: [...green, 'Reprinted.'] };
  expect(readStore(dir, (store) => store.put('http://mirror.test/', copy))).toBe('duplicate');
});

test('a half-finished crawl of format 1 is resumed, and then refreshed', async () => {
  const dir = unpacked();
  const links = ['/green', '/green-again', '/black', '/white'];
  const routes = {
    '/': links,
    '/green': articlePage('Green', green),
    '/green-again': articlePage('Green', green),
    '/black': links,
    '/white': [],
    '/news': [],
  };
  // The state is tied to its start URL, so the site stands behind a proxy on whichever port is free.
  const proxy = await serveSite({}, (url) => routes[url.slice(SITE.length)]);
  const run = () => crawlInto(dir, [SITE], { proxy: proxy.url });

  expect(await run()).toMatchObject({ ending: 'finished', pages: 6, failures: [] });
  expect(proxy.requests).toEqual(['/robots.txt', '/black', '/white', '/news'].map((path) => SITE + path));
  expect(await run()).toMatchObject({ ending: 'finished', pages: 6, failures: [] });
  expect(proxy.log.findLast(({ path }) => path === `${SITE}/green`).response.statusCode).toBe(304);
});
