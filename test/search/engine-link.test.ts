import { expect, test } from 'vitest';
import { challengePage, duckduckgoPage } from '../helpers/engine-pages.js';
import { withServer } from '../helpers/loopback.js';
import { hit, hitsPage, htmlEngine, withEngine, withSearcher } from '../helpers/onefold.js';

test.each([
  ['an unreadable page', 200, {}, '<p>?</p>', 'ok'],
  ['a challenge', 200, {}, challengePage(), 'blocked'],
  ['a call for a pause', 503, { 'retry-after': '30' }, '', 'error'],
])("DuckDuckGo's lite layout is tried, or not, after %s", async (_, code, headers, body, status) => {
  const { url: baseUrl, requests } = await withServer((request, response) =>
    request.url === '/lite/' ? response.end(duckduckgoPage([hit('tea')])) : response.writeHead(code, headers).end(body),
  );
  const { engines } = await (await withSearcher({ engines: { duckduckgo: { baseUrl } } })).search({ query: 'tea' });
  expect([engines[0].status, requests.length]).toEqual([status, status === 'ok' ? 2 : 1]);
});

test("no hit carries the engine's password or key", async () => {
  const { url } = await withServer((request, response) =>
    response.end(
      hitsPage([{ url: 'doc/1', title: request.headers.authorization ? 'Signed in' : `Of ${request.url}` }]),
    ),
  );
  const login = htmlEngine(url.replace('//', '//me:s3cret-word@'));
  const keyed = htmlEngine(`${url}/{apiKey}`, { apiKey: 's3cret/key' });
  const answer = await (await withSearcher({ engines: { login, keyed } })).search({ query: 'tea' });
  expect(answer.results).toHaveLength(2);
  expect(answer.results).toContainEqual(expect.objectContaining({ url: `${url}/doc/1`, title: 'Signed in' }));
  expect(JSON.stringify(answer)).not.toContain('s3cret');
});

test.each([
  ['bing', false],
  ['yahoo', true],
])('%s gets its cookies back over a redirect; in the next search too: %s', async (name, isKept) => {
  const seen = [];
  const { url: baseUrl } = await withServer((request, response) => {
    seen.push(request.headers.cookie?.includes('choice=de') ?? false);
    response.writeHead(seen.length === 1 ? 302 : 200, { location: '/next', 'set-cookie': 'choice=de' }).end();
  });
  const searcher = await withSearcher({ engines: { [name]: { baseUrl } } });
  await searcher.search({ query: 'tea' });
  await searcher.search({ query: 'milk' });
  expect(seen).toEqual([false, true, isKept]);
});

test('an engine that sets ever new cookies cannot make them pile up', async () => {
  let most = 0;
  const engine = await withEngine(({ query, request, response }) => {
    most = Math.max(most, request.headers.cookie?.split(';').length ?? 0);
    response.setHeader(
      'set-cookie',
      [...'abcdefghij'].map((letter) => `${letter}${query}=1`),
    );
    return [];
  });
  const searcher = await withSearcher({ engines: { a: engine.settings } });
  for (let n = 0; n < 12; n++) await searcher.search({ query: `q${n}` });
  expect(most).toBe(50);
});

test.each(['http', 'https'])(
  'a proxy that refuses the login for %s is named, and the password is not',
  async (scheme) => {
    const proxy = await withServer((_, response) => response.writeHead(407).end());
    proxy.server.on('connect', (_, socket) => socket.end('HTTP/1.1 407 Who are you\r\n\r\n'));
    const settings = {
      proxy: proxy.url.replace('//', '//me:s3cret@'),
      engines: { a: htmlEngine(`${scheme}://127.0.0.1:9`) },
    };
    const { engines } = await (await withSearcher(settings)).search({ query: 'tea' });
    expect(engines).toMatchObject([
      { status: 'error', message: 'The proxy refused to pass the request on (HTTP 407).' },
    ]);
  },
);

test('a source of completions that refuses is left alone, and searches go on', async () => {
  const { url: baseUrl, requests } = await withServer((request, response) =>
    request.method === 'GET' ? response.writeHead(429).end() : response.end(duckduckgoPage([hit('tea')])),
  );
  const searcher = await withSearcher({ engines: { duckduckgo: { baseUrl } } });
  expect([await searcher.suggest('t'), await searcher.suggest('te'), requests.length]).toEqual([[], [], 1]);
  expect((await searcher.search({ query: 'tea' })).engines[0].status).toBe('ok');
});
