import { expect, test } from 'vitest';
import { parseConfig } from '../../../src/config/parse.js';
import { createClient } from '../../../src/net/client.js';
import { createDownloader } from '../../../src/search/deep/download.js';
import { withServer } from '../../helpers/loopback.js';
import { withEngine, withSearcher } from '../../helpers/onefold.js';
import { articlePage, prose } from '../../helpers/prose.js';

const TITLE = 'Harbour bridge reopens after storm repairs finish early';
const [STORY, OTHER] = [prose('story'), prose('other')];
const start = (paragraphs) => paragraphs[0].slice(0, 150);

/** By their snippets, the first two are one article and the others are not. */
const FOLDED = [0, 1].map(() => ({ title: TITLE, snippet: start(STORY) }));
const APART = [
  { title: 'Harbour bridge reopens', snippet: start(STORY) },
  { title: 'Harbour bridge reopens', snippet: start(STORY.slice(3)) },
];

const page = (paragraphs, title = TITLE) => articlePage(title, paragraphs);
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

/** A loopback site of pages, or of functions that answer by themselves. */
const withSite = (paths, host) =>
  withServer((request, response) => {
    const answer = paths[request.url];
    if (typeof answer === 'function') answer(response);
    else response.writeHead(answer ? 200 : 404, { 'content-type': 'text/html' }).end(answer);
  }, host);

/** Two hits, at /one of one site and /two of another. */
async function setUp(hits, one, two, deep = {}) {
  const sites = [await withSite(one, '127.0.0.1'), await withSite(two, '127.0.0.2')];
  const urls = [`${sites[0].url}/one`, `${sites[1].url}/two`];
  const engine = await withEngine(hits.map((hit, at) => ({ ...hit, url: urls[at] })));
  const searcher = await withSearcher({
    engines: { web: engine.settings },
    search: { deadlineMs: 60_000 },
    deep: { allowPrivate: ['127.0.0.1', '127.0.0.2'], deadlineMs: 60_000, ...deep },
  });
  return { sites, urls, search: (isDeep = true) => searcher.search({ query: 'news', deep: isDeep }) };
}

const matches = ({ results }) => results.map(({ sources }) => sources.map(({ match }) => match));

test('folds on content, only when asked, and reads each page once', async () => {
  const { sites, search } = await setUp(APART, { '/one': page(STORY) }, { '/two': page([...STORY, 'Share this.']) });
  expect(matches(await search(false))).toEqual([['first'], ['first']]);
  expect(sites[0].requests).toEqual([]);

  const answers = [...(await Promise.all([search(), search()])), await search()];
  for (const answer of answers) {
    expect(matches(answer)).toEqual([['first', 'content']]);
    expect(answer.deep).toEqual({ pairs: 1, read: 2, unread: [], folded: 1, undone: 0 });
  }
  expect(sites[0].requests).toEqual(['/robots.txt', '/one']);
});

test('settles a similar pair, either way', async () => {
  const title = 'Harbour pilots remember the winter storm';
  const hits = APART.map((hit) => ({ ...hit, title }));
  const differing = await setUp(hits, { '/one': page(STORY, title) }, { '/two': page(OTHER, title) });
  expect((await differing.search(false)).results[1].similarTo).toBe(differing.urls[0]);
  expect((await differing.search()).results.map(({ similarTo }) => similarTo)).toEqual([undefined, undefined]);
  const equal = await setUp(hits, { '/one': page(STORY, title) }, { '/two': page(STORY, title) });
  expect(matches(await equal.search())).toEqual([['first', 'content']]);
});

test('reads results that only look alike, and plain text as it stands', async () => {
  const hits = [FOLDED[0], { title: 'Storm repairs done, bridge open again', snippet: start(STORY.slice(3)) }];
  const text = (response) => response.setHeader('content-type', 'text/plain').end(`<title ${STORY.join('\n\n')}`);
  const { search } = await setUp(hits, { '/one': page(STORY) }, { '/two': text });
  expect(matches(await search(false))).toEqual([['first'], ['first']]);
  expect(matches(await search())).toEqual([['first', 'content']]);
});

