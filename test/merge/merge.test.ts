import { describe, expect, it } from 'vitest';
import { MAX_HITS, merge } from '../../src/merge/merge.js';
import { WHY } from '../../src/merge/reasons.js';
import { InputError } from '../../src/model/input-error.js';
import { groupsOf, HEADLINE, hitsOf, LEAD, type Row, SECOND, THIRD } from './helpers.js';

const only = (rows: Row[]) => {
  const results = merge(hitsOf(rows));
  expect(results).toHaveLength(1);
  return results[0];
};

describe('a result', () => {
  it('keeps every hit, and says why each is there', () => {
    const { sources } = only([
      ['https://herald.example/quarry', HEADLINE, LEAD],
      ['https://courier.example/q', `${HEADLINE} - Courier`, THIRD],
      ['https://herald.example/quarry', 'Quarry'],
      ['http://www.herald.example/quarry/', 'Quarry'],
      ['https://herald.example/Quarry', HEADLINE],
    ]);
    expect(sources.map(({ index, match, reason, why }) => [index, match, reason, why])).toEqual([
      [0, 'first', 'first', WHY.first],
      [2, 'url', 'same_url', WHY.same_url],
      [3, 'url', 'url_variant', WHY.url_variant],
      [1, 'title', 'title', WHY.title],
      [4, 'url', 'same_site_page', WHY.same_site_page],
    ]);
    expect(sources[3]).toMatchObject({ engine: 'e1', rank: 1, title: `${HEADLINE} - Courier`, snippet: THIRD });
  });

  it.each([
    ['https://lab.example/Manual/', 'https://lab.example/Manual/'],
    [
      'https://v.example/play?clip=a%20b&utm_medium=m&my_utm_note=3#top',
      'https://v.example/play?clip=a%20b&my_utm_note=3#top',
    ],
    ['https://v.example/?gclid=1', 'https://v.example/'],
    ['/url?q=https://shop.example/cup%3Fsize%3D2%26mix%3Dx%2526y&usg=1', 'https://shop.example/cup?size=2&mix=x%26y'],
  ])('shows %s as %s', (given, shown) => {
    expect(only([[given, 'A page']]).url).toBe(shown);
  });

  it("leaves the trackers on its source's link", () => {
    expect(only([['https://v.example/?gclid=1', 'A page']]).sources[0].url).toBe('https://v.example/?gclid=1');
  });

  it('takes the whole title, a real snippet and a date from whichever hit has them', () => {
    const result = only([
      ['https://herald.example/quarry', 'Flooded quarry ...', 'No information is available for this page.'],
      ['https://herald.example/quarry', 'herald.example/quarry', 'Short.'],
      ['https://herald.example/quarry', HEADLINE, `May 3, 2026 — ${LEAD}`],
    ]);
    expect(result).toMatchObject({ title: HEADLINE, snippet: LEAD, date: '2026-05-03' });
  });

  it('cleans highlights and entities, and leaves other markup as text', () => {
    const result = only([['https://a.example/', '<b>vector</b><int> &amp; <div>', '<script>alert(1)</script>']]);
    expect(result).toMatchObject({ title: 'vector<int> & <div>', snippet: '<script>alert(1)</script>' });
  });
});

describe('the original leads, though it is ranked lower', () => {
  it.each([
    ['/link?url=hidden', 'https://herald.example/quarry'],
    ['https://www.baidu.com/link?url=hidden', 'http://herald.example/quarry'],
    ['https://www.msn.com/en-gb/news/quarry/ar-AA1', 'https://herald.example/quarry'],
    ['https://m.herald.example/quarry', 'https://herald.example/quarry'],
    ['https://herald.example/quarry/amp/', 'https://herald.example/quarry'],
    ['http://herald.example/quarry', 'https://herald.example/quarry'],
    ['https://arxiv.org/pdf/2101.01234v2', 'https://arxiv.org/abs/2101.01234'],
    ['https://youtu.be/Qw3rTy_uIo1', 'https://www.youtube.com/watch?v=Qw3rTy_uIo1'],
    ['https://courier.example/2026/05/09/q', 'https://herald.example/2026/05/03/quarry'],
    ['javascript:alert(1)', 'https://herald.example/quarry'],
  ])('%s gives way to %s', (copy, original) => {
    const result = only([
      [copy, HEADLINE, LEAD],
      [original, HEADLINE, LEAD],
    ]);
    expect([result.url, result.sources[0].url]).toEqual([original, original]);
  });

  it('by the dates of the snippets', () => {
    const rows: Row[] = [
      ['https://courier.example/q', HEADLINE, `9 May 2026 · ${LEAD}`],
      ['https://herald.example/quarry', HEADLINE, `3 May 2026 · ${LEAD}`],
    ];
    expect(only(rows)).toMatchObject({ url: 'https://herald.example/quarry', date: '2026-05-03' });
  });
});

