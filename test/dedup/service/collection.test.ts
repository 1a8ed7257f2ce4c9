import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import Sqlite from 'libsql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkDocument } from '../../../src/dedup/service/document.js';
import { collectionFile } from '../../../src/dedup/service/location.js';
import { read } from '../../../src/dedup/service/reading.js';
import { Store } from '../../../src/dedup/service/store.js';
import { openDedup } from '../../../src/index.js';
import { articlePage, prose } from '../../helpers/prose.js';
import { tempDir } from '../../helpers/temp.js';
import { chinese, EDITS, english, textOf } from '../articles.js';

const SETTINGS = [{ method: 'passages' }, { method: 'simhash' }, { method: 'simhash', index: 'probabilistic' }];

const article = (seed: string) => prose(seed, 12).join('\n\n');
const reprint = (seed: string) => `${article(seed)}\n\nReprinted with permission.`;

async function withCollection(settings = {}, dataDir = tempDir()) {
  const collection = await openDedup({ name: 'news', dataDir, ...settings });
  onTestFinished(collection.close);
  return collection;
}

/** A store in this thread, which opens far sooner than a collection. */
function withStore({ method, index = 'exact' }, file = collectionFile(tempDir(), 'news')) {
  const store = new Store(file, { method, index });
  onTestFinished(() => store.close());
  const check = async (document) => store.check(await read({ document: checkDocument(document), method }));
  const original = async (id, text, add?) => (await check({ id, text, add })).duplicateOf;
  return { store, file, check, original };
}

