import { expect, test } from 'vitest';
import { isoDate } from '../../src/text/date.js';
import { HITS } from './answers.js';
import { answerOf, engineNamed, NOW, parse, queryOf } from './support.js';

const urlOf = (name, text, more = {}, settings = {}) =>
  new URL(engineNamed(name).request(queryOf(text, more), settings).url);

test("an API's own back-off is passed on", () => {
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${NOW / 1000 + 40}` };
  const throttled = { error_id: 502, error_message: 'more requests available in 70 seconds' };
  expect(parse('github', { items: [] }, { headers }).backoffMs).toBe(40_000);
  expect(parse('stackexchange', { items: [], backoff: 10 }).backoffMs).toBe(10_000);
  expect(parse('stackexchange', throttled, { status: 400 }).backoffMs).toBe(70_000);
});

test.each([
  ['green tea', undefined, 'en'],
  ['绿茶', undefined, 'zh'],
  ['緑茶の歴史', undefined, 'ja'],
  ['绿茶', 'de-AT', 'de'],
])('Wikipedia is asked for %s with language %s in %s', (text, lang, edition) => {
  expect(urlOf('wikipedia', text, { lang }).hostname).toBe(`${edition}.wikipedia.org`);
});

test('Wikipedia links are written as Wikipedia writes them', () => {
  const { hits } = parse('wikipedia', { query: { search: [{ title: 'AC/DC: Why? (100%)' }] } });
  expect(hits[0].url).toBe('https://en.wikipedia.org/wiki/AC/DC:_Why%3F_(100%25)');
});

test.each([
  ['bg-BG', 'bg'],
  ['nb', 'no'],
  ['fil-PH', 'tl'],
])('the Wikipedia for %s is %s', (lang, edition) => {
  expect(new URL(engineNamed('wikipedia').request(queryOf('tea', { lang }), {}).url).host).toBe(
    `${edition}.wikipedia.org`,
  );
});

test('a Hacker News story without a link leads to its thread', () => {
  const { hits } = parse('hackernews', { hits: [{ objectID: '7', title: 'Ask HN: Tea?', url: null }] });
  expect(hits[0].url).toBe('https://news.ycombinator.com/item?id=7');
});

test.each([
  ['green "tea leaf" -milk', 'all:green AND all:"tea leaf" ANDNOT all:milk'],
  ['绿茶 C++', 'all:绿茶 AND all:"C++"'],
  ['bert OR gpt', 'all:bert OR all:gpt'],
  ['tea ANDNOT milk', 'all:tea ANDNOT all:milk'],
  ['(tea leaf) OR SU(2) -(a OR b', '((all:tea AND all:leaf) OR all:"SU(2)") ANDNOT (all:a OR all:b)'],
  ['OR tea site:a.example NOT', 'all:tea'],
  ['au:Lee AND ti:tea', 'au:Lee AND ti:tea'],
])('arXiv is asked for %s as %s', (text, sent) => {
  expect(urlOf('arxiv', text).searchParams.get('search_query')).toBe(sent);
});

test.each(['/searx', '/searx/', '/searx/search'])('a SearXNG instance can live at %s', (path) => {
  expect(urlOf('searxng', 'tea', {}, { baseUrl: `http://127.0.0.1:9${path}` }).pathname).toBe('/searx/search');
});

test.each([
  [1_700_000_000, '2023-11-14T22:13:20.000Z'],
  [1_700_000_000_000, '2023-11-14T22:13:20.000Z'],
  ['2023-09-09T15:55:05', '2023-09-09T15:55:05.000Z'],
  ['2026年2月4日', '2026-02-04T00:00:00.000Z'],
  ['Sep 9, 2023', '2023-09-09T00:00:00.000Z'],
  ['Sat, 09 Sep 2023 08:00:00 +0800', '2023-09-09T00:00:00.000Z'],
  ['3 days ago', undefined],
  ['2023-13-45', undefined],
  [1e300, undefined],
])('the date %s is %s', (value, iso) => {
  expect(isoDate(value)).toBe(iso);
});

