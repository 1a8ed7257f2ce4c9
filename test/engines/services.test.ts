// Each loopback server behaves as its service is documented or reported to.
import { text as bodyOf } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BANG_LANGUAGES } from '../../src/text/language.js';
import { duckduckgoPage } from '../helpers/engine-pages.js';
import { withServer } from '../helpers/loopback.js';
import { hit, withOnefold } from '../helpers/onefold.js';
import { answerOf } from './support.js';

const apiKey = 'key-0123456789';
const TEA = [hit('tea')];

/** `answer` gets each request, and gives `[status, body, headers?]`, or nothing for a list with one hit. */
async function serve(name, answer = (_asked): unknown => undefined, settings = {}, config = {}) {
  const asked = [];
  const { url: baseUrl } = await withServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://engine');
    const body = await bodyOf(request);
    const fields = body.startsWith('{') ? JSON.parse(body) : Object.fromEntries(new URLSearchParams(body));
    const one = {
      path: pathname,
      headers: request.headers,
      fields: { ...Object.fromEntries(searchParams), ...fields },
    };
    asked.push(one);
    const [status, content, headers] = (await answer(one)) ?? [200, answerOf(name, TEA)];
    response.writeHead(status, headers).end(typeof content === 'string' ? content : JSON.stringify(content));
  });
  const { url } = await withOnefold({ engines: { [name]: { baseUrl, ...settings } }, ...config });
  async function search(q = 'tea', more = {}) {
    const found = await (await fetch(`${url}api/search?${new URLSearchParams({ q, engines: name, ...more })}`)).json();
    return { ...found, ...found.engines?.find((engine) => engine.name === name) };
  }
  return { asked, search, url };
}

/** The engine's own pace, which tests otherwise turn off. */
const OWN_PACE = { minIntervalMs: undefined };

test.each(['keenable', 'parallel', 'yahoo', 'github'])('%s answers five queries at once', async (name) => {
  const { search } = await serve(name, () => sleep(100), OWN_PACE);
  const answers = await Promise.all([1, 2, 3, 4, 5].map((count) => search(`tea ${count}`)));
  expect(answers.map(({ status }) => status)).toEqual(Array(5).fill('ok'));
});

test('Keenable is told who asks, takes a key at another path, and pages by a longer list', async () => {
  const many = Array.from({ length: 50 }, (_, at) => hit(`tea${at}`));
  const list = ({ fields }) => [200, answerOf('keenable', many.slice(0, fields.max_results))];
  const { search, asked } = await serve('keenable', list);
  expect((await search('tea', { page: 2 })).results.map(({ url }) => url)).toEqual(
    many.slice(10, 20).map(({ url }) => url),
  );
  expect(asked[0]).toMatchObject({ path: '/v1/search/public', headers: { 'x-keenable-title': 'Onefold' } });
  const keyed = await serve('keenable', list, { apiKey });
  await keyed.search('tea site:tea1.example/a');
  expect(keyed.asked).toMatchObject([
    { path: '/v1/search', headers: { 'x-api-key': apiKey }, fields: { site: 'tea1.example' } },
  ]);
});

test('Parallel is called as a tool, with one id, and never answers from the cache', async () => {
  const { search, asked } = await serve('parallel');
  await search();
  await search();
  expect(asked).toHaveLength(2);
  const given = { objective: 'tea', search_queries: ['tea'], session_id: asked[0].fields.params.arguments.session_id };
  expect(given.session_id).toMatch(/^.{8,100}$/);
  expect(asked[1]).toMatchObject({
    path: '/mcp',
    headers: { accept: 'application/json, text/event-stream', 'content-type': 'application/json' },
    fields: { method: 'tools/call', params: { name: 'web_search', arguments: given } },
  });
});

test.each([
  ['exa', {}, { path: '/mcp', fields: { params: { name: 'web_search_exa' } } }],
  [
    'exa',
    { apiKey },
    { path: '/search', headers: { 'x-api-key': apiKey }, fields: { contents: { highlights: true } } },
  ],
  ['tavily', {}, { headers: { 'x-tavily-access-mode': 'keyless' } }],
  ['tavily', { apiKey }, { headers: { authorization: `Bearer ${apiKey}` } }],
  ['marginalia', {}, { path: '/search', headers: { 'api-key': 'public' } }],
])('%s with %j takes its route', async (name, settings, request) => {
  const { search, asked } = await serve(name, undefined, settings);
  expect((await search()).status).toBe('ok');
  expect(asked).toMatchObject([request]);
});

test('the contact reaches those who ask for one, and nobody else', async () => {
  const contact = 'ops@tea.example';
  const onlyKnown = ({ headers }) => (headers['user-agent'].includes(contact) ? undefined : [429, '']);
  expect(await (await serve('wikipedia', onlyKnown)).search()).toMatchObject({
    status: 'blocked',
    reason: 'needs_contact',
  });
  const wikipedia = await serve('wikipedia', onlyKnown, {}, { contact });
  expect((await wikipedia.search()).status).toBe('ok');
  const crossref = await serve('crossref', undefined, {}, { contact });
  const keenable = await serve('keenable', undefined, {}, { contact });
  await Promise.all([crossref.search(), keenable.search()]);
  expect(crossref.asked[0].fields.mailto).toBe(contact);
  expect(JSON.stringify(keenable.asked[0])).not.toContain(contact);
});

