import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Drum } from '../../src/crawl/seen/drum.js';
import { BUCKET_KEYS } from '../../src/crawl/seen/sizes.js';
import { keyOf } from '../../src/crawl/seen/url-key.js';
import { Veuniq } from '../../src/crawl/seen/veuniq.js';
import { tempDir } from '../helpers/temp.js';

async function check(seen, urls) {
  seen.add(urls, (index) => urls[index]);
  const fresh = [];
  await seen.drain(async (blocks) => {
    for (const notes of blocks) fresh.push(...notes);
  });
  return fresh.sort();
}

const urlsFrom = (first, count) => Array.from({ length: count }, (_, n) => `http://a.test/页/${first + n}`).sort();

describe.each([Drum, Veuniq])('%o', (Method) => {
  test('agrees with a Set, whatever the batches and however often it is reopened', async () => {
    const url = fc.tuple(fc.nat(5), fc.nat(30)).map(([site, page]) => `http://s${site}.test/${page}`);
    const batches = fc.array(fc.tuple(fc.array(url, { maxLength: 60, size: 'max' }), fc.boolean()));
    const property = fc.asyncProperty(batches, async (steps) => {
      const dir = tempDir();
      const known = new Set();
      let seen = new Method(dir);
      for (const [urls, reopen] of steps) {
        if (reopen) seen = new Method(dir);
        expect(await check(seen, urls)).toEqual([...new Set(urls)].filter((each) => !known.has(each)).sort());
        for (const each of urls) known.add(each);
      }
    });
    await fc.assert(property, { numRuns: 15 });
  });

  test('checks batches that are larger than its buffers', async () => {
    const dir = tempDir();
    await check(new Method(dir), urlsFrom(0, 60_000));
    const fresh = await check(new Method(dir), urlsFrom(50_000, 120_000));
    expect(fresh.join()).toBe(urlsFrom(60_000, 110_000).join());
  });

  test('counts nothing as seen if the new URLs could not be saved', async () => {
    const dir = tempDir();
    const seen = new Method(dir);
    seen.add(['http://a.test/'], () => 'note');
    const failing = seen.drain(async (blocks) => {
      throw new Error(`cannot save ${[...blocks].flat()}`);
    });
    await expect(failing).rejects.toThrow('cannot save note');
    expect(await check(new Method(dir), ['http://a.test/'])).toEqual(['http://a.test/']);
  });

  test('gives a URL once even if the cache forgot it within the batch', async () => {
    const [seen, urls] = [new Method(tempDir()), urlsFrom(0, 20_000)];
    seen.add(urls, (index) => urls[index]);
    expect((await check(seen, urls)).join()).toBe(urls.join());
  });

  test('answers a repeat from memory', () => {
    const seen = new Method(tempDir());
    const [a, b] = urlsFrom(0, 2);
    expect([seen.add([a, a], String), seen.add([a, b], String), seen.waiting]).toEqual([[0], [1], 2]);
  });
});

test('a bucket says when it is full', async () => {
  const seen = new Veuniq(tempDir());
  for (let page = 0; !seen.full; page++) seen.add([`http://a.test/${page}`], String);
  expect(await check(seen, [])).toHaveLength(BUCKET_KEYS);
  expect(seen.full).toBe(false);
});

test('keys are stored, so they never change', () => {
  expect(keyOf('https://example.org/')).toMatchInlineSnapshot(`1.3618320573550836e-129`);
});
