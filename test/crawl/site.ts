import { createHash } from 'node:crypto';
import { crawl } from '../../src/crawl/index.js';
import { openStore } from '../../src/local-index/index.js';
import { withServer } from '../helpers/loopback.js';

const digest = (text: string) => createHash('shake256', { outputLength: 160 }).update(text).digest('hex');

export const numbers = (count: number) => Array.from({ length: count }, (_, n) => n);

/** A page whose text is like that of no other name. */
export function page(name: string, links: string[] = [], head = '') {
  const text = digest(name).match(/.{8}/g).join(' ');
  const anchors = links.map((link) => `<a href="${link}">link</a>`).join('');
  return `<html><head><title>${name}</title>${head}</head><body><main><p>${text}</p></main><nav>${anchors}</nav></body></html>`;
}

export const status =
  (code: number, headers = {}) =>
  (_request, response) =>
    response.writeHead(code, headers).end();

/**
 * Serves `routes`, which a test may change, and then `fallback`. A route is a handler, a body (sent with an ETag), or
 * the list of its page's links.
 */
export async function serveSite(routes, fallback = (_path: string) => undefined, host?: string) {
  const log = [];
  const server = await withServer((request, response) => {
    const { url: path, headers } = request;
    log.push({ path, headers, response, at: performance.now() });
    const route = routes[path] ?? fallback(path) ?? status(404);
    if (typeof route === 'function') return route(request, response);
    const body = Array.isArray(route) ? page(server.url + path, route) : route;
    const etag = `"${digest(body).slice(0, 16)}"`;
    response.writeHead(headers['if-none-match'] === etag ? 304 : 200, { etag, 'content-type': 'text/html' }).end(body);
  }, host);
  const asked = () => server.requests.filter((path) => path !== '/robots.txt' && path !== '/sitemap.xml');
  return { ...server, routes, log, asked };
}

export function crawlInto(dataDir: string, startUrls: string[], options = {}) {
  return crawl({
    ...{ dataDir, startUrls, userAgent: 'Onefold/test', scope: 'site', include: [], exclude: [], sitemaps: true },
    ...{ maxPages: 10_000, delayMs: 0, addressDelayMs: 0, concurrency: 8, timeoutMs: 60_000, maxPageBytes: 100_000 },
    ...options,
  });
}

export function readStore(dataDir: string, read) {
  const store = openStore(dataDir);
  try {
    return read(store);
  } finally {
    store.close();
  }
}

/** The site's paths in the index, sorted. */
export const indexed = (dataDir: string, site): string[] =>
  readStore(dataDir, (store) => [...store.urls(new URL(site.url).host)])
    .map((url) => url.slice(site.url.length))
    .sort();

export const search = (dataDir: string, text: string) => readStore(dataDir, (store) => store.search({ text }));

/** A slow machine can only widen a gap, so tests of it hold on any. */
export function shortestGap(...sites) {
  const times = sites.flatMap(({ log }) => log.map(({ at }) => at)).sort((a, b) => a - b);
  return Math.min(...times.slice(1).map((time, index) => time - times[index]));
}
