import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../src/net/client.js';
import { createRobots } from '../../src/net/robots.js';
import { withServer } from '../helpers/loopback.js';

function robotsWith(request = {}) {
  const client = createClient();
  onTestFinished(client.close);
  return createRobots(client, { timeoutMs: 30_000, ...request });
}

async function serving(handler) {
  const site = await withServer(typeof handler === 'string' ? (_, response) => response.end(handler) : handler);
  const rules = await robotsWith().rulesFor(site.url);
  return { ...rules, site, allows: (path) => rules.allows(site.url + path) };
}

test.each([
  ['User-agent: *\nDisallow: /a\nAllow: /a/b', '/a/b/c', '/a/c'],
  ['User-agent: *\nDisallow: /\n\nUser-agent: ONEFOLD\nDisallow: /a', '/b', '/a'],
  ['User-agent: onefold\nDisallow: /a\nUser-agent: other\nDisallow: /\nUser-agent: onefold\nDisallow: /b', '/c', '/b'],
  ['User-agent: *\nDisallow: /*.pdf$', '/a.pdf?view', '/x/a.pdf'],
  ['\uFEFFUser-agent: *\r\nDisallow: /a # private\r\n', '/b', '/a'],
  ['User-agent: *\nDisallow: /私人', '/公开', '/%e7%a7%81%e4%ba%ba/1'],
  ['User-agent: *\nDisallow: /%7Ejo', '/jo', '/~j%6F'],
  ['User-agent: *\nDisallow: /a/b', '/a%2Fb', '/a/b'],
  ["User-agent: *\nDisallow: /*?sort[by]='", '/?sort=1', "/list?sort[by]='x'"],
  ['User-agent: onefold\nSitemap: /map.xml\nHost: a.test\nUser-agent: other\nDisallow: /a', '/b', '/a'],
  ['User-agent: *\nDisallow: /a%2Ab', '/axb', '/a*b'],
  ['User-agent: *\nDisallow: /a%24', '/a', '/a$'],
  ['User-agent: *\nDisallow: /$a$ # the end', '/$ab', '/$a'],
])('%j allows %s but not %s', async (text, open, closed) => {
  const { allows } = await serving(text);
  expect([allows(open), allows(closed)]).toEqual([true, false]);
});

test('a last group without rules allows everything', async () => {
  const { allows } = await serving('User-agent: *\nDisallow: /\n\nUser-agent: onefold');
  expect(allows('/')).toBe(true);
});

test.each([
  [401, undefined],
  [404, undefined],
  [429, 'HTTP 429'],
  [500, 'HTTP 500'],
])('with status %i the reason to stay away is %s', async (status, why) => {
  const rules = await serving((_, response) => response.writeHead(status).end('User-agent: *\nDisallow: /'));
  expect([rules.allows('/'), rules.unreachable]).toEqual([!why, why]);
});

test('allows nothing where the server does not answer', async () => {
  const rules = await serving((request) => request.socket.destroy());
  expect([rules.allows('/'), rules.unreachable]).toEqual([false, expect.stringContaining('reset')]);
});

test('applies the rules that a redirect leads to, and none after a loop', async () => {
  const elsewhere = await withServer((_, response) => response.end('User-agent: *\nDisallow: /a'));
  const moved = await serving((_, response) => response.writeHead(301, { location: elsewhere.url }).end());
  const looping = await serving((_, response) => response.writeHead(301, { location: '/robots.txt' }).end());
  expect([moved.allows('/a'), moved.allows('/b'), looping.allows('/a')]).toEqual([false, true, true]);
});

test('reads 500 KiB, and no half rule at its end', async () => {
  const cut = '\nDisallow: /late\nDisallow: /';
  const { allows } = await serving(`${'User-agent: *\n'.padEnd(500 * 1024 - cut.length, '#')}${cut}cut\n`);
  expect([allows('/late'), allows('/other')]).toEqual([false, true]);
});

test('gives the crawl delay and the sitemaps', async () => {
  const { crawlDelayMs, sitemaps, site } = await serving('Sitemap: /map.xml\nUser-agent: *\nCrawl-delay: 0.5');
  expect([crawlDelayMs, sitemaps]).toEqual([500, [`${site.url}/map.xml`]]);
});

test('asks each origin once', async () => {
  const site = await withServer((_, response) => response.end());
  const robots = robotsWith();
  await Promise.all([robots.rulesFor(`${site.url}/a`), robots.rulesFor(`${site.url}/b`)]);
  await robots.rulesFor(`${site.url}/c`);
  expect(site.requests).toEqual(['/robots.txt']);
});

test('passes the address guard', async () => {
  const site = await withServer((_, response) => response.end());
  const rules = await robotsWith({ guard: () => false }).rulesFor(site.url);
  expect([rules.unreachable, site.requests]).toEqual(['127.0.0.1 is not a public address', []]);
});