describe('the ranking', () => {
  const vote = (page: string, engine: string, rank: number) => ({
    url: `https://${page}.example/`,
    title: page,
    engine,
    rank,
  });
  const order = (hits, engines = {}) => merge(hits, { engines }).map(({ title }) => title);

  it('puts agreement above one first place', () => {
    expect(order([vote('x', 'a', 1), vote('y', 'a', 5), vote('y', 'b', 9)])).toEqual(['y', 'x']);
  });

  it('lets a light engine help and never harm', () => {
    expect(order([vote('x', 'a', 1), vote('y', 'a', 2), vote('x', 'b', 1)], { b: { weight: 0.1 } })).toEqual([
      'x',
      'y',
    ]);
    expect(order([vote('x', 'a', 9), vote('y', 'b', 1)], { b: { weight: 0.1 } })).toEqual(['x', 'y']);
  });

  it('counts an engine once, with its best rank', () => {
    const [twice] = merge([vote('x', 'a', 7), vote('x', 'a', 2)]);
    expect(twice.score).toBe(merge([vote('x', 'a', 2)])[0].score);
  });

  it('counts three engines on one index for less than two independent ones', () => {
    const engines = { a: { index: 'one' }, b: { index: 'one' }, c: { index: 'one' } };
    const hits = [...'abc'].map((engine) => vote('x', engine, 1)).concat(vote('y', 'd', 1), vote('y', 'e', 1));
    expect(order(hits, engines)).toEqual(['y', 'x']);
    expect(order(hits)).toEqual(['x', 'y']);
  });

  it("takes a missing rank from the hit's place among its engine's", () => {
    const hits = ['a', 'b', 'a'].map((engine, at) => ({ url: `https://p${at}.example/`, title: '', engine }));
    expect(merge(hits).map(({ sources }) => [sources[0].index, sources[0].rank])).toEqual([
      [0, 1],
      [1, 1],
      [2, 2],
    ]);
  });
});

describe('the methods', () => {
  const oneTitle: Row[] = [
    ['https://a.example/x', 'Quarry diving - Wikipedia', LEAD],
    ['https://b.example/y', 'Quarry diving', THIRD],
  ];
  const description = `${LEAD} ${SECOND}`;
  const oneSnippet: Row[] = [
    ['https://a.example/x', 'Masks', description],
    ['https://a.example/y', 'Fins', description],
  ];
  const oneUrl: Row[] = [
    ['https://a.example/x', 'Masks'],
    ['http://www.a.example/x/', 'Fins'],
  ];

  it.each([
    ['url', [2, 2, 1]],
    ['codes', [2, 1, 1]],
    ['topic', [1, 1, 1]],
    ['fold', [2, 2, 1]],
  ] as const)('%s folds what its rule says', (method, counts) => {
    expect([oneTitle, oneSnippet, oneUrl].map((rows) => groupsOf(rows, { method }).length)).toEqual(counts);
  });

  it('codes asks less of the summaries when the titles are equal', () => {
    const rows = (title: string): Row[] => [
      ['https://a.example/x', '潜水', '矿坑重开，学员下水，村民卖汤，游客住店'],
      ['https://b.example/y', title, '矿坑重开，学员到齐，教练点名，明天考试'],
    ];
    expect([rows('潜水'), rows('矿坑')].map((each) => groupsOf(each, { method: 'codes' }).length)).toEqual([1, 2]);
  });

  it('an unknown one is refused by name', () => {
    expect(() => merge([], { method: 'best' as never })).toThrow(/"best".*fold, url, codes, topic/);
  });
});

describe('the input', () => {
  it('may be empty', () => {
    expect(merge([])).toEqual([]);
  });

  it('does not have one address where it has none', () => {
    expect(
      groupsOf([
        ['', 'Masks'],
        ['', 'Fins'],
      ]),
    ).toHaveLength(2);
  });

  it('is refused past the limit', () => {
    expect(() => merge(new Array(MAX_HITS + 1).fill({ url: '', title: '' }))).toThrow(InputError);
  });

  it('may hold hundreds of copies of one article', () => {
    const rows: Row[] = Array.from({ length: 300 }, (_, at) => [`https://site${at}.example/`, HEADLINE, LEAD]);
    expect(groupsOf(rows)).toHaveLength(1);
  });
});
