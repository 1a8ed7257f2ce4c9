import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openStore } from '../../src/local-index/index.js';
import { indexFile } from '../../src/local-index/location.js';
import { merge } from '../../src/merge/merge.js';
import { hit, withEngine, withSearcher } from '../helpers/onefold.js';
import { prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';

function index(dataDir, names) {
  const store = openStore(dataDir);
  for (const name of names) store.put(hit(name).url, { title: name, paragraphs: [`${name} tea`, ...prose(name)] });
  store.close();
}

const urlsOf = (answer) => answer.results.map((result) => result.url);

test('joins general searches once an index exists, and searching creates none', async () => {
  const dataDir = join(tempDir(), 'data');
  const web = await withEngine([hit('green')]);
  const searcher = await withSearcher({ dataDir, engines: { web: web.settings } });
  expect((await searcher.search({ query: 'tea' })).engines).toMatchObject([{ name: 'web' }]);
  expect((await searcher.search({ query: 'tea', engines: ['local'] })).engines).toMatchObject([
    { status: 'empty', message: expect.stringContaining('nothing is indexed') },
  ]);
  expect(existsSync(indexFile(dataDir))).toBe(false);

  index(dataDir, ['green', 'black']);
  const { results } = await searcher.search({ query: 'tea' });
  expect(results.map(({ sources }) => sources.map(({ engine }) => engine).sort())).toEqual([
    ['local', 'web'],
    ['local'],
  ]);
});

test('gives partial matches alone, and beside the web only pages that answer well', async () => {
  const dataDir = tempDir();
  index(dataDir, ['green']);
  const web = await withEngine([hit('black')]);
  const searcher = await withSearcher({ dataDir, engines: { web: web.settings } });
  const query = 'tea plantations of Assam';
  expect(urlsOf(await searcher.search({ query, engines: ['local'] }))).toEqual([hit('green').url]);
  expect(urlsOf(await searcher.search({ query }))).toEqual([hit('black').url]);
});

test('notices an index that was deleted and made again', async () => {
  const dataDir = tempDir();
  const searcher = await withSearcher({ dataDir });
  for (const name of ['green', 'black']) {
    for (const file of readdirSync(dataDir)) rmSync(join(dataDir, file));
    index(dataDir, [name]);
    expect(urlsOf(await searcher.search({ query: 'tea' }))).toEqual([hit(name).url]);
  }
});

test('pages, and limits the time', async () => {
  const dataDir = tempDir();
  index(
    dataDir,
    [...'abcdefghijkl'].map((letter) => letter.repeat(5)),
  );
  const searcher = await withSearcher({ dataDir });
  const pages = await Promise.all([1, 2].map((page) => searcher.search({ query: 'tea', page })));
  expect(pages.map(({ results }) => results.length)).toEqual([10, 2]);
  expect((await searcher.search({ query: 'tea', time: 'week' })).engines).toMatchObject([{ status: 'empty' }]);
});

test('a damaged index is that engine’s error, and its path is not given away', async () => {
  const dataDir = tempDir();
  writeFileSync(indexFile(dataDir), 'no database '.repeat(100));
  const { engines } = await (await withSearcher({ dataDir })).search({ query: 'tea' });
  expect(engines).toMatchObject([{ status: 'error', message: expect.stringMatching(/^The local index is not/) }]);
});

test('two pages that the index holds apart are not folded on their titles and snippets', async () => {
  const dataDir = tempDir();
  const title = 'Late frost ruins a third of the first flush on the hillside farms';
  const lead = 'Tea growers say that two cold nights in April burnt the young shoots, and auction prices have doubled.';
  const store = openStore(dataDir);
  for (const name of ['north', 'south'])
    store.put(`${hit(name).url}story`, { title, paragraphs: [lead, ...prose(name)] });
  store.close();
  const { results } = await (await withSearcher({ dataDir })).search({ query: 'tea' });
  expect(results).toHaveLength(2);
  expect(merge(results.flatMap(({ sources }) => sources))).toHaveLength(1);
});

test('that only the index said "nothing" is an outage', async () => {
  const dataDir = join(tempDir(), 'data');
  index(dataDir, ['green']);
  const web = await withEngine(({ response }) => void response.writeHead(403).end());
  const searcher = await withSearcher({ dataDir, engines: { web: web.settings } });
  expect(await searcher.search({ query: 'submarine' })).toMatchObject({
    engines: [{ status: 'blocked' }, { name: 'local', status: 'empty' }],
    error: { code: 'engines_failed' },
  });
  expect((await searcher.search({ query: 'tea' })).error).toBeUndefined();
});
