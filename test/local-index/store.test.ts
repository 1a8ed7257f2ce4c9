import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Sqlite from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../src/local-index/index.js';
import { indexFile } from '../../src/local-index/location.js';
import { keyOf } from '../../src/local-index/names.js';
import { digestOf } from '../../src/local-index/placement.js';
import { FORMAT } from '../../src/local-index/schema.js';
import { encodeStream } from '../../src/local-index/stream.js';
import { piecesOf, searchableText } from '../../src/local-index/tokens.js';
import { prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';

const [A, B, C] = ['a', 'b', 'c'].map((name) => `https://${name}.example/page`);
const page = (seed, last) => ({ title: seed, paragraphs: [...prose(seed), last] });

function setUp(dir = tempDir()) {
  const store = openStore(dir);
  onTestFinished(() => store.close());
  return { dir, store, found: (text) => store.search({ text }).map((hit) => hit.url) };
}

test('put says what it did, and keeps the latest validators', () => {
  const { store, found } = setUp();
  expect(store.validators(A)).toBeUndefined();
  expect(store.put(A, page('tea', 'old'), { etag: '"1"' })).toBe('new');
  expect(store.put(A, page('tea', 'old'), { lastModified: 'Monday' })).toBe('unchanged');
  expect(store.validators(A)).toEqual({ lastModified: 'Monday' });
  expect(store.put(A, page('tea', 'fresh'))).toBe('changed');
  expect([found('old'), found('fresh')]).toEqual([[], [A]]);
  expect([store.remove(A), store.remove(A), found('tea')]).toEqual([true, false, []]);
});

test('a near-duplicate is stored once and found once, and by its own words too', () => {
  const { dir, store, found } = setUp();
  store.put(A, page('tea', 'original'));
  expect(store.put(B, page('tea', 'reprinted'))).toBe('duplicate');
  expect(store.search({ text: 'tea' })).toMatchObject([{ url: A, otherUrls: [B] }]);
  expect([found('reprinted'), found('tea site:b.example')]).toEqual([[B], [B]]);
  expect(found(`tea -${prose('tea')[0].split(' ')[0]}`)).toEqual([]);
  expect(store.sites()).toMatchObject([
    { site: 'a.example', pages: 1, duplicates: 0 },
    { site: 'b.example', pages: 0, duplicates: 1 },
  ]);
  const texts = new Sqlite(indexFile(dir)).prepare('SELECT paragraphs FROM page_texts').pluck().all();
  expect(texts.filter((text) => text.includes(prose('tea')[0]))).toHaveLength(1);
});

test('the address that the kept page calls canonical is shown', () => {
  const { store, found } = setUp();
  for (const url of [A, B]) store.put(url, { ...page('tea', 'end'), canonical: B });
  expect(found('tea')).toEqual([B]);
});

test('short pages are duplicates only if they are equal, and empty ones never', () => {
  const { store } = setUp();
  const texts = [['Part one.'], ['Part two.'], ['Part one.'], [], []];
  const outcomes = texts.map((paragraphs, at) => store.put(`${A}/${at}`, { title: 'Tea', paragraphs }));
  expect(outcomes).toEqual(['new', 'new', 'duplicate', 'new', 'new']);
});

test.each([
  ['is removed', (store) => store.remove(A)],
  ['becomes another text', (store) => store.put(A, page('coffee', 'roast'))],
])('duplicates stay, with their own words, when the kept page %s', (_, change) => {
  const { store, found } = setUp();
  store.put(A, page('tea', 'original'));
  store.put(B, page('tea', 'reprinted'));
  store.put(C, page('tea', 'mirrored'));
  change(store);
  expect(store.search({ text: 'tea' })).toMatchObject([{ url: C, otherUrls: [B] }]);
  expect([found('original'), found('reprinted'), found('mirrored')]).toEqual([[], [B], [C]]);
});

test('after any puts and removals, each text is found once, under all its URLs and no others', () => {
  const { store } = setUp();
  const seeds = ['tea', 'coffee', 'cocoa'];
  const stored = new Map();
  const step = fc.tuple(fc.nat(5), fc.option(fc.constantFrom(...seeds), { freq: 4 }), fc.constantFrom('x', 'y', 'z'));
  fc.assert(
    fc.property(step, ([number, seed, last]) => {
      const url = `${A}/${number}`;
      if (seed) store.put(url, page(seed, last));
      else store.remove(url);
      stored.set(url, seed);
      for (const text of seeds) {
        const urls = [...stored.keys()].filter((key) => stored.get(key) === text).sort();
        const hits = store.search({ text }).map((hit) => [hit.url, ...hit.otherUrls].sort());
        expect(hits).toEqual(urls.length > 0 ? [urls] : []);
      }
    }),
    { numRuns: 400, endOnFailure: true },
  );
});

test('the URLs of a site can be removed while they are listed', () => {
  const { store } = setUp();
  store.transaction(() => {
    for (let n = 0; n < 1100; n++) store.put(`${A}/${n}`, { title: 'Tea', paragraphs: ['The same.'] });
    store.put(B, page('coffee', 'end'));
    for (const url of store.urls('a.example')) store.remove(url);
  });
  expect(store.sites()).toMatchObject([{ site: 'b.example', pages: 1 }]);
});

test('another connection opens and searches during a write, and sees only what is committed', () => {
  const { dir, store, found } = setUp();
  store.put(A, page('tea', 'drink'));
  const reader = setUp(dir);
  expect(reader.found('drink')).toEqual([A]);
  const write = () => {
    store.put(B, page('coffee', 'drink'));
    expect(setUp(dir).found('drink')).toEqual([A]);
    throw new Error('stopped');
  };
  expect(() => store.transaction(write)).toThrow('stopped');
  expect(found('drink')).toEqual([A]);
  store.put(C, page('cocoa', 'drink'));
  expect(reader.found('drink')).toHaveLength(2);
});

test('waits for another process that is creating the file', async () => {
  const dir = tempDir();
  const script = `const file = new (require('libsql'))(process.argv[1]);
    file.exec('BEGIN IMMEDIATE'); console.log('locked'); setTimeout(() => file.exec('ROLLBACK'), 300)`;
  await once(spawn(process.execPath, ['-e', script, indexFile(dir)]).stdout, 'data');
  expect(setUp(dir).store.sites()).toEqual([]);
});

test.each([
  ['PRAGMA user_version = 3', /format 3, written by a newer Onefold/],
  ['PRAGMA application_id = 7', /is not a Onefold index/],
])('a file with %s is refused', (pragma, message) => {
  const { dir } = setUp();
  new Sqlite(indexFile(dir)).exec(pragma);
  expect(() => openStore(dir)).toThrow(message);
});

test('a file that is no database is refused and left alone', () => {
  const content = 'Notes of mine. '.repeat(100);
  const dir = tempDir({ 'index.sqlite': content });
  expect(() => openStore(dir)).toThrow(/is not a Onefold index/);
  expect(readFileSync(indexFile(dir), 'utf8')).toBe(content);
});

test('what format 2 stores does not change: a change here needs a new format', () => {
  const pieces = piecesOf('Ｔeas 綠茶好，第3章 Node.js 3.12 c++ Straße зелёного المَدْرَسَة มะม่วง 박물관');
  expect(FORMAT).toBe(2);
  expect(searchableText(pieces)).toMatchInlineSnapshot(
    `"tea 绿 茶 好 第 3 章 node js 3 12 c++ strass зелен مدرسه มะ ะม ม่ ่ว วง 박 물 관  绿茶 茶好   nodej 3.12 박물 물관"`,
  );
  expect([
    digestOf(page('tea', '綠茶')),
    keyOf(['tea']),
    ...encodeStream(piecesOf('e-mail'), [[]], new Set([0])),
  ]).toMatchInlineSnapshot(`
    [
      "G0E8R6WW65CJqyL92ldl-7",
      "=1gykck6be7l",
      2111704694,
      1645009156,
      1714461823,
      2,
    ]
  `);
});
