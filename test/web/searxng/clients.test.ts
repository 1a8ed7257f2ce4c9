// Replays what SearXNG's clients send. The ones that can be installed also run for real, in .ci/searxng-clients.
import { expect, test } from 'vitest';
import { withServer } from '../../helpers/loopback.js';
import { hit, withEngine } from '../../helpers/onefold.js';
import { withInstance } from './instance.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const LIBRECHAT = 'pageno=1&language=all&safesearch=1&engines=google,bing,duckduckgo';
const WEB_SEARCHES = {
  LangChain: ['numResults=10&pageNumber=1&imageProxy=true&safesearch=0', { method: 'POST', headers: JSON_TYPE }],
  LibreChat: [`${LIBRECHAT}&categories=general`, { headers: { ...JSON_TYPE, 'X-API-Key': 'unused' } }],
  'Open WebUI': [
    'pageno=1&safesearch=1&language=all&time_range=&categories=&theme=simple&image_proxy=0',
    { headers: { accept: 'text/html', 'user-agent': 'Open WebUI RAG Bot' } },
  ],
  'an older Open WebUI': ['pageno=1&safesearch=1&language=en-US&time_range=&categories='],
  Perplexica: ['language=en&pageno=1'],
  "Perplexica's academic mode": ['engines=arxiv,google scholar,pubmed'],
  "Perplexica's discussions": ['engines=reddit'],
};

test.each(Object.entries(WEB_SEARCHES))(
  '%s gets results, in the order of their scores',
  async (_client, [sent, init]) => {
    const { results, suggestions } = await (await withInstance()).search(`q=green tea&${sent}`, init);
    expect(results.map(({ title, url, content }) => [title, url, content])).toEqual(
      ['both', 'one', 'two'].map((name) => [name, `https://${name}.example/`, `About ${name}.`]),
    );
    expect(results.toSorted((a, b) => b.score - a.score)).toEqual(results);
    expect(suggestions).toEqual([]);
  },
);

test('the media searches of LibreChat and Perplexica get no web pages', async () => {
  const { search } = await withInstance();
  const libreChat = ['images', 'videos', 'news'].map((category) => `${LIBRECHAT}&categories=${category}`);
  for (const sent of [...libreChat, 'engines=bing news', 'engines=bing images,google images', 'engines=youtube']) {
    const { results, suggestions, unresponsive_engines } = await search(`q=tea&${sent}`);
    expect([results, suggestions, unresponsive_engines.length], sent).toEqual([[], [], 1]);
  }
});

test("Open WebUI's empty q, its lists of languages and a tag with a script are understood", async () => {
  const upstream = await withServer((_, response) => response.end(JSON.stringify({ results: [hit('tea')] })));
  const { search } = await withInstance({ engines: { searxng: { baseUrl: upstream.url } } });
  for (const [sent, language] of [
    ['q=&q=tea&language=de,', 'de'],
    ['q=tea&language=de,en', null],
    ['q=tea&language=uz-Latn', 'uz'],
  ]) {
    expect(await search(`${sent}&engines=searxng`), sent).toMatchObject({ query: 'tea', results: { length: 1 } });
    expect(new URL(upstream.requests.at(-1), upstream.url).searchParams.get('language'), sent).toBe(language);
  }
});

test('a monitor reads which engines there are, and which have failed', async () => {
  const shut = await withEngine(({ response }) => void response.writeHead(403).end());
  const { get, search } = await withInstance({ engines: { shut: shut.settings } });
  await search('q=tea');
  expect(await (await get('stats/errors')).json()).toEqual({
    shut: [{ exception_classname: 'blocked', percentage: 100, secondary: false }],
  });
  expect(await (await get('engine_descriptions.json')).json()).toMatchObject({ one: ['one', 'Onefold'] });
});
