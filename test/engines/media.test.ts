import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dateOfAge } from '../../src/engines/news/age.js';
import { withServer } from '../helpers/loopback.js';
import { withSearcher } from '../helpers/onefold.js';
import { hasShared, sharedPath } from '../helpers/shared.js';
import { HITS } from './answers.js';
import { answerOf, engineNamed, fixtureOf, NOW, parse, queryOf, readCaptures, responseOf } from './support.js';

const DETAIL = { news: 'publisher', images: 'image', videos: 'video' };
const kindOf = ({ engine }) => DETAIL[engineNamed(engine).categories[0]];
const captures = hasShared('captures') ? readCaptures().filter(kindOf) : [];

describe.skipIf(captures.length === 0)('the details of saved responses', () => {
  test.each(captures)('$file', ({ engine, query, body, expected }) => {
    const kind = kindOf({ engine });
    const shown = parse(engine, body, {}, query).hits.map((hit) => ({ thumbnail: hit.thumbnail, [kind]: hit[kind] }));
    const saved = expected.results
      .slice(0, 100)
      .map(({ source, image, width, height, durationSeconds, author, thumbnail }) => ({
        thumbnail,
        [kind]: { publisher: source, image: { url: image, width, height }, video: { durationSeconds, author } }[kind],
      }));
    expect(shown).toEqual(saved);
  });

  test("Baidu's markup gives what its comments give", () => {
    const { body } = captures.find(({ engine }) => engine === 'baidu-news');
    const read = (html) => parse('baidu-news', html).hits.map(({ thumbnail, ...hit }) => hit);
    expect(read(body.replaceAll('<!--s-data:', '<!--'))).toEqual(read(body));
  });

  test("DuckDuckGo's token and SearXNG's pictures are read", () => {
    const read = (file) => readFileSync(sharedPath(`captures/${file}`), 'utf8');
    const { next } = engineNamed('duckduckgo-images').prepare.parse(
      responseOf(read('duckduckgo-images/vqd-page-2022.html')),
    );
    expect(next.vqd).toBe(JSON.parse(read('duckduckgo-images/vqd-page-2022.expected.json')).vqd);
    const { results } = JSON.parse(read('searxng-images/cat-2023.expected.json'));
    expect(parse('searxng', read('searxng-images/cat-2023.json')).hits).toMatchObject(
      results.map(({ url, image, thumbnail }) => ({ url, ...(thumbnail && { thumbnail }), image: { url: image } })),
    );
  });
});

test.each([
  ['3 hours ago', '2026-03-15T09:00:00.000Z'],
  ['Streamed 2 days ago', '2026-03-13T12:00:00.000Z'],
  ['10分钟前', '2026-03-15T11:50:00.000Z'],
  ['昨天8:30', '2026-03-14T00:30:00.000Z'],
  ['前天', '2026-03-13T00:00:00.000Z'],
  ['3月1日', '2026-03-01T00:00:00.000Z'],
  ['12月3日', '2025-12-03T00:00:00.000Z'],
  ['2024年1月30日', '2024-01-30T00:00:00.000Z'],
  ['5 years ago', undefined],
])('the age %s is %s', (age, date) => {
  expect(dateOfAge(age, NOW)).toBe(date);
});

test.each(['bing-images', 'bing-videos'])('%s tells one unrelated hit from one rare hit', (name) => {
  const body = answerOf(name, [{ url: 'https://a.example/', title: 'Old kettles, a photo', snippet: '' }]);
  expect(parse(name, body, {}, 'lanmere valley railway station photo').status).toBe('off-topic');
  expect(parse(name, body, {}, 'lanmere copper kettle').status).toBe('ok');
});

test('Bing News leaves out what is older than the range', () => {
  const within = (time) =>
    engineNamed('bing-news').parse(responseOf(answerOf('bing-news', HITS)), queryOf('tea', { time }), {});
  expect([within('week').status, within('month').status]).toEqual(['empty', 'ok']);
});

test("YouTube's own page gives what its API gives", () => {
  const json = answerOf('youtube', HITS);
  const outcome = parse('youtube', `<html><script>var ytInitialData = ${json};</script></html>`);
  expect(outcome).toEqual(parse('youtube', json));
  expect(engineNamed('youtube').request(queryOf('tea', { page: 2, next: outcome.next }), {}).json.continuation).toBe(
    'more',
  );
});

