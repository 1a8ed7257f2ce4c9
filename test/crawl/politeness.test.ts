import { expect, test } from 'vitest';
import { HostPace } from '../../src/crawl/fetch/host.js';
import { runCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';
import { crawlInto, indexed, page, serveSite, shortestGap, status } from './site.js';

const threePages = () => ({ '/': ['/a', '/b'], '/a': [], '/b': [] });

test('waits between all requests to a host, and says who it is', async () => {
  const site = await serveSite(threePages());
  await crawlInto(tempDir(), [site.url], { delayMs: 80 });
  expect(shortestGap(site)).toBeGreaterThanOrEqual(80);
  expect(site.log.map(({ headers }) => headers['user-agent'])).toEqual(Array(5).fill('Onefold/test'));
});

test.each([
  ['contact: all@example.org', 'all@example.org'],
  ['contact: all@example.org\ncrawl: { contact: crawls@example.org }', 'crawls@example.org'],
])('names a contact by %j', async (yaml, contact) => {
  const site = await serveSite({ '/': [] });
  await runCli(['crawl', site.url, '--delay-ms', '0'], { cwd: tempDir({ 'onefold.yaml': yaml }) });
  expect(site.log.map(({ headers }) => headers['user-agent'])).toEqual(
    Array(3).fill(expect.stringContaining(`; ${contact})`)),
  );
});

test('reaches the private addresses of crawl.allowPrivate, and no others', async () => {
  const [allowed, other] = await Promise.all(
    ['127.0.0.2', '127.0.0.3'].map((host) => serveSite({ '/': [] }, undefined, host)),
  );
  const site = await serveSite({ '/': [allowed.url, other.url] });
  const cwd = tempDir({ 'onefold.yaml': 'crawl: { allowPrivate: [127.0.0.2/32], scope: any, delayMs: 0 }' });
  await runCli(['crawl', site.url], { cwd });
  expect([allowed.asked(), other.requests]).toEqual([['/'], []]);
});

test('waits between hosts that share an IP address', async () => {
  const sites = [await serveSite(threePages()), await serveSite(threePages())];
  const { pages } = await crawlInto(
    tempDir(),
    sites.map(({ url }) => url),
    { addressDelayMs: 50 },
  );
  expect(pages).toBe(6);
  expect(shortestGap(...sites)).toBeGreaterThanOrEqual(50);
});

test('obeys a crawl delay', async () => {
  const site = await serveSite({ ...threePages(), '/robots.txt': 'User-agent: *\nCrawl-delay: 0.1' });
  await crawlInto(tempDir(), [site.url]);
  expect(shortestGap(site)).toBeGreaterThanOrEqual(100);
});

test.each([
  [429, { 'retry-after': '2' }, 2000],
  [503, {}, 1000],
])('leaves the whole host alone after a %i, and then gets the page', async (code, headers, waitMs) => {
  const [dir, site] = [tempDir(), await serveSite(threePages())];
  site.routes['/a'] = (request, response) => {
    site.routes['/a'] = page('at last');
    status(code, headers)(request, response);
  };
  await crawlInto(dir, [site.url]);
  const refusal = site.log.findIndex(({ path }) => path === '/a');
  expect(site.log[refusal + 1].at - site.log[refusal].at).toBeGreaterThanOrEqual(waitMs);
  expect(indexed(dir, site)).toEqual(['/', '/a', '/b']);
});

test('gives up a host that asks for an hour, and keeps its pages', async () => {
  const [dir, site] = [tempDir(), await serveSite(threePages())];
  await crawlInto(dir, [site.url]);
  site.routes['/'] = status(503, { 'retry-after': '3600' });
  site.requests.length = 0;
  const { failures } = await crawlInto(dir, [site.url]);
  expect(failures.map(({ reason }) => reason)).toEqual(Array(3).fill('the host asks for a wait of 3600 s'));
  expect([site.asked(), indexed(dir, site)]).toEqual([['/'], ['/', '/a', '/b']]);
});

test('pauses double, an answer resets them, and a long run of failures ends the host', () => {
  const pace = new HostPace(10);
  const fail = () => {
    pace.backOff('HTTP 503');
    return pace.gate.gapMs;
  };
  expect([fail(), fail()]).toEqual([1000, 2000]);
  pace.answered();
  expect(pace.gate.gapMs).toBe(10);
  expect([Array.from({ length: 7 }, fail), pace.givenUp]).toEqual([
    [1000, 2000, 4000, 8000, 8000, 8000, 8000],
    undefined,
  ]);
  fail();
  expect(pace.givenUp).toContain('8 failures in a row (HTTP 503)');
});
