import { expect, it } from 'vitest';
import { withServer } from '../../helpers/loopback.js';
import { hit } from '../../helpers/onefold.js';
import { saved, withSite } from './pages.js';

it('describes itself to a browser, with suggestions only for a reader who wants them', async () => {
  const site = await withSite({}, { server: { basePath: '/find/' } });
  const templatesFor = async (reader?) => {
    const { html } = await site.get((await site.get('', reader)).$('link[rel=search]').attr('href'));
    return [...html.matchAll(/template="(.*)\?q=\{searchTerms\}"/g)].map(([, address]) => address);
  };
  expect(await templatesFor()).toEqual([`${site.url}search`]);
  expect(await templatesFor(await saved(site, 'suggest=true'))).toEqual([`${site.url}search`, `${site.url}suggest`]);
});

it('sends what is typed to no engine that the reader has turned off', async () => {
  const completing = await withServer((_request, response) => response.end('["gre", ["green tea"]]'));
  const site = await withSite({ a: [] }, { engines: { duckduckgo: { baseUrl: completing.url } } });
  expect(JSON.parse((await site.get('suggest?q=gre', await saved(site, 'engine=a'))).html)).toEqual(['gre', []]);
  expect(completing.requests).toEqual([]);
  expect(JSON.parse((await site.get('suggest?q=gre')).html)).toEqual(['gre', ['green tea']]);
});

it('shows each engine’s reliability, latency and unique results', async () => {
  const flaky = ({ query, response }) => (query === 'tea' ? [hit('sencha')] : void response.writeHead(500).end());
  const site = await withSite({ steady: [hit('oolong'), hit('sencha')], flaky });
  expect((await site.get('stats')).html).toContain('No engine has been asked yet');
  await site.get('search?q=tea');
  await site.get('search?q=matcha');
  const { texts } = await site.get('stats');
  expect(texts('[data-engine=steady] td')).toEqual(['2', '100%', expect.stringMatching(/^\d+ ms/), '75% 3 of 4']);
  expect(texts('[data-engine=flaky] td')[1]).toBe('50% error ×1');
});

it('words the rate limit as a page that keeps the query', async () => {
  const site = await withSite({ a: [] }, { server: { searchesPerMinute: 1 } });
  await site.get('search?q=tea');
  const { status, headers, $ } = await site.get('search?q=matcha', { headers: { 'sec-fetch-dest': 'document' } });
  expect([status, $('h1').text(), $('[name=q]').attr('value')]).toEqual([429, 'Please wait a moment', 'matcha']);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
});

it('serves its own files for good under their version, and nothing else', async () => {
  const site = await withSite();
  const sheet = (await site.get('preferences')).$('link[rel=stylesheet]').attr('href');
  const { headers, html } = await site.get(sheet);
  expect(headers.get('content-type')).toContain('text/css');
  expect(headers.get('cache-control')).toContain('immutable');
  expect(html).toMatch(/\.masthead.*\.preferences/s);
  expect((await site.get('static/older/base.css')).headers.get('cache-control')).toBe('no-store');
  expect((await site.get('static/older/..%2Fpackage.json')).status).toBe(404);
});

it('keeps crawlers off searches, and has an icon at the customary address', async () => {
  const site = await withSite({}, { server: { basePath: '/find/' } });
  const { html } = await site.get('robots.txt');
  expect(html).toMatch(/^User-agent: \*\nDisallow: \/find\/search\n/);
  expect(html).toContain('Disallow: /find/compare\n');
  const icon = await fetch(`${site.url}favicon.ico`);
  expect(icon.headers.get('content-type')).toMatch(/^image\/.*icon/);
  expect([...new Uint8Array(await icon.arrayBuffer()).slice(0, 4)]).toEqual([0, 0, 1, 0]);
});

it('lists on the help page each bang where it really leads', async () => {
  const site = await withSite({ r: [] }, { bangs: { tickets: 'https://tickets.example/?q={query}' } });
  const { texts } = await site.get('help');
  expect(texts('.bangs').at(0)).toContain('!r r');
  expect(texts('.bangs li')).toEqual(expect.arrayContaining(['!tickets tickets.example', '!reddit Reddit']));
});