test("Brave's API gets only the countries and languages that it has", async () => {
  const closed = ({ fields }) =>
    /^(EG|BG|CZ|IR|IL|HU|RO|SK|TH|UA|VN|SG|IE|GR)$/.test(fields.country) ||
    /^(fa|id|el|ja|pt|zh)$/.test(fields.search_lang)
      ? [422, {}]
      : undefined;
  const { search, asked } = await serve('brave-api', closed, { apiKey });
  for (const lang of [...BANG_LANGUAGES, 'en-SG', 'en-IE', 'zh-SG'])
    expect((await search('tea', { lang })).status, lang).toBe('ok');
  await search('绿茶');
  await search('tea', { lang: 'pt-PT' });
  expect(asked.slice(-2)).toMatchObject([
    { fields: { search_lang: 'zh-hans' } },
    { fields: { search_lang: 'pt-pt', country: 'PT' } },
  ]);
});

test("Brave's limit of a second rests it for a second", async () => {
  const headers = {
    'x-ratelimit-limit': '1, 2000',
    'x-ratelimit-remaining': '0, 1500',
    'x-ratelimit-reset': '1, 900000',
  };
  const limited = ({ fields }) =>
    fields.q === 'fast' ? [429, { error: { code: 'RATE_LIMITED' } }, headers] : undefined;
  const { search } = await serve('brave-api', limited, { apiKey });
  expect((await search('fast')).status).toBe('blocked');
  await sleep(1100);
  expect((await search()).status).toBe('ok');
});

test.each([
  ['github', 'tea '.repeat(70), {}],
  ['wikipedia', 'tea '.repeat(80), {}],
  ['brave-api', 'a '.repeat(51), {}],
  ['brave-api', 'tea', { page: 11 }],
  ['brave', 'tea', { page: 11 }],
  ['mojeek', 'tea', { page: 11 }],
  ['bing', 'tea', { page: 2 }],
])('%s is not asked beyond its limits (%#)', async (name, query, more) => {
  const { search, asked } = await serve(name, undefined, name === 'brave-api' ? { apiKey } : {});
  await search(query, more);
  expect(asked).toEqual([]);
  expect((await search()).status).toBe('ok');
});

test.each([
  [
    'stackexchange',
    { error_id: 403, error_message: 'page above 25 requires access token or app key' },
    'page_needs_key',
    {},
  ],
  ['serper', { message: 'Query pattern not allowed for free accounts' }, 'paid_query', { apiKey }],
])('%s names what its plan does not allow', async (name, body, reason, settings) => {
  const { search } = await serve(name, () => [400, body], settings);
  expect(await search()).toMatchObject({ status: 'error', reason });
});

test('DuckDuckGo gets the form of its own page, and reaches page 4 from cold', async () => {
  const pages = ({ fields: { s = '0' } }) => [
    200,
    duckduckgoPage([hit(`tea${s}`)], { s: `${Number(s) + 10}`, vqd: 'v' }),
  ];
  const { search, asked } = await serve('duckduckgo', pages, OWN_PACE);
  expect((await search('tea', { page: 4 })).results).toMatchObject([{ url: hit('tea30').url }]);
  expect(asked[0]).toMatchObject({
    fields: { b: '' },
    headers: { 'content-type': expect.stringContaining('charset=UTF-8') },
  });
});

test('DuckDuckGo gets only the regions of its own menu', async () => {
  const regions = {
    ar: 'xa-ar',
    fa: 'wt-wt',
    he: 'il-en',
    hi: 'in-en',
    id: 'id-en',
    th: 'th-en',
    vi: 'vn-en',
    'de-LU': 'de-de',
    'en-GB': 'uk-en',
    'zh-HK': 'hk-tzh',
    nb: 'no-no',
    ca: 'es-ca',
  };
  const { search, asked } = await serve('duckduckgo');
  for (const lang of Object.keys(regions)) await search('tea', { lang });
  expect(asked.map(({ fields }) => fields.kl)).toEqual(Object.values(regions));
});

test('arXiv gets Boolean operators in its own syntax', async () => {
  const { search, asked } = await serve('arxiv');
  await search('title:leaf tea OR coffee NOT milk');
  expect(asked[0].fields.search_query).toBe('ti:leaf AND (all:tea OR all:coffee) ANDNOT all:milk');
});

test('Europe PMC is paged by its cursor', async () => {
  const pages = ({ fields: { cursorMark = 'a' } }) => [
    200,
    { nextCursorMark: `${cursorMark}a`, resultList: { result: [{ id: cursorMark, source: 'MED', title: 'Tea' }] } },
  ];
  const { search } = await serve('europepmc', pages);
  expect((await search('tea', { page: 2 })).results).toMatchObject([{ url: 'https://europepmc.org/article/MED/aa' }]);
});

test.each(['brave', 'hackernews'])('the text of %s is decoded exactly once', async (name) => {
  const page = { ...hit('tea'), title: 'Write <em>this</em> or <i>that</i>', snippet: 'Escape it as &lt; in <pre>.' };
  const { search } = await serve(name, () => [200, answerOf(name, [page])]);
  expect((await search()).results).toMatchObject([page]);
});

test("Brave's opaque links are separate pages, each with its displayed site", async () => {
  const row = (link, shown) =>
    `<div class="snippet" data-type="web"><a href="${link}"><div class="site-name-wrapper"><cite>${shown} <span>› a</span></cite></div><div class="title">On ${shown}</div></a></div>`;
  const body =
    row('/go/v1#one', 'alder.example') + row('/go/v1#two', 'birch.example') + row('/go/v1/three', 'cedar.example');
  const { search } = await serve('brave', () => [200, body]);
  expect((await search()).results.map(({ site }) => site)).toEqual(['alder.example', 'birch.example', 'cedar.example']);
});

test('a program that gets hits from Marginalia gets its credit too', async () => {
  const { search } = await serve('marginalia');
  expect((await search()).credit).toEqual({
    text: expect.stringContaining('CC BY-NC-SA 4.0'),
    url: 'https://marginalia-search.com/',
  });
});
