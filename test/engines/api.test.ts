import { expect, test } from 'vitest';
import { isoDate } from '../../src/engines/read/date.js';
import { engineNamed, NOW, parse, queryOf } from './support.js';

const urlOf = (name, text, more = {}, settings = {}) =>
  new URL(engineNamed(name).request(queryOf(text, more), settings).url);

test.each([
  ['brave-api', 422, { error: { code: 'SUBSCRIPTION_TOKEN_INVALID' } }, 'error', 'engines.brave-api.apiKey'],
  ['brave-api', 429, { error: { code: 'QUOTA_LIMITED' } }, 'blocked', 'quota'],
  ['serper', 403, { message: 'Unauthorized.' }, 'error', 'engines.serper.apiKey'],
  ['serper', 400, { message: 'Not enough credits' }, 'blocked', 'credits'],
  ['github', 401, { message: 'Bad credentials' }, 'error', 'engines.github.apiKey'],
  ['github', 403, { message: 'API rate limit exceeded' }, 'blocked', 'rate limit'],
  ['github', 200, { incomplete_results: true, items: [] }, 'error', 'timed out'],
  ['stackexchange', 400, { error_id: 502 }, 'blocked', 'quota'],
  ['stackexchange', 400, { error_id: 400, error_message: '`key` is unknown' }, 'error', 'apiKey'],
  ['wikipedia', 200, { error: { code: 'ratelimited' } }, 'blocked', 'rate limit'],
  ['wikipedia', 200, { error: { code: 'search-title-disabled' } }, 'error', 'search-title-disabled'],
  ['searxng', 403, '', 'blocked', 'search.formats'],
  ['searxng', 200, { results: [], unresponsive_engines: [['x', 'timeout']] }, 'error', 'did not answer'],
  [
    'arxiv',
    200,
    '<feed><entry><id>https://arxiv.org/api/errors#x</id><title>Error</title></entry></feed>',
    'error',
    'query',
  ],
])('%s names the cause of HTTP %i %j', (name, status, body, outcome, cause) => {
  expect(parse(name, body, { status })).toEqual({ status: outcome, hits: [], message: expect.stringContaining(cause) });
});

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
