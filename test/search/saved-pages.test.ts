import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { DEFINITIONS, engineNamed, fixtureOf, readCaptures } from '../engines/support.js';
import { bingPage, bravePage, mojeekPage, yahooPage } from '../helpers/engine-pages.js';
import { withServer } from '../helpers/loopback.js';
import { withOnefold } from '../helpers/onefold.js';
import { hasShared } from '../helpers/shared.js';

const QUERY = 'javascript tutorial';
const captures = hasShared('captures') ? readCaptures() : [];

/** Asks `/api/search` of a server whose engines each replay one `{ body, status?, headers?, keyed? }`. */
async function replay(responses, q) {
  const engines = {};
  for (const [name, { body, status = 200, headers, keyed }] of Object.entries(responses)) {
    const { prepare, needs } = engineNamed(name);
    const loopback = await withServer((_, response) => {
      if (prepare && loopback.requests.length === 1) response.end(fixtureOf(name).tokens);
      else response.writeHead(status, headers).end(body);
    });
    const apiKey = keyed || needs === 'apiKey' ? 'key-0123456789' : undefined;
    engines[name] = { baseUrl: loopback.url, apiKey, ...DEFINITIONS[name] };
  }
  const { url } = await withOnefold({ engines, search: { deadlineMs: 60_000 } });
  const response = await fetch(`${url}api/search?${new URLSearchParams({ q, engines: Object.keys(engines).join() })}`);
  return { status: response.status, ...(await response.json()) };
}

const pageOf = (url) => url.toLowerCase().replace(/^https?:\/\/(www\.)?|\/$/g, '');

/** `lists` has each engine's page and the addresses on it. */
async function expectOneList(lists) {
  const { status, engines, results } = await replay(lists, QUERY);
  expect([status, ...engines.map((engine) => engine.status)]).toEqual([200, 'ok', 'ok', 'ok', 'ok']);
  const sent = Object.entries(lists).flatMap(([name, { urls }]) => urls.map((url, at) => `${name} ${at + 1} ${url}`));
  const shown = results.flatMap(({ sources }) => sources.map(({ engine, rank, url }) => `${engine} ${rank} ${url}`));
  expect(shown.sort()).toEqual(sent.sort());
  const pages = results.flatMap(({ sources }) => [...new Set(sources.map(({ url }) => pageOf(url)))]);
  expect(pages).toEqual([...new Set(pages)]);
  expect(new Set(results[0].sources.map(({ engine }) => engine)).size).toBeGreaterThanOrEqual(3);
}

test('four engines give one list: no hit lost, no page twice, and a page that most found on top', async () => {
  const list = (page, ...addresses) => {
    const hits = addresses.map((address) => ({
      url: `https://${address}`,
      title: `JavaScript tutorial at ${pageOf(`https://${address}`).split('.')[0]}`,
    }));
    return { body: page(hits), urls: hits.map(({ url }) => url) };
  };
  await expectOneList({
    bing: list(bingPage, 'alder.example/', 'birch.example/js/'),
    brave: list(bravePage, 'cedar.example/Learn/Guide', 'www.birch.example/js'),
    mojeek: list(mojeekPage, 'elm.example/', 'cedar.example/learn/guide', 'birch.example/js/'),
    yahoo: list(yahooPage, 'alder.example', 'fir.example/'),
  });
});

test('one paper from four catalogues and arXiv is one result', async () => {
  const [doi, title] = ['10.1000/Tea.7', 'Steeping times of oolong'];
  const address = `https://doi.org/${doi}`;
  const answers = {
    openalex: { results: [{ doi: address, title }] },
    crossref: { message: { items: [{ URL: address, DOI: doi, title: [title] }] } },
    europepmc: { resultList: { result: [{ id: 1, source: 'MED', doi, title: `[${title}].` }] } },
    semanticscholar: { data: [{ paperId: 'a1', externalIds: { DOI: doi }, title: title.toUpperCase() }] },
  };
  const entry = `<id>http://arxiv.org/abs/2101.00001v1</id><title>How long to steep</title><arxiv:doi>${doi}</arxiv:doi>`;
  const responses = Object.entries(answers).map(([name, answer]) => [name, { body: JSON.stringify(answer) }]);
  const arxiv = { body: `<feed><entry>${entry}</entry></feed>` };
  const { results } = await replay({ ...Object.fromEntries(responses), arxiv }, 'oolong');
  expect(results).toMatchObject([{ doi: '10.1000/tea.7', sources: { length: 5 } }]);
});

describe.skipIf(captures.length === 0)('saved responses, through the API', () => {
  test('the four real pages for one query give one list', async () => {
    const four = captures.filter(({ query, engine }) => query === QUERY && !DEFINITIONS[engine]);
    const listOf = ({ bytes, expected }) => ({ body: bytes, urls: expected.results.map(({ url }) => url) });
    await expectOneList(Object.fromEntries(four.map((capture) => [capture.engine, listOf(capture)])));
  });

  // Their headers were not saved, and few of their statuses. Each gets one of the ways in which a response can arrive.
  const deliveries = [
    (bytes) => ({ body: gzipSync(bytes), headers: { 'content-encoding': 'gzip' } }),
    (body) => ({ body, headers: { 'content-type': 'text/html; charset=utf-8' } }),
    (body) => ({ body, headers: { 'content-type': 'text/plain; charset=ISO-8859-1' } }),
  ];
  const REFUSING = [202, 403, 429, 503];

  test.each(captures.map((capture, at) => ({ ...capture, at })))('$file', async (capture) => {
    const { engine, query, bytes, keyed, at } = capture;
    const { outcome, results: hits } = capture.expected;
    const links = hits.map(({ url, title }) => ({ url, title }));
    const responses = [{ ...deliveries[at % deliveries.length](bytes), status: capture.status }];
    if (outcome === 'blocked' && !capture.status)
      responses.push({ body: bytes, status: REFUSING[at % REFUSING.length] });
    for (const response of responses) {
      const { status, engines, results } = await replay({ [engine]: { ...response, keyed } }, query);
      expect(engines[0].status).toBe(outcome === 'results' ? 'ok' : outcome);
      expect(status).toBe(outcome === 'results' || outcome === 'empty' ? 200 : 502);
      const sources = results.flatMap((result) => result.sources).sort((a, b) => a.rank - b.rank);
      expect(engines[0].offTopicHits ?? sources).toMatchObject(links);
      const dois = hits.flatMap(({ doi }) => doi?.toLowerCase() ?? []);
      expect(results.map(({ doi }) => doi)).toEqual(expect.arrayContaining(dois));
    }
  });
});
