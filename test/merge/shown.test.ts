import { describe, expect, it } from 'vitest';
import { merge, mergeHits } from '../../src/merge/merge.js';
import { A, hitsOf } from './helpers.js';

it.each([
  ['Fins for cold water - GearMask sizes : r/divingValve repair', 'Fins for cold water - Gear', 1],
  ['Learn JavaScript', 'Learn Java', 0],
])('of the titles "%s" and "%s", number %d is shown', (one, other, shown) => {
  expect(
    merge(
      hitsOf([
        [A, one],
        [A, other],
      ]),
    )[0].title,
  ).toBe([one, other][shown]);
});

it("a snippet in another language does not replace the leader's", () => {
  const english = 'Log the dives yourself with one small program.';
  const german =
    'Mit diesem Programm wird das Logbuch auf dem eigenen Rechner geführt, und die Daten sind nicht für andere sichtbar.';
  const shown = (query) =>
    merge(
      hitsOf([
        [A, 'Divelog', english],
        [A, 'Divelog', german],
      ]),
      { query },
    )[0].snippet;
  expect(shown('dive log')).toBe(english);
  expect(shown('ein logbuch für das tauchen')).toBe(german);
});

it('plain text is not decoded again', () => {
  const hit = { url: A, title: 'Write &amp; as <b>markup</b>' };
  expect(mergeHits([hit], { plainText: true }).results[0].title).toBe(hit.title);
});

describe('an engine that searches one site', () => {
  const guides = [1, 2, 3].map((at) => ({
    engine: 'web',
    url: `https://guide${at}.example/`,
    title: `Guide ${'ABC'[at - 1]}`,
  }));
  const article = (title, snippet = '') => ({ engine: 'wiki', url: `https://wiki.example/${title}`, title, snippet });
  const articles = ['List of sitcom episodes', 'Mask (diving)', 'Chaos theory'].map((title) => article(title));
  const order = (hits, options = {}) =>
    merge(hits, { query: 'fix leaking mask', ...options }).map(({ title }) => title);

  it.each([{ wiki: { oneSite: true } }, {}])(
    'gives way with its passing mentions, but not with its subject (%j)',
    (engines) => {
      const expected = ['Guide A', 'Guide B', 'Mask (diving)', 'Guide C', 'List of sitcom episodes', 'Chaos theory'];
      expect(order([...guides, ...articles], { engines })).toEqual(expected);
    },
  );

  it('keeps an article that has the query as its other name', () => {
    const bends = article(
      'Decompression sickness',
      'Decompression sickness, also known as the bends, is caused by gas.',
    );
    expect(order([...guides, bends, ...articles], { query: 'the bends' })[1]).toBe(bends.title);
  });

  it('keeps its order when it is asked alone', () => {
    expect(order(articles)).toEqual(articles.map(({ title }) => title));
  });
});
