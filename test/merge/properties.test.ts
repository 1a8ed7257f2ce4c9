import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import { WHY } from '../../src/merge/reasons.js';
import { HEADLINE, SENTENCES, ZH_HEADLINE, ZH_LEAD } from './helpers.js';
import { urlKey } from './key-of.js';

const RUNS = { seed: 20_260_503, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };
const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const anyText = fc.string({ unit: 'binary' });

const URL_PIECES =
  `/ / ? & = # . .. % %2F %25 %41 %2e + www. m. amp .amp index.html utm_a a B 482913 en 潜 ;jsessionid=1 amp; :443 @ ! .html`.split(
    ' ',
  );
const url = fc
  .tuple(
    fc.constantFrom('https://a.example/', 'http://www.b.example/', 'https://', 'https://youtu.be/', '/link?url='),
    joined(URL_PIECES, 6),
  )
  .map((parts) => parts.join(''));
const title = fc.tuple(
  fc.constantFrom(HEADLINE, HEADLINE.slice(0, 50), ZH_HEADLINE, 'Masks', ''),
  joined([' ...', ' - Herald', ' 2025', ' 2026', ' (2)', '_海岛网'], 2),
);
const hit = fc.record({
  url,
  title: title.map((parts) => parts.join('')),
  snippet: joined([...SENTENCES, ZH_LEAD, '“', 'May 3, 2026 — '], 3),
  engine: fc.constantFrom('a', 'b', 'c'),
  rank: fc.integer({ min: 1, max: 4 }),
});
const hits = fc.array(hit, { maxLength: 14, size: 'max' });
const method = fc.constantFrom('fold', 'fold', 'url', 'codes', 'topic');
const vote = fc.record({ weight: fc.double({ min: 0, max: 5, noNaN: true }), index: fc.constantFrom('one', 'two') });
const engines = fc.record({ a: vote, b: vote, d: vote });

function expectSound(list, results) {
  const indexes = results.flatMap(({ sources }) => sources.map(({ index }) => index));
  expect(indexes.sort((a, b) => a - b)).toEqual([...list.keys()]);
  for (const [at, { score, sources, similarTo }] of results.entries()) {
    if (similarTo !== undefined) expect(results.slice(0, at).map(({ url }) => url)).toContain(similarTo);
    expect(score > 0 && score <= 1).toBe(true);
    expect(sources.map(({ match }) => match === 'first')).toEqual(sources.map((_, at) => at === 0));
    expect(Object.values(WHY)).toEqual(expect.arrayContaining([...new Set(sources.map(({ why }) => why))]));
  }
}

describe('for any list', () => {
  it('every hit appears once, under one leader and with a known reason', () => {
    fc.assert(
      fc.property(hits, method, engines, (list, method, engines) =>
        expectSound(list, merge(list, { method, engines })),
      ),
      RUNS,
    );
  });

  it('the order of the input changes nothing', () => {
    const shuffled = hits.chain((list) =>
      fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
    );
    const withoutIndexes = (results) => JSON.stringify(results, (key, value) => (key === 'index' ? undefined : value));
    fc.assert(
      fc.property(shuffled, method, engines, ([list, other], method, engines) => {
        expect(withoutIndexes(merge(other, { method, engines }))).toBe(
          withoutIndexes(merge(list, { method, engines })),
        );
      }),
      RUNS,
    );
  });

  it('one more vote never lowers a score', () => {
    const voter = fc.record({ engine: fc.constantFrom('a', 'd', 'e'), rank: fc.integer({ min: 1, max: 100 }) });
    fc.assert(
      fc.property(hit, hits, voter, engines, (first, rest, voter, engines) => {
        const scoreIn = (list) =>
          merge(list, { method: 'url', engines }).find(({ sources }) => sources.some(({ index }) => index === 0)).score;
        expect(scoreIn([first, ...rest, { ...first, ...voter }])).toBeGreaterThanOrEqual(scoreIn([first, ...rest]));
      }),
      RUNS,
    );
  });

  it('no string makes it throw', () => {
    const wild = fc.record({
      url: fc.oneof(url, anyText),
      title: anyText,
      snippet: anyText,
      engine: anyText,
      date: anyText,
      rank: fc.double(),
    });
    fc.assert(
      fc.property(fc.array(wild), anyText, method, (list, query, method) => {
        const twice = [...list, ...list.map((each) => ({ ...each, url: `${each.url}/x` }))];
        expectSound(twice, merge(twice, { query, method }));
      }),
      RUNS,
    );
  });

  // A pattern that backtracks would take minutes on these, and so run into the test's time limit.
  it.each(['a', ' ', '.', '/', '%', '1', '<b>', '<span ', '&amp', '"a', ' - ', '.amp', 'www.', '潜', '“'])(
    'a long run of %j does not make it hang',
    (piece) => {
      const run = piece.repeat(300_000 / piece.length);
      const list = [`https://${run}x`, `https://a.example/1/${run}x`, `https://b.example/?${run}#${run}`].map(
        (url) => ({
          url,
          title: `${run}</`,
          snippet: `${run}x`,
        }),
      );
      expectSound(list, merge(list));
    },
  );
});

it('the URL key of a URL key is that key', () => {
  const anyUrl = fc.oneof(url, url, anyText, fc.webUrl({ withQueryParameters: true, withFragments: true }));
  fc.assert(
    fc.property(anyUrl, (each) => urlKey(urlKey(each)) === urlKey(each)),
    { ...RUNS, numRuns: RUNS.numRuns * 20 },
  );
});
