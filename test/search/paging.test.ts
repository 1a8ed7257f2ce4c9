import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { duckduckgoPage } from '../helpers/engine-pages.js';
import { withServer } from '../helpers/loopback.js';
import { hit, withEngine, withSearcher } from '../helpers/onefold.js';

const titles = ({ results }) => results.map(({ title }) => title).sort();
const story = (url: string) => ({
  url,
  title: 'Late frost ruins a third of the first flush on the hillside farms',
  snippet: 'Growers say that two cold nights in April burnt the young shoots, and prices at the auction have doubled.',
});

test.each([
  ['after page 1', 300, true],
  ['with the cache off', 0, true],
  ['when page 1 was never asked for here', 300, false],
])('page 2 repeats nothing, folds included, and loses nothing new: %s', async (_, cacheSeconds, sawFirst) => {
  const a = await withEngine(({ page }) =>
    page === 1 ? [hit('a1'), story('https://news.example/frost')] : [hit('a2')],
  );
  const b = await withEngine([hit('b1')]);
  const c = await withEngine(({ page }) =>
    page === 1 ? [hit('c1')] : [hit('a1'), story('https://portal.example/77'), hit('d1'), hit('c2')],
  );
  const d = await withEngine([hit('d1')]);
  const engines = { a: a.settings, b: b.settings, c: c.settings, d: { ...d.settings, url: `${d.url}/?q={query}` } };
  const searcher = await withSearcher({ engines, search: { cacheSeconds } });
  if (sawFirst) await searcher.search({ query: 'tea' });
  const second = await searcher.search({ query: 'tea', page: 2 });
  expect(titles(second)).toEqual(['a2', 'c2']);
  expect(second).toMatchObject({ page: 2, repeats: 4, skipped: [{ name: 'd' }] });
  expect(second.results.find(({ title }) => title === 'a2').sources[0].rank).toBe(3);
  expect(a.requests).toHaveLength(2);
});

test('what a failed engine would have had on page 1 is new on page 2', async () => {
  const a = await withEngine(({ response }) =>
    a.requests.length === 1 ? response.writeHead(500).end() : [hit('late')],
  );
  const searcher = await withSearcher({ engines: { a: a.settings } });
  await searcher.search({ query: 'tea' });
  expect(titles(await searcher.search({ query: 'tea', page: 2 }))).toEqual(['late']);
});

test('a jump to a far page costs few requests', async () => {
  const a = await withEngine(({ page }) => [hit(`p${page}`)]);
  expect(titles(await (await withSearcher({ engines: { a: a.settings } })).search({ query: 'tea', page: 40 }))).toEqual(
    ['p40'],
  );
  expect(a.requests).toHaveLength(4);
});

test('an engine that pages by token is sent the token of the page before, and not asked past its last', async () => {
  const { url: baseUrl, requests } = await withServer(async (request, response) => {
    const token = new URLSearchParams(await text(request)).get('vqd');
    response.end(token === 'abc' ? duckduckgoPage([hit('second')]) : duckduckgoPage([hit('first')], { vqd: 'abc' }));
  });
  const searcher = await withSearcher({ engines: { duckduckgo: { baseUrl } } });
  expect(titles(await searcher.search({ query: 'tea', page: 2 }))).toEqual(['second']);
  expect((await searcher.search({ query: 'tea', page: 3 })).engines[0].status).toBe('empty');
  expect(requests).toHaveLength(2);
});