test('DuckDuckGo Images fetches its token first', async () => {
  const name = 'duckduckgo-images';
  const site = await withServer(({ url }, response) =>
    response.end(url.startsWith('/i.js') ? answerOf(name, HITS) : fixtureOf(name).tokens),
  );
  const searcher = await withSearcher({ engines: { [name]: { baseUrl: site.url } } });
  const { results } = await searcher.search({ query: 'green tea', category: 'images' });
  expect(site.requests).toEqual([
    expect.stringMatching(/^\/\?q=green\+tea/),
    expect.stringMatching(/^\/i\.js.*vqd=4-1234/),
  ]);
  expect(results[0].image.url).toBe('https://tea.example/1.jpg');
});

describe('a SearXNG member', () => {
  const page = { url: 'https://www.tea.example/1', title: 'Green tea', content: '' };
  const small = 'https://tea.example/small.jpg';
  const ROWS = {
    general: page,
    news: { ...page, thumbnail: small, metadata: '2 hours ago | Tea Times', publishedDate: null },
    images: { ...page, img_src: '//tea.example/1.jpg', thumbnail_src: small, resolution: '800 x 600' },
    videos: { ...page, thumbnail: small, length: 299.0, author: 'Kettle' },
  };
  const parametersOf = (url) => new URL(url, 'http://instance').searchParams;
  const searcherOf = async (handler, more = {}) =>
    withSearcher({ ...more, engines: { searxng: { baseUrl: (await withServer(handler)).url } } });

  test('serves each category with its details', async () => {
    const searcher = await searcherOf(({ url }, response) =>
      response.end(JSON.stringify({ results: [ROWS[parametersOf(url).get('categories') ?? 'general']] })),
    );
    const firstIn = async (category) => (await searcher.search({ query: 'green tea', category })).results[0];
    expect(await firstIn('general')).not.toHaveProperty('publisher');
    expect(await firstIn('news')).toMatchObject({ publisher: 'Tea Times', thumbnail: small, date: expect.any(String) });
    expect(await firstIn('images')).toMatchObject({
      image: { url: 'https://tea.example/1.jpg', width: 800, height: 600 },
      thumbnail: small,
    });
    expect((await firstIn('videos')).video).toEqual({ durationSeconds: 299, author: 'Kettle' });
  });

  test('is told to answer well before the deadline', async () => {
    let limit: number;
    const searcher = await searcherOf(({ url }, response) => {
      limit = Number(parametersOf(url).get('timeout_limit'));
      response.end(JSON.stringify({ results: [page] }));
    });
    await searcher.search({ query: 'green tea', deadlineMs: 8000 });
    expect(limit).toBeGreaterThan(1);
    expect(limit).toBeLessThanOrEqual(7.5);
  });

  test('passes on related searches', () => {
    expect(parse('searxng', { results: [page], suggestions: ['matcha'] }).suggestions).toEqual(['matcha']);
  });

  // `answering` is what its Server-Timing header names, or null where a proxy has dropped that.
  test.each([
    { status: 'empty', failing: 'a b c', answering: 'wikipedia mojeek' },
    { status: 'empty', failing: '', answering: '' },
    { status: 'error', failing: 'a', answering: '' },
    { status: 'error', failing: 'a b', answering: 'wikipedia wikidata' },
    { status: 'error', failing: 'a', answering: '', page: 2 },
    { status: 'empty', failing: 'a', answering: null },
    { status: 'empty', failing: 'a b', answering: null, page: 2 },
    { status: 'empty', failing: 'a b', answering: null, suggestions: ['matcha'] },
    { status: 'error', failing: 'a b', answering: null },
  ])('without results: %j', async ({ status, failing, answering, page: number, suggestions }) => {
    const names = (text) => text?.match(/\w+/g) ?? [];
    const timings = ['total;dur=2003.1', ...names(answering).map((name, at) => `total_${at}_${name};dur=412.5`)];
    const body = { results: [], suggestions, unresponsive_engines: names(failing).map((name) => [name, 'timeout']) };
    const searcher = await searcherOf((_, response) =>
      response
        .writeHead(200, answering === null ? {} : { 'server-timing': timings.join(', ') })
        .end(JSON.stringify(body)),
    );
    expect((await searcher.search({ query: 'tea', page: number })).engines).toMatchObject([{ status }]);
  });
});
