import { expect, test } from 'vitest';
import { isoDate } from '../../src/text/date.js';
import { engineNamed, NOW, parse, queryOf } from './support.js';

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

test('a Hacker News story without a link leads to its thread', () => {
  const { hits } = parse('hackernews', { hits: [{ objectID: '7', title: 'Ask HN: Tea?', url: null }] });
  expect(hits[0].url).toBe('https://news.ycombinator.com/item?id=7');
});

test.each([
  ['green "tea leaf" -milk', 'all:green AND all:"tea leaf" ANDNOT all:milk'],
  ['绿茶 C++', 'all:绿茶 AND all:"C++"'],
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
