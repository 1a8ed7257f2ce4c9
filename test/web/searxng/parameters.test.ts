import { expect, test } from 'vitest';
import { withServer } from '../../helpers/loopback.js';
import { hit, withEngine } from '../../helpers/onefold.js';
import { withInstance } from './instance.js';

const NOT_OFFERED = expect.stringMatching(/^not offered/);

test('engines and categories are a union, and names that lead nowhere are ignored', async () => {
  const { asked } = await withInstance();
  for (const [parameters, engines] of Object.entries({
    'q=tea': 'one,two',
    'q=tea&engines=two': 'two',
    'q=tea&engines=two&categories=code': 'forge,two',
    'q=tea&engines=google scholar, Two,bing,serper': 'two',
    'q=tea&engines=google,bing&categories=it': 'forge',
    'q=tea&engines=reddit&categories=nope': 'one,two',
    'q=tea&categories=general,code': 'forge,one,two',
    'q=tea&categories=general,sample': 'one,two',
    'q=tea&categories=general&category_code=on&category_general=off': 'forge',
    'q=!forge !two tea&engines=one': 'forge,two',
    'q=!it tea&categories=general': 'forge',
    'q=!bing tea&engines=one': 'one',
  })) {
    expect(await asked(parameters), parameters).toBe(engines);
  }
});

test('images, videos and news with every engine off give an empty list that says so', async () => {
  const { search, one } = await withInstance();
  for (const [parameters, category] of [
    ['q=tea&categories=images&engines=one', 'images'],
    ['q=tea&engines=bing images,google images', 'images'],
    ['q=tea&engines=youtube', 'videos'],
    ['q=!bing_news tea', 'news'],
    ['q=!videos tea', 'videos'],
  ]) {
    expect(await search(parameters)).toMatchObject({
      query: 'tea',
      results: [],
      unresponsive_engines: [[category, NOT_OFFERED]],
    });
  }
  expect(one.requests).toEqual([]);
  const mixed = await search('q=tea&categories=general,news');
  expect([mixed.results.length, mixed.unresponsive_engines]).toEqual([3, [['news', NOT_OFFERED]]]);
});

test.each([false, true])(
  "an operator's own news engine takes the calls for news (Bing's usable: %s)",
  async (usable) => {
    const bing = await withServer((_request, response) => response.end());
    const paper = await withEngine([hit('paper')], { categories: ['news'] });
    const { asked } = await withInstance({
      engines: { paper: paper.settings, ...(usable && { 'bing-news': { baseUrl: bing.url } }) },
    });
    expect([await asked('q=tea&categories=news'), await asked('q=tea&engines=bing news')]).toEqual(['paper', 'paper']);
    expect(bing.requests).toEqual([]);
  },
);

test('the filters reach the engine, and a language in the query outranks the parameter', async () => {
  const upstream = await withServer((_request, response) => response.end('{"results": []}'));
  const { search } = await withInstance({ engines: { searxng: { baseUrl: upstream.url } } });
  const sent = () => Object.fromEntries(new URL(upstream.requests.at(-1), upstream.url).searchParams);
  await search('q=tea&engines=searxng&language=de&safesearch=2&time_range=week');
  expect(sent()).toMatchObject({ q: 'tea', language: 'de', safesearch: '2', time_range: 'week' });
  await search('q=:fr tea :german !nope&engines=searxng&language=en&pageno=2');
  expect(upstream.requests.some((path) => path.includes('pageno=2'))).toBe(true);
  expect(sent()).toMatchObject({ q: 'tea !nope', language: 'de' });
});

test('what no engine can do gives an empty list', async () => {
  const { search } = await withInstance();
  for (const parameters of ['time_range=day', 'pageno=900'])
    expect((await search(`q=tea&${parameters}`)).results).toEqual([]);
});

test('a wrong value is a 400, and an empty or unknown one is let pass', async () => {
  const { get, search } = await withInstance();
  for (const parameter of [
    'pageno=0',
    'pageno=x',
    'language=',
    'language=english',
    'safesearch=3',
    'time_range=hour',
    'timeout_limit=soon',
  ]) {
    const response = await get(`search?format=json&q=tea&${parameter}`);
    expect([response.status, await response.json()]).toEqual([
      400,
      { error: expect.stringContaining(parameter.split('=')[0]) },
    ]);
  }
  expect(await search('q=')).toEqual({ error: 'No query' });
  expect((await search('q=tea&q=rice&pageno=&time_range=None&language=auto&locale=fr&x=1')).results).toHaveLength(3);
});

test('a form outranks the URL, and a JSON body is not read', async () => {
  const { search } = await withInstance();
  const multipart = new FormData();
  multipart.set('q', 'oolong');
  const queryOf = async (body, headers?) => (await search('q=tea', { method: 'POST', body, headers })).query;
  expect(await queryOf(new URLSearchParams({ q: 'rice & beans' }))).toBe('rice & beans');
  expect(await queryOf(multipart)).toBe('oolong');
  expect(await queryOf('{"q": "rice"', { 'content-type': 'application/json' })).toBe('tea');
});

test.each(['q=tea&timeout_limit=0.15', 'q=tea <150'])('%s shortens the deadline', async (parameters) => {
  const slow = await withEngine(({ response }) => void setTimeout(() => response.writeHead(500).end(), 4000).unref());
  const { search } = await withInstance({ engines: { slow: slow.settings } });
  expect(await search(`${parameters}&engines=slow`)).toMatchObject({
    query: 'tea',
    unresponsive_engines: [['slow', 'timeout']],
  });
});

test('redirects: from the root, to an outside site, and to the first result', async () => {
  const { get, search } = await withInstance({ server: { basePath: '/find/' } });
  const redirectOf = async (path, init?) => {
    const { status, headers } = await get(path, init);
    return [status, headers.get('location') ?? headers.get('refresh')];
  };
  expect(await redirectOf('?q=tea&format=json')).toEqual([308, '/find/search?q=tea&format=json']);
  expect(await redirectOf('search?q=!!g c%2B%2B&format=json')).toEqual([
    302,
    'https://www.google.com/search?q=c%2B%2B',
  ]);
  expect(await redirectOf('search?q=!! !two tea')).toEqual([302, 'https://two.example/']);
  expect(await redirectOf('search?q=!! !two tea&format=rss')).toEqual([302, 'https://two.example/']);
  expect(await redirectOf('search?q=!! !two tea', { headers: { accept: 'text/html,application/xhtml+xml' } })).toEqual([
    200,
    '0; url=https://two.example/',
  ]);
  expect((await search('q=!! tea !!nope "a <3 b"')).query).toBe('tea !!nope "a <3 b"');
});

test('the formats need the key, and /config and /autocompleter do not', async () => {
  const { get } = await withInstance({ server: { apiKeys: ['a-long-enough-key'] } });
  for (const format of ['json', 'csv', 'rss']) {
    expect((await get(`search?q=tea&format=${format}`)).status).toBe(401);
    expect((await get(`search?q=tea&format=${format}`, { headers: { 'X-API-Key': 'a-long-enough-key' } })).status).toBe(
      200,
    );
  }
  for (const path of ['config', 'autocompleter?q=!f']) expect((await get(path)).status).toBe(200);
});
