import { expect, test } from 'vitest';
import { sampleEngines } from '../../src/engines/index.js';
import { merge } from '../../src/merge/merge.js';
import { queryOf } from './support.js';

const hitsFor = (text, more = {}) =>
  sampleEngines.flatMap((engine) =>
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
