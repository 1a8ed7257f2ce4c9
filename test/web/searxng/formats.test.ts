import { load } from 'cheerio/slim';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { withServer } from '../../helpers/loopback.js';
import { withEngine } from '../../helpers/onefold.js';
import { withInstance } from './instance.js';

const ODD = {
  url: 'https://odd.example:8443/a/b;v=1?x=1&y=2#top',
  title: '=1+1 & "more"',
  snippet: '2024-05-06 · @tea, 绿茶',
};
const withOdd = async () => withInstance({ engines: { odd: (await withEngine([ODD])).settings } });

test('JSON has every key of an answer and of a result', async () => {
  const { search } = await withOdd();
  expect(await search('q=!odd tea')).toEqual({
    query: 'tea',
    number_of_results: 1,
    results: [
      {
        url: ODD.url,
        title: ODD.title,
        content: '@tea, 绿茶',
        engine: 'odd',
        engines: ['odd'],
        positions: [1],
        score: 0.5,
        category: 'general',
        template: 'default.html',
        parsed_url: ['https', 'odd.example:8443', '/a/b', 'v=1', 'x=1&y=2', 'top'],
        publishedDate: '2024-05-06T00:00:00',
        pubdate: '2024-05-06 00:00:00',
        img_src: '',
        thumbnail: '',
        priority: '',
        folded: [],
      },
    ],
    answers: [],
    corrections: [],
    infoboxes: [],
    suggestions: [],
    unresponsive_engines: [],
  });
});

test('a folded result credits its engines and keeps the other link', async () => {
  const [first] = (await (await withInstance()).search('q=tea')).results;
  expect(first).toMatchObject({
    engines: ['one', 'two'],
    positions: [2, 2],
    publishedDate: null,
    folded: [{ url: 'http://www.both.example/', engine: 'two' }],
  });
});

test('every format has the credit that an engine asks for', async () => {
  const credit = 'Marginalia Search, CC BY-NC-SA 4.0 (https://marginalia-search.com/)';
  const row = { url: 'https://tea.example/', title: 'Tea', description: 'A cup.' };
  const { url } = await withServer((_, response) => response.end(JSON.stringify({ results: [row] })));
  const { get, search } = await withInstance({ engines: { marginalia: { baseUrl: url } } });
  const query = 'q=tea&engines=marginalia,one';
  const text = async (format) => (await get(`search?format=${format}&${query}`)).text();
  const credited = (await search(query)).results.filter(({ metadata }) => metadata);
  expect(credited).toMatchObject([{ url: row.url, content: 'A cup.', metadata: credit }]);
  expect(parse(await text('csv')).at(-1)).toEqual([credit, '', '', '', '', '', 'credit']);
  expect(await text('rss')).toContain(`<description>A cup. — ${credit}</description>`);
});

test('engines that fail give 200 and a reason', async () => {
  const answering = async (status) =>
    (await withEngine(({ response }) => void response.writeHead(status).end())).settings;
  const { get, search } = await withInstance({
    engines: { busy: await answering(429), shut: await answering(403), down: await answering(500) },
  });
  const response = await get('search?format=json&q=tea&engines=busy,shut,down');
  expect([response.status, (await response.json()).unresponsive_engines]).toEqual([
    200,
    [
      ['busy', 'too many requests'],
      ['shut', 'access denied'],
      ['down', expect.stringMatching(/^error: .*500/)],
    ],
  ]);
  expect((await search('q=rice&engines=busy')).unresponsive_engines).toEqual([
    ['busy', expect.stringMatching(/^Suspended: /)],
  ]);
});

test('CSV is an attachment in which no cell is a formula', async () => {
  const { get } = await withOdd();
  const response = await get('search?format=csv&engines=odd&q=a/b tea');
  expect(response.headers.get('content-type')).toMatch(/^application\/csv/);
  expect(response.headers.get('content-disposition')).toBe('attachment; filename="searx_-_a_b tea.csv"');
  expect(parse(await response.text())).toEqual([
    ['title', 'url', 'content', 'host', 'engine', 'score', 'type'],
    [`'${ODD.title}`, ODD.url, "'@tea, 绿茶", 'odd.example:8443', 'odd', '0.5', 'result'],
  ]);
  expect((await get('search?format=csv&engines=odd&q=%22%0D%0A%C3%A9%F0%9F%8D%B5')).status).toBe(200);
});

test('RSS keeps the text of the query and of the results as text', async () => {
  const { get, url } = await withOdd();
  const response = await get(`search?format=rss&engines=odd&q=${encodeURIComponent('<b>"tea"\uFFFE')}`);
  const $ = load(await response.text(), { xml: true });
  expect(response.headers.get('content-type')).toMatch(/^text\/xml/);
  expect($('opensearch\\:Query').attr('searchTerms')).toBe('<b>"tea"');
  expect($('channel > description').text()).toContain('&lt;b>');
  expect($('channel > link').text().startsWith(`${url}search?q=`)).toBe(true);
  expect(
    $('item')
      .children()
      .toArray()
      .map((child) => [child.name, $(child).text()]),
  ).toEqual([
    ['title', ODD.title],
    ['type', 'result'],
    ['link', ODD.url],
    ['description', '@tea, 绿茶'],
    ['pubDate', 'Mon, 06 May 2024 00:00:00 GMT'],
  ]);
});

test('CSV and RSS have their own errors, and say why a list is empty', async () => {
  const { get } = await withInstance();
  const [csv, rss] = [await get('search?format=csv'), await get('search?format=rss')];
  expect([csv.status, await csv.text(), rss.status]).toEqual([400, '', 400]);
  expect(await rss.text()).toContain('<item><title>Error</title><description>No query</description></item>');
  for (const format of ['csv', 'rss']) {
    expect(await (await get(`search?format=${format}&q=!images tea`)).text()).toContain('images: not offered');
  }
});

test('/config lists the engines that can be asked, and none of their settings', async () => {
  const { get, one } = await withInstance();
  const config = await (await get('config')).json();
  expect(config.categories).toEqual(expect.arrayContaining(['general', 'code', 'it']));
  expect(config.engines.map(({ name }) => name)).not.toContain('bing');
  expect(config.engines.find(({ name }) => name === 'forge')).toMatchObject({
    categories: ['code', 'it'],
    enabled: true,
    disabled: false,
    paging: true,
    time_range_support: false,
    timeout: 60,
  });
  expect(JSON.stringify(config)).not.toContain(one.url);
});

test('/autocompleter answers browsers and scripts each in their form', async () => {
  const { get } = await withInstance();
  const response = await get('autocompleter?q=tea !fo');
  expect(response.headers.get('content-type')).toMatch(/^application\/x-suggestions\+json/);
  expect(await response.json()).toEqual(['tea !fo', ['tea !forge'], [], [], { 'google:suggestrelevance': [600] }]);
  expect(await (await get('autocompleter?q=:z', { headers: { 'X-Requested-With': 'XMLHttpRequest' } })).json()).toEqual(
    [':zh'],
  );
});
