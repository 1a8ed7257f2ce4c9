import { rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { collectionFile } from '../../../src/dedup/service/location.js';
import { chinese, textOf } from '../../dedup/articles.js';
import { withOnefold } from '../../helpers/onefold.js';
import { articlePage, prose } from '../../helpers/prose.js';
import { withServe } from '../../helpers/serve.js';
import { tempDir } from '../../helpers/temp.js';
import { withCheckedApi } from './checked-api.js';

const dedup = { collections: { news: null, large: { method: 'simhash' } } };
const article = (seed: string) => prose(seed, 12).join('\n\n');
const posting = (document, headers = {}) => ({ method: 'POST', body: JSON.stringify(document), headers });
const post = async (url, name, document) => (await fetch(`${url}api/dedup/${name}`, posting(document))).json();

test('remembers, finds and forgets, in each collection apart', async () => {
  const { call } = await withCheckedApi({ dedup });
  const id = 'https://news.example/茶?a=1#b';
  const send = async (name, document) => (await call(`api/dedup/${name}`, posting(document))).body;
  const forget = async (path) => (await call(`api/dedup/news/${path}`, { method: 'DELETE' })).body;

  expect(await send('news', { id, text: article('a') })).toEqual({ id, duplicateOf: null });
  expect((await send('news', { id: 'b', html: articlePage('A', prose('a', 12)) })).duplicateOf).toBe(id);
  expect((await send('large', { id: 'b', text: article('a') })).duplicateOf).toBeNull();
  expect(await forget(encodeURIComponent(id))).toEqual({ id, forgotten: true });
  expect(await forget(encodeURIComponent(id))).toEqual({ id, forgotten: false });
  expect((await send('news', { id: 'feed/7/', text: article('a') })).duplicateOf).toBeNull();
  expect(await forget('feed/7/')).toEqual({ id: 'feed/7/', forgotten: true });
});

test('reads a body as people save it, and a long one', async () => {
  const { call } = await withCheckedApi({ dedup });
  const send = async (body) => (await call('api/dedup/news', { method: 'POST', body })).body;
  const json = (id, text = textOf(chinese.article)) => JSON.stringify({ id, text });
  await send(json('first'));
  for (const body of [`\ufeff${json('a')}`, iconv.encode(json('a'), 'utf16'), iconv.encode(json('a'), 'gbk')]) {
    expect(await send(body)).toEqual({ id: 'a', duplicateOf: 'first', why: 'the same words' });
  }
  const book = prose('book', 1000).join('\n');
  await send(json('book', book));
  expect((await send(json('copy', `Preface.\n${book}`))).duplicateOf).toBe('book');
  expect((await send(json(null, book))).error.code).toBe('bad_document');
});

test('refuses what is wrong, with a code', async () => {
  const { call, url } = await withCheckedApi({ dedup });
  const good = { id: 'a', text: article('a') };
  for (const [name, init, status, code] of [
    ['other', posting(good), 404, 'unknown_collection'],
    ['constructor', posting(good), 404, 'unknown_collection'],
    ['other/a', { method: 'DELETE' }, 404, 'unknown_collection'],
    ['news/%E0', { method: 'DELETE' }, 400, 'bad_request'],
    ['news/https://blog.example/?p=7', { method: 'DELETE' }, 400, 'bad_request'],
    ['news', { method: 'POST', body: 'id=a' }, 400, 'bad_body'],
    ['news', posting([good]), 400, 'bad_document'],
    ['news', posting({ id: 'a', text: 'a'.repeat(2 ** 22) }), 413, 'body_too_large'],
    ['news', { ...posting(good, { 'content-encoding': 'gzip' }), body: gzipSync('{}') }, 415, 'bad_body'],
    ['news', posting(good, { origin: 'https://stranger.example' }), 403, 'cross_site'],
  ]) {
    expect(await call(`api/dedup/${name}`, init)).toMatchObject({ status, body: { error: { code } } });
  }
  expect((await fetch(`${url}api/dedup/news`)).headers.get('allow')).toBe('POST');
  expect((await post(url, 'news', { ...good, id: 'b' })).duplicateOf).toBeNull();
});

test('has no collection by default', async () => {
  const { url } = await withOnefold();
  expect((await post(url, 'articles', {})).error.code).toBe('unknown_collection');
});

test("is under the API's keys, rate limit and origins", async () => {
  const origin = 'https://reader.example';
  const server = { apiKeys: ['a-long-enough-secret'], searchesPerMinute: 2, corsOrigins: [origin] };
  const { call, url } = await withCheckedApi({ dedup, server });
  const statuses = [];
  for (const headers of [{}, { 'x-api-key': server.apiKeys[0], origin }, { 'x-api-key': server.apiKeys[0] }]) {
    statuses.push((await call('api/dedup/news', posting({ id: 'a', text: 'a' }, headers))).status);
    statuses.push((await call('api/dedup/news/a', { method: 'DELETE', headers })).status);
  }
  expect(statuses).toEqual([401, 401, 200, 200, 429, 429]);
  const preflight = await fetch(`${url}api/dedup/news/a`, { method: 'OPTIONS', headers: { origin } });
  expect(preflight.headers.get('access-control-allow-methods')).toContain('DELETE');
});

test('a damaged file is logged at the start, fails only its collection, and is mended without a restart', async () => {
  const dataDir = tempDir({ 'dedup/news.db': 'notes '.repeat(100) });
  const file = collectionFile(dataDir, 'news');
  const { url, output } = await withServe({ dataDir, dedup, server: { logLevel: 'error' } });
  await vi.waitUntil(() => output.stderr.includes('news.db is damaged'), 30_000);
  const document = { id: 'a', text: article('a') };
  const refused = await fetch(`${url}api/dedup/news`, posting(document));
  expect([refused.status, (await refused.json()).error.code]).toEqual([503, 'collection_unavailable']);
  expect((await post(url, 'large', document)).duplicateOf).toBeNull();
  rmSync(file);
  expect((await post(url, 'news', document)).duplicateOf).toBeNull();
}, 60_000);

test('of equal documents sent at once to several workers, exactly one is new', async () => {
  const { url } = await withServe({ dedup }, ['--workers', '3']);
  for (const name of ['news', 'large']) {
    for (const seed of ['a', 'b', 'c', 'd']) {
      // Not word for word, so that the method has to find them.
      const copy = (_, at) => post(url, name, { id: `${seed}${at}`, text: `${article(seed)} ${at % 6}` });
      const verdicts = await Promise.all(Array.from({ length: 18 }, copy));
      const fresh = verdicts.filter(({ duplicateOf }) => duplicateOf === null);
      expect(fresh).toHaveLength(1);
      expect(verdicts.filter(({ duplicateOf }) => duplicateOf === fresh[0].id)).toHaveLength(17);
    }
  }
}, 120_000);

test('what was answered is remembered after kill -9', async () => {
  const settings = { dataDir: tempDir(), dedup };
  const first = await withServe(settings);
  const answered = [];
  async function sendUntilKilled(name, client) {
    for (let at = 0; ; at++) {
      const { id } = await post(first.url, name, { id: `${client}-${at}`, text: article(`${client}-${at}`) });
      if (answered.push([name, id]) >= 60 && new Set(answered.map(([one]) => one)).size === 2) first.child.kill(9);
    }
  }
  await Promise.allSettled(['news', 'news', 'large', 'large'].map(sendUntilKilled));
  expect((await first.ended).signal).toBe('SIGKILL');

  const { url } = await withServe(settings);
  for (const [name, id] of answered) {
    expect((await post(url, name, { id: 'copy', text: `${article(id)} More.`, add: false })).duplicateOf).toBe(id);
  }
}, 120_000);