test('markup that nests too deeply inside JSON is an error', () => {
  const body = { hits: [{ title: 'Tea', story_text: '<b>'.repeat(600) + '<'.repeat(2000) }] };
  expect(parse('hackernews', body).failure.reason).toBe('too_deep');
});

test.each([
  ['baidu', 'www.tea.example/a...', 'www.tea.example'],
  ['baidu', '茶叶网', undefined],
  ['baidu', 'www.tea.exam...', undefined],
  ['sogou', '茶叶网 - https://tea.example/... - 2022-12-18', 'tea.example'],
])("%s's opaque link beside %s is on the site %s", (name, shown, site) => {
  const body = `<div class="result c-container vrwrap"><h3><a href="/link?url=x">茶</a></h3><div class="c-showurl citeurl">${shown}</div></div>`;
  expect(parse(name, body).hits.map((hit) => hit.site)).toEqual([site]);
});

test.each([
  'https://www.google.com/aclk?sa=l&adurl=',
  'https://www.google.co.uk/aclk?sa=l&adurl=https://shop.example/',
  'https://ad.doubleclick.net/searchads/link/click?lid=1',
])('the paid click %s is left out, whoever hands it on', (url) => {
  const organic = { url: 'https://www.google.com/about', title: 'About', snippet: '' };
  expect(parse('searxng', answerOf('searxng', [{ ...organic, url }, organic])).hits).toEqual([organic]);
});

test('related searches are passed on', () => {
  const related = [{ query: 'green tea' }, { query: ' green  tea' }, {}];
  expect(parse('serper', { organic: [], relatedSearches: related }).suggestions).toEqual(['green tea']);
  const page = answerOf('brave', HITS).replace(
    '</main>',
    '<div id="related-queries"><a href="/search">oolong</a></div>',
  );
  expect(parse('brave', page).suggestions).toEqual(['oolong']);
});

const factsIn = (name, body) => parse(name, body).hits[0].facts.map((fact) => Object.values(fact).join(' '));

test('code results have facts', () => {
  expect(factsIn('hackernews', { hits: [{ objectID: '7', title: 'Tea', points: 12, num_comments: 0 }] })).toEqual([
    'points 12',
    'comments 0 https://news.ycombinator.com/item?id=7',
  ]);
  const question = { link: 'https://q.example/', title: 'Tea?', score: -1, accepted_answer_id: 9 };
  expect(factsIn('stackexchange', { items: [question] })).toEqual([
    'votes -1',
    'accepted answer yes https://stackoverflow.com/a/9',
  ]);
});

test("GitHub's names for emoji become emoji, and nothing else does", () => {
  const repository = {
    html_url: 'https://g.example/',
    full_name: 'a/b',
    description: ':tea::book: :octocat: for std::key::map at 1:100:2 :unknown:',
  };
  expect(parse('github', { items: [repository] }).hits[0].snippet).toBe('🍵📖 for std::key::map at 1:100:2 :unknown:');
});

test('a paper has its DOI, its first authors, and its year where no day is known', () => {
  const author = [...'ABCD'].map((family) => ({ given: 'X', family }));
  const paper = {
    URL: 'https://doi.org/10.1000/AB',
    DOI: '10.1000/AB',
    title: ['H<sub>2</sub>O if x<y'],
    author,
    issued: { 'date-parts': [[1999]] },
  };
  const body = { message: { items: [paper] } };
  expect(parse('crossref', body).hits).toMatchObject([{ doi: '10.1000/ab', title: 'H2O if x<y' }]);
  expect(factsIn('crossref', body)).toEqual(['authors X A, X B, X C et al.', 'year 1999']);
});

test.each([
  ['', '10.48550/arxiv.2101.00001'],
  ['<arxiv:doi>10.1000/AB</arxiv:doi>', '10.1000/ab'],
])('a paper on arXiv with %j has the DOI %s', (more, doi) => {
  const body = `<feed><entry><id>http://arxiv.org/abs/2101.00001v2</id><title>Tea</title>${more}</entry></feed>`;
  expect(parse('arxiv', body).hits[0].doi).toBe(doi);
});