test('one long page behind two hits that it does not fit makes no fold', async () => {
  const wall = page(OTHER, 'Welcome');
  const { search } = await setUp(APART, { '/one': wall }, { '/two': wall });
  expect(await search()).toMatchObject({ results: [{}, {}], deep: { pairs: 1, folded: 0 } });
});

test.each([TITLE, 'The price of tea'])('undoes a fold that another text titled "%s" refutes', async (title) => {
  const { search } = await setUp(FOLDED, { '/one': page(STORY) }, { '/two': page(OTHER, title) });
  expect((await search(false)).results).toHaveLength(1);
  expect(await search()).toMatchObject({ results: [{}, {}], deep: { folded: 0, undone: 1 } });
});

test.each([
  ['HTTP 404', {}],
  ['robots.txt forbids it', { '/robots.txt': 'User-agent: onefold\nDisallow: /two', '/two': page(OTHER) }],
  [
    'robots.txt forbids it',
    { '/robots.txt': 'User-agent: *\nDisallow: /x', '/two': redirect('/x'), '/x': page(OTHER) },
  ],
  ['more than 5 redirects', { '/two': redirect('/two') }],
  ['not a web page', { '/two': (response) => response.setHeader('content-type', 'application/pdf').end('%PDF-') }],
  ['larger', { '/two': page(prose('long', 500)) }],
  ['home page', { '/two': redirect('/'), '/': page(OTHER) }],
  ['error page', { '/two': page(OTHER, 'Page not found') }],
  ['a wall', { '/two': page(OTHER, 'Your privacy choices') }],
  ['not the page that the engine described', { '/two': page(OTHER.slice(0, 2), 'Welcome') }],
])('the snippets’ verdict stands: %s', async (message, two) => {
  const { search, urls } = await setUp(FOLDED, { '/one': page(STORY) }, two, { maxPageMegabytes: 0.05 });
  const { results, deep } = await search();
  expect(results).toHaveLength(1);
  expect(deep).toMatchObject({ read: 1, unread: [{ url: urls[1], message: expect.stringContaining(message) }] });
});

test('a site that never answers costs only the deadline', async () => {
  const { search, urls } = await setUp(FOLDED, {}, { '/two': () => {} }, { deadlineMs: 1500 });
  const { results, deep } = await search();
  expect(results).toHaveLength(1);
  expect(deep.unread).toContainEqual(expect.objectContaining({ url: urls[1], reason: 'read_late' }));
});

test.each([{ allowPrivate: undefined }, { maxPages: 1 }])('with %o no site is contacted', async (deep) => {
  const { sites, search } = await setUp(FOLDED, { '/one': page(STORY) }, { '/two': page(OTHER) }, deep);
  expect(await search()).toMatchObject({ results: [{}], deep: { read: 0 } });
  expect(sites.flatMap((site) => site.requests)).toEqual([]);
});

test('an allowed site cannot redirect to one that is not', async () => {
  const inside = await withSite({ '/': page(OTHER) }, '127.0.0.3');
  const { search } = await setUp(FOLDED, { '/one': page(STORY) }, { '/two': redirect(inside.url) });
  expect((await search()).deep.unread).toMatchObject([{ message: expect.stringContaining('not a public address') }]);
  expect(inside.requests).toEqual([]);
});

test('requests go through the proxy', async () => {
  const proxy = await withServer((_, response) => response.writeHead(403).end());
  const asked = [];
  proxy.server.on('connect', (request, socket) => {
    asked.push(request.url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  const site = await withSite({});
  const client = createClient({ proxy: proxy.url });
  const download = createDownloader({ client, config: parseConfig({ deep: { allowPrivate: ['127.0.0.1'] } }) });
  await expect(download(`${site.url}/one`)).rejects.toThrow();
  client.close();
  expect([...asked, ...proxy.requests].join()).toContain(`127.0.0.1:${site.port}`);
  expect(site.requests).toEqual([]);
});
