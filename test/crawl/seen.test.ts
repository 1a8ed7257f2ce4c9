import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Drum } from '../../src/crawl/seen/drum.js';
import { keyOf } from '../../src/crawl/seen/url-key.js';
import { Veuniq } from '../../src/crawl/seen/veuniq.js';
import { tempDir } from '../helpers/temp.js';

async function check(seen, urls) {
  for (const url of urls) seen.add(url, url);
  const fresh = [];
  await seen.drain(async (notes) => {
    for (const note of notes) fresh.push(note);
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
    seen.add('http://a.test/', 'note');
    const failing = seen.drain(async (notes) => {
      throw new Error(`cannot save ${[...notes]}`);
    });
    await expect(failing).rejects.toThrow('cannot save note');
    expect(await check(new Method(dir), ['http://a.test/'])).toEqual(['http://a.test/']);
  });

  test('answers a repeat from memory', () => {
    const seen = new Method(tempDir());
    expect([seen.add('http://a.test/', ''), seen.add('http://a.test/', ''), seen.waiting]).toEqual([true, false, 1]);
  });
});

test('a bucket says when it is full', async () => {
  const seen = new Veuniq(tempDir());
  for (let page = 0; page < 200; page++) seen.add(`http://a.test/${page}`, 'x'.repeat(100_000));
  expect(seen.full).toBe(true);
  expect(await check(seen, [])).toHaveLength(200);
  expect(seen.full).toBe(false);
});

test('keys are stored, so they never change', () => {
  expect(keyOf('https://example.org/')).toMatchInlineSnapshot(`9.191272048029833e-91`);
});
