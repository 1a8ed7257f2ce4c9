import { describe, expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import {
  A,
  B,
  C,
  groupsIn,
  groupsOf,
  HEADLINE,
  hitsOf,
  LEAD,
  SECOND,
  THIRD,
  ZH_HEADLINE,
  ZH_LEAD,
  ZH_SECOND,
} from './helpers.js';

const WIRE = 'Ferry operator to cut winter sailings to the outer isles as fuel bill doubles';
const count = (one, other, query?) =>
  groupsOf(
    [
      [A, one, LEAD],
      [B, other, THIRD],
    ],
    { query },
  ).length;
const hidden = (at, title = WIRE, more = {}) => ({
  url: `https://news.google.com/rss/articles/CBMi${at}x?oc=5`,
  title,
  publisher: `Outlet ${at}`,
  site: `outlet${at}.example`,
  ...more,
});

describe('a wire story', () => {
  it('from twelve outlets behind opaque links is one result that names them', () => {
    const titles = [WIRE, WIRE, WIRE.replace('winter', 'its winter'), `Exclusive-${WIRE}`];
    const hits = Array.from({ length: 12 }, (_, at) => hidden(at, titles[at % 4]));
    const results = merge(hits, { query: 'ferry' });
    expect(results).toHaveLength(1);
    expect(new Set(results[0].sources.map(({ publisher }) => publisher)).size).toBe(12);
  });

  it('folds with a word added, and says so', () => {
    const [result] = merge(
      hitsOf([
        [A, WIRE, LEAD],
        [B, WIRE.replace('fuel', 'yearly fuel'), THIRD],
      ]),
    );
    expect(result.sources[1].reason).toBe('edited_title');
  });

  it.each([
    ['a denial', WIRE.replace('to cut', 'not to cut')],
    ['another subject', WIRE.replace('winter', 'summer')],
    ['another report', 'Outer isles lose winter ferry sailings over fuel bill'],
  ])('is not %s', (_, other) => expect(count(WIRE, other)).toBe(2));

  it('is not split by one reworded copy', () => {
    const rows = [
      [A, HEADLINE, `${LEAD} ${SECOND}`],
      [B, 'Diving school opens in Aberfoyle slate pit', `${LEAD} ${SECOND}`],
      [C, HEADLINE, `${LEAD} ${SECOND}`],
      ['https://mail.example/f', HEADLINE, THIRD],
    ];
    expect(groupsOf(rows)).toHaveLength(1);
  });

  it("links to a direct address, and names that page's outlet only", () => {
    const direct = { url: 'https://www.outlet1.example/ferry', title: WIRE };
    expect(merge([hidden(2), hidden(1), direct])).toMatchObject([{ url: direct.url, publisher: 'Outlet 1' }]);
    const [result] = merge([hidden(2), direct]);
    expect([result.publisher, result.site]).toEqual([undefined, undefined]);
  });

  it("is not an outlet's column of another day", () => {
    const title = 'Tide tables, ferry times and shipping forecast for the outer isles';
    const day = (at, date) => hidden(at, title, { site: 'outlet.example', date });
    expect(merge([day(1, '2026-05-03'), day(2, '2026-05-10')])).toHaveLength(2);
  });

  it('may stand below /category/', () => {
    expect(
      groupsOf([
        [A, HEADLINE],
        ['https://post.example/category/local/flooded-quarry-reopens-as-school', HEADLINE],
      ]),
    ).toHaveLength(1);
  });
});

it('a breadcrumb that is glued to a title is dropped', () => {
  const url = 'https://post.example/2026/05/flooded-quarry-reopens';
  const [result] = merge(
    hitsOf([
      [url, `post.example › 2026/05 › flooded-quarry${HEADLINE}`],
      [A, HEADLINE],
    ]),
  );
  expect(result.sources.map(({ title }) => title)).toEqual([HEADLINE, HEADLINE]);
  expect(merge([{ url, title: 'Home › Local › Quarry' }])[0].title).toBe('Home › Local › Quarry');
});

it.each([
  'Wie man eine Tauchmaske richtig reinigt und für den Winter lagert',
  'Cómo limpiar una máscara de buceo en casa paso a paso',
  'Comment nettoyer un masque de plongée sans le rayer',
  'Как правильно почистить маску для дайвинга в домашних условиях',
])('two writers reach the title "%s"', (title) => {
  expect(
    groupsOf(
      [
        [A, title],
        [B, title],
      ],
      { query: title.split(' ').slice(3, 5).join(' ') },
    ),
  ).toHaveLength(2);
});

it('a Chinese title years later is another report, also by way of an undated copy', () => {
  const hits = [
    { url: A, title: ZH_HEADLINE, snippet: ZH_LEAD, date: '2022-10-09' },
    { url: B, title: ZH_HEADLINE, snippet: ZH_SECOND, date: '2025-01-22' },
    { url: C, title: ZH_HEADLINE, snippet: ZH_SECOND },
  ];
  expect(groupsIn(merge(hits))).toEqual([[0], [1, 2]]);
});

it('a passage that only one engine shows is no disagreement', () => {
  const rows = (gap) => [
    [A, HEADLINE, `${SECOND} ${gap} ${LEAD}`],
    [B, 'Diving school opens in Aberfoyle slate pit', `${THIRD} ${gap} ${LEAD}`],
  ];
  expect(groupsOf(rows('...'))).toHaveLength(1);
  expect(groupsOf(rows(''))).toHaveLength(2);
});

describe('a slug', () => {
  const SLUG = 'flooded-quarry-near-aberfoyle-reopens-as-freshwater-diving-school';
  const EDITED = 'Flooded Aberfoyle quarry is now a freshwater diving centre for all';

  it('shows a reprint under an edited headline, unless it is short', () => {
    const rows = (slug) => [
      [`https://herald.example/${slug}`, HEADLINE, LEAD],
      [`https://post.example/news/${slug}`, EDITED, THIRD],
    ];
    expect(groupsOf(rows(SLUG))).toHaveLength(1);
    expect(groupsOf(rows('flooded-quarry-diving-school'))).toHaveLength(2);
  });

  it("shows one site's article under two days, but not its daily column", () => {
    const rows = (slug) => ['03', '04'].map((day) => [`https://herald.example/2026/05/${day}/${slug}`, HEADLINE, LEAD]);
    expect(groupsOf(rows(SLUG))).toHaveLength(1);
    expect(groupsOf(rows('what-is-on-today'))).toHaveLength(2);
  });
});

it('a long headline folds with its shortened form', () => {
  expect(count(WIRE, WIRE.replace('operator', 'operator Northlink, after long talks,'))).toBe(1);
});

describe('like addresses prove nothing', () => {
  const about = (maker) => `Cold Harbour is a 1988 comedy film directed by Ann Reid and ${maker}`;
  it('on unrelated sites', () => {
    const rows = [
      ['https://films.example/wiki/Cold_Harbour', 'Cold Harbour', about('set in Oban.')],
      ['https://fans.example/wiki/Cold_Harbour', 'Cold Harbour - Fan Wiki', about('loved by all.')],
    ];
    expect(groupsOf(rows, { query: 'cold harbour film' })).toHaveLength(2);
  });

  it('in two sections of a site that sign their titles differently', () => {
    const at = (game) => [`https://games.example/${game}/Team_Kelp`, `Team Kelp - Games ${game} Wiki`, LEAD];
    expect(groupsOf([at('Chess'), at('Draughts')])).toHaveLength(2);
  });
});
