import express from 'express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { openState } from '../../src/state/open.js';
import { openThumbnails } from '../../src/web/thumbnails/index.js';
import { withServer } from '../helpers/loopback.js';
import { withProxy } from '../helpers/proxy.js';
import { hasRedis, withRedis } from '../helpers/redis.js';
import { tempDir } from '../helpers/temp.js';

const GIF = Buffer.from('GIF89a\x01\0\x01\0\0\0\0;', 'latin1');
const picture = (_, response) => response.end(GIF);

async function withThumbnails(settings = {}, shared = {}) {
  const config = parseConfig({ deep: { allowPrivate: ['127.0.0.1'] }, ...settings });
  const state = await openState({ cacheBytes: 1000, warn() {}, ...shared });
  const { router, pathOf, close } = await openThumbnails({ config, state });
  onTestFinished(() => state.close().then(close));
  const { url } = await withServer(express().use(config.server.basePath, router));
  const get = (path: string, init?) => fetch(url + path, init);
  return { pathOf, get, show: (address: string, init?) => get(pathOf(address), init) };
}

test('a picture comes through the proxy, typed by its bytes, and nothing of the reader or the site passes', async () => {
  let seen: object;
  const site = await withServer((request, response) => {
    seen = request.headers;
    response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'id=1' }).end(GIF);
  });
  const { show, pathOf } = await withThumbnails({ proxy: (await withProxy()).url, server: { basePath: '/find/' } });
  const address = `${site.url}/茶.gif?id=1&w=2`;
  const response = await show(address, { headers: { cookie: 'mine=1', referer: 'http://onefold.example/?q=tea' } });
  expect([response.headers.get('content-type'), response.headers.get('set-cookie')]).toEqual(['image/gif', null]);
  expect(Buffer.from(await response.arrayBuffer())).toEqual(GIF);
  expect([seen.via, seen.cookie, seen.referer]).toEqual(['proxy', undefined, undefined]);
  expect([site.requests, pathOf(address)]).toEqual([
    ['/%E8%8C%B6.gif?id=1&w=2'],
    expect.stringMatching(/^\/find\/[\w/-]+$/),
  ]);
});

test('only what was signed here is fetched', async () => {
  const site = await withServer(picture);
  const [own, other] = [await withThumbnails(), await withThumbnails()];
  const [a, b] = ['a', 'b'].map((name) => own.pathOf(`${site.url}/${name}`).split('/'));
  for (const path of [other.pathOf(site.url), `/thumbnail/${a[2]}/${b[3]}`, `/thumbnail/${'é'.repeat(22)}/${b[3]}`]) {
    expect((await own.get(path)).status).toBe(403);
  }
  expect([site.requests, own.pathOf('data:image/gif,x'), own.pathOf('tea')]).toEqual([[], undefined, undefined]);
});

test.each([
  ['an SVG', (response) => response.setHeader('content-type', 'image/png').end('<svg onload="x()"/>')],
  ['a picture past the cap', (response) => response.end(Buffer.concat([GIF, Buffer.alloc(4e6)]))],
  ['an error with a picture', (response) => response.writeHead(404).end(GIF)],
])('%s is not passed on', async (_, answer) => {
  const site = await withServer((_request, response) => answer(response));
  const { status, headers } = await (await withThumbnails()).show(site.url);
  expect([status, headers.get('cache-control')]).toEqual([502, 'no-store']);
});

test('a private address is refused, also behind a redirect', async () => {
  const inner = await withServer(picture, '127.0.0.2');
  const outer = await withServer((_, response) => response.writeHead(302, { location: inner.url }).end());
  const { show } = await withThumbnails();
  expect([(await show(inner.url)).status, (await show(outer.url)).status, inner.requests]).toEqual([403, 403, []]);
});

test('a grid of pictures waits its turn, and all of it arrives', async () => {
  const held = [];
  let isHolding = true;
  const site = await withServer((request, response) => (isHolding ? held.push(response) : picture(request, response)));
  const { show } = await withThumbnails();
  const grid = Promise.all(Array.from({ length: 40 }, (_, at) => show(`${site.url}/${at}`)));
  await vi.waitUntil(() => held.length >= 16, 5000);
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect(held).toHaveLength(16);
  isHolding = false;
  for (const response of held) response.end(GIF);
  expect((await grid).filter(({ ok }) => ok)).toHaveLength(40);
});

test.for(['dataDir', 'redis'])('an address is valid at another server with the same %s', async (kind, { skip }) => {
  if (kind === 'redis' && !hasRedis()) skip();
  const shared = { [kind]: kind === 'redis' ? (await withRedis()).url : tempDir() };
  const [a, b] = await Promise.all([withThumbnails({}, shared), withThumbnails({}, shared)]);
  expect((await b.get(a.pathOf((await withServer(picture)).url))).status).toBe(200);
});