describe.each(SETTINGS)('%o', (settings) => {
  test.each([english, chinese])('tells a reprint from another article on the event', async (language) => {
    const { check } = withStore(settings);
    const send = (id, page) => check({ id, title: page.title, text: textOf(page) });
    expect(await send('first', language.article)).toEqual({ id: 'first', duplicateOf: null });
    expect(await send('equal', language.article)).toEqual({ id: 'equal', duplicateOf: 'first', why: 'the same words' });
    for (const edit of ['moved paragraphs', 'changed words']) {
      expect(await send(edit, EDITS[edit](language))).toMatchObject({
        duplicateOf: 'first',
        why: expect.stringMatching(/^about \d+%/),
      });
    }
    expect((await send('other', language.sameEvent)).duplicateOf).toBeNull();
  });

  test('replaces an id that comes again, which is never its own duplicate', async () => {
    const { original } = withStore(settings);
    for (const text of [article('a'), article('a'), reprint('a'), article('b')]) {
      expect(await original('one', text)).toBeNull();
    }
    expect(await original('two', article('a'))).toBeNull();
    expect(await original('three', reprint('b'))).toBe('one');
  });

  test('forgets the old text of an id that has become a duplicate', async () => {
    const { original } = withStore(settings);
    await original('a', article('a'));
    await original('b', article('b'));
    expect(await original('b', reprint('a'))).toBe('a');
    expect(await original('c', article('b'))).toBeNull();
  });

  test('changes nothing where add is false', async () => {
    const { original } = withStore(settings);
    await original('a', article('a'));
    expect(await original('a', article('b'), false)).toBeNull();
    expect(await original('b', reprint('a'), false)).toBe('a');
    expect(await original('c', article('b'))).toBeNull();
  });

  test('forgets, and keeps no duplicate', async () => {
    const { store, original } = withStore(settings);
    await original('a', article('a'));
    await original('copy', reprint('a'));
    expect(['copy', 'a', 'a'].map((id) => store.forget(id))).toEqual([false, true, false]);
    expect(await original('b', reprint('a'))).toBeNull();
  });

  test('sees what another connection adds and forgets, and what was there before it opened', async () => {
    const first = withStore(settings);
    for (let at = 0; at < 20; at++) await first.original(at, article(`${at}`));
    const second = withStore(settings, first.file);
    expect(await second.original('x', reprint('7'))).toBe(7);
    // Past the newest few, which are only scanned.
    for (let at = 20; at < 300; at++) await first.original(at, article(`${at}`));
    first.store.forget('7');
    const found = [7, 25, 299].map((at) => second.original('x', reprint(`${at}`), false));
    expect(await Promise.all(found)).toEqual([null, 25, 299]);
  }, 60_000);

  test('takes a short text by its words, and never an empty one or an error page', async () => {
    const { check, original } = withStore(settings);
    await original('a', 'The harbour bridge reopened to traffic on Monday morning.');
    expect(await original('b', 'the harbour bridge reopened to traffic on Monday morning')).toBe('a');
    expect(await original('c', 'The harbour bridge reopened to traffic on Friday morning.')).toBeNull();
    const notice = 'Sorry, the page you were looking for could not be found on this site. Try the search box above.';
    for (const [text, cause] of [
      [' ', 'no text'],
      [notice, 'an error page'],
    ]) {
      await original('d', text);
      expect(await check({ id: 'e', text })).toMatchObject({ duplicateOf: null, why: expect.stringContaining(cause) });
    }
  });

  test.each([
    [{ text: 'Bridge reopens' }, { text: 'Bridge closes' }],
    [{ text: '港口大桥恢复通车' }, { text: '港口大桥暂停通车' }],
    [{ text: '👍' }, { text: '👎' }],
    [{ title: 'Bridge reopens', text: '' }, { title: 'Ferry stops' }],
    [{ title: 'Bridge reopens', text: 'Read more' }, { title: 'Ferry stops' }],
    [{ html: '<a href="/item/aB">Comments</a>' }, { html: '<a href="/item/Ab">Comments</a>' }],
    [{ title: 'New bridge opens in May', text: 'It has been under construction since 2019.' }, { text: 'It is late.' }],
    ...[
      ['+5%', '-5%'],
      ['-5 to 3', '5 to -3'],
      ['$9', '€9'],
      ['C++', 'C#'],
    ].map((signs) => signs.map((sign) => ({ text: `The one thing that changed in our report today is ${sign}` }))),
  ])('a short item repeats only its equal: %j', async (item, change) => {
    const { check } = withStore(settings);
    expect(await check({ id: 'a', ...item })).toEqual({ id: 'a', duplicateOf: null });
    expect((await check({ id: 'b', ...item })).duplicateOf).toBe('a');
    expect((await check({ id: 'a', ...item })).duplicateOf).toBeNull();
    expect((await check({ id: 'c', ...item, ...change })).duplicateOf).toBeNull();
  });

  test.each(['Harbour Times', 'Harbour Times | Local News', 'Page not found - The Daily Harbour Times'])(
    'the title %j does not make an error page an item',
    async (title) => {
      const { check } = withStore(settings);
      const page = { title, text: 'Sorry, the page you were looking for could not be found on this site.' };
      await check({ id: 'a', ...page });
      expect((await check({ id: 'b', ...page })).duplicateOf).toBeNull();
    },
  );

  test('the library finds a text in a page, and one of many at once is new', async () => {
    const collection = await withCollection(settings);
    const { title, paragraphs } = english.article;
    const forms = [{ html: articlePage(title, paragraphs) }, { title, text: paragraphs.join('\r\n') }];
    const verdicts = await Promise.all([0, 1, 2, 3, 4, 5].map((id) => collection.check({ id, ...forms[id % 2] })));
    const [first, ...others] = verdicts.filter(({ duplicateOf }) => duplicateOf === null);
    expect(others).toEqual([]);
    expect(verdicts.filter(({ duplicateOf }) => duplicateOf === first.id)).toHaveLength(5);
    expect(await collection.forget(first.id)).toBe(true);
  });
});

test('finds an equal page among very many of one template', async () => {
  const { check } = withStore({ method: 'passages' });
  const page = (at: number) => ({
    title: `SPI_call_${at} - Manual`,
    text: `${article('template')} See SPI_call_${at}.`,
  });
  for (let at = 0; at < 60; at++) expect((await check({ id: at, ...page(at) })).duplicateOf).toBeNull();
  expect((await check({ id: 'again', ...page(3) })).duplicateOf).toBe(3);
});

test('simhash does not take the same words in another order for a copy', async () => {
  const { original } = withStore({ method: 'simhash' });
  await original('a', article('a'));
  expect(await original('b', article('a').split(/\s+/).reverse().join(' '))).toBeNull();
});

test.each(['exact', 'probabilistic'])(
  '%s tables that are built anew keep every document',
  async (index) => {
    const { file, original } = withStore({ method: 'simhash', index });
    await original('before', article('a'));
    new Sqlite(file).exec(`
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT 51000)
    INSERT INTO documents (id, id_is_number, sketch) SELECT n, 1, iif(n % 100, randomblob(72), NULL) FROM numbers`);
    await original('between', article('b'));
    await original('after', article('c'));
    const found = ['a', 'b', 'c', 'd'].map((seed) => original('copy', reprint(seed), false));
    expect(await Promise.all(found)).toEqual(['before', 'between', 'after', null]);
  },
  60_000,
);

