import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { sampleEngines } from '../../src/engines/index.js';
import { samplePicture } from '../../src/engines/sample/pictures.js';
import { merge } from '../../src/merge/merge.js';
import { queryOf } from './support.js';

const hitsFor = (text, more = {}, engines = sampleEngines.filter(({ optIn }) => !optIn)) =>
  engines.flatMap((engine) =>
    engine.answer(queryOf(text, more)).hits.map((hit, at) => ({ ...hit, engine: engine.name, rank: at + 1 })),
  );

test.each(['green tea', '绿茶', '綠茶', 'sourdough', 'solar eclipses', '红黑树'])(
  '%s shows a fold by text',
  (query) => {
    const matches = merge(hitsFor(query), { query }).flatMap(({ sources }) => sources.map(({ match }) => match));
    expect(matches).toContain('url');
    expect(matches.filter((match) => match === 'title' || match === 'summary')).not.toEqual([]);
  },
);

test.each([
  ['green tea', /How much caffeine/],
  ['green tea', /Market Report/],
  ['绿茶', /与失眠/],
  ['绿茶', /产销报告/],
])('for %s the look-alikes %s stay apart', (query, title) => {
  expect(merge(hitsFor(query), { query }).filter((result) => title.test(result.title))).toHaveLength(2);
});

test('operators narrow the sample', () => {
  const hostsFor = (text) => [...new Set(hitsFor(text).map(({ url }) => new URL(url).hostname))];
  expect(hostsFor('tea site:teatrade.example')).toEqual(['teatrade.example']);
  expect(hostsFor('caffeine -espresso')).toEqual(['plainhealth.example']);
  expect(hostsFor('"tea green"')).toEqual([]);
});

test('an unknown word and a page past the end are empty', () => {
  for (const engine of sampleEngines) {
    expect(engine.answer(queryOf('zeppelin'))).toEqual({ status: 'empty', hits: [] });
    expect(engine.answer(queryOf('green tea', { page: 2 })).status).toBe('empty');
  }
});

const mediaFor = (category, text) =>
  hitsFor(
    text,
    {},
    sampleEngines.filter(({ name }) => name === `sample-${category}`),
  );

describe.each(['green tea', 'solar eclipse', '绿茶'])('the media for %s', (query) => {
  test.each([
    ['news', 'publisher'],
    ['images', 'image'],
    ['videos', 'video'],
  ])('%s have a %s, and something to fold', (category, detail) => {
    const hits = mediaFor(category, query);
    expect(hits.filter((hit) => !hit[detail])).toEqual([]);
    expect(merge(hits, { query }).length).toBeLessThan(hits.length);
  });

  test('each picture is a PNG of the stated size', () => {
    for (const { image } of mediaFor('images', query)) {
      const png = samplePicture(image.url);
      expect(png.toString('latin1', 1, 4)).toBe('PNG');
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([image.width, image.height]);
      expect(inflateSync(png.subarray(41, -16))).toHaveLength((image.width * 3 + 1) * image.height);
    }
    const hits = ['news', 'images', 'videos'].flatMap((category) => mediaFor(category, query));
    expect(hits.filter(({ thumbnail }) => thumbnail && !samplePicture(thumbnail))).toEqual([]);
  });
});

test('no other address has a sample picture', () => {
  expect(samplePicture('https://elsewhere.example/green-cup.png')).toBeUndefined();
});