test('leaves no key of a forgotten document', async () => {
  const { store, file, original } = withStore({ method: 'passages' });
  const countKeys = () => new Sqlite(file).prepare('SELECT count(*) AS keys FROM keys').get().keys;
  await original('a', article('a'));
  await original('a', article('b'));
  expect(countKeys()).toBe(32);
  store.forget('a');
  expect(countKeys()).toBe(0);
});

test('what format 1 stores of a document does not change', async () => {
  const hash = createHash('sha256');
  for (const method of ['passages', 'simhash']) {
    const { file, check } = withStore({ method });
    for (const { article: page } of [english, chinese]) await check({ id: page.title, ...page, text: textOf(page) });
    const rows = 'SELECT hex(digest), hex(sketch) FROM documents UNION ALL SELECT key, row FROM keys';
    hash.update(JSON.stringify(new Sqlite(file).prepare(rows).raw().all()));
  }
  expect(hash.digest('hex').slice(0, 16)).toBe('96757eb7e88a76b4');
});

test('closing waits for the calls under way, and later ones are refused', async () => {
  const dataDir = tempDir();
  const collection = await withCollection({}, dataDir);
  const pending = collection.check({ id: 'a', html: articlePage('A', prose('a', 12)) });
  await collection.close();
  expect((await pending).duplicateOf).toBeNull();
  await expect(collection.forget('a')).rejects.toThrow('closed');
  expect(await (await withCollection({}, dataDir)).forget('a')).toBe(true);
});

test.each([
  [undefined, 'one document'],
  [[], 'one document'],
  [{ text: 'a' }, '"id"'],
  [{ id: '', text: 'a' }, '"id"'],
  [{ id: 2 ** 53, text: 'a' }, '"id"'],
  [{ id: 'a\0b', text: 'a' }, 'NUL'],
  [{ id: '\ud800', text: 'a' }, 'surrogate'],
  [{ id: '茶'.repeat(700), text: 'a' }, '2048 bytes'],
  [{ id: 'a' }, 'no "text" or "html"'],
  [{ id: 'a', text: ['a'] }, '"text" must be a string'],
  [{ id: 'a', text: 'a', add: 'false' }, '"add"'],
])('refuses a wrong document (%#)', (document, cause) => {
  expect(() => checkDocument(document)).toThrow(cause);
});

test.each([
  [{ name: undefined }, '"name" is missing'],
  [{ name: '../news' }, 'letters, digits'],
  [{ method: 'minhash' }, 'passages or simhash'],
  [{ index: 'probabilistic' }, 'without the method simhash'],
])('refuses the options %o', async (options, cause) => {
  const refusal = { code: 'bad_config', message: expect.stringContaining(cause) };
  await expect(withCollection(options)).rejects.toMatchObject(refusal);
});

describe('a file that cannot be used is named, with what to do, and left as it is', () => {
  const overwrite = (at: number, bytes: Buffer) => (file: Buffer) =>
    Buffer.concat([file.subarray(0, at), bytes, file.subarray(at + bytes.length)]);
  const same = (file: Buffer) => file;

  test.each([
    ['another method', same, { method: 'simhash' }, /made with the method passages.*Set the method back/],
    ['a newer format', overwrite(63, Buffer.of(2)), {}, /format 2, written by a newer Onefold.*Upgrade/],
    ["another program's", overwrite(68, Buffer.alloc(4)), {}, /not a Onefold collection.*backup/],
    ['no database', () => Buffer.from('notes '.repeat(100)), {}, /not a Onefold collection.*backup/],
    ['cut short', (file) => file.subarray(0, 8192), {}, /is damaged.*backup/],
    ['damaged further in', overwrite(8192, Buffer.alloc(16_384, 0xff)), {}, /is damaged.*backup/],
    // SQLite takes this byte as it takes a file's permissions, which do not bind root.
    ['read-only', overwrite(18, Buffer.of(3)), {}, /read-only.*Give this user/],
  ])('%s', async (_, change, settings, words) => {
    const made = withStore({ method: 'passages' });
    await made.original('a', article('a'));
    new Sqlite(made.file).exec('PRAGMA wal_checkpoint(TRUNCATE)');
    const bytes = change(readFileSync(made.file));
    const dataDir = tempDir({ 'dedup/news.db': bytes });
    const file = collectionFile(dataDir, 'news');

    const use = async () => (await withCollection(settings, dataDir)).check({ id: 'b', text: article('b') });
    const error = await use().catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'collection_unavailable', message: expect.stringMatching(words) });
    expect(error.message).toContain(file);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });
});
