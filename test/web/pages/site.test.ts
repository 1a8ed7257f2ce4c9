import { describe, expect, it } from 'vitest';
import { withServer } from '../../helpers/loopback.js';
import { hit } from '../../helpers/onefold.js';
import { original, reprint, withSite } from './pages.js';

const post = (fields: string, headers = {}) => ({ method: 'POST', body: new URLSearchParams(fields), headers });

async function saved(site, fields: string) {
  const { headers } = await site.get('preferences', post(fields));
  return { headers: { cookie: `other=1; ${headers.get('set-cookie').split(';')[0]}` } };
}

describe('preferences', () => {
  it('turn an engine off, except where it is named', async () => {
    const site = await withSite({ a: [hit('oolong')], b: [hit('sencha')] });
    const reader = await saved(site, 'engine=a&fold=true');
    expect((await site.get('search?q=tea', reader)).titles).toEqual(['oolong']);
    expect((await site.get('search?q=!general+tea', reader)).titles).toEqual(['oolong']);
    expect(site.engines.b.requests).toEqual([]);
    expect((await site.get('search?q=!b+tea', reader)).titles).toEqual(['sencha']);
  });

  it('ask no engine when all are off, and say so', async () => {
    const site = await withSite({ a: [hit('oolong')] });
    expect((await site.get('search?q=tea', await saved(site, 'fold=true'))).html).toContain(
      'turned off in your preferences',
    );
    expect(site.engines.a.requests).toEqual([]);
  });

  it('give way to the address', async () => {
    const site = await withSite({ a: [original, reprint] });
    const reader = await saved(site, 'engine=a&lang=de&safe=2');
    const usual = await site.get('search?q=harvest', reader);
    expect(usual.titles).toHaveLength(2);
    expect(usual.texts('[selected]')).toEqual(['German', 'Any time', 'Safe: strict', 'Folding off', 'Quick search']);
    const changed = await site.get('search?q=harvest&fold=on&lang=auto&safe=0', reader);
    expect(changed.titles).toHaveLength(1);
    expect(changed.texts('.changed [selected]')).toEqual(['Any language', 'Safe: off', 'Folding on']);
  });

  it('outrank the language of the browser, and a damaged cookie gives the defaults', async () => {
    const site = await withSite();
    const rootOf = async (headers) => ({ ...(await site.get('', { headers })).$('html').attr() });
    const { headers } = await saved(site, 'locale=en&theme=dark');
    expect(await rootOf({ ...headers, 'accept-language': 'zh' })).toEqual({ lang: 'en', 'data-theme': 'dark' });
    const damaged = { cookie: 'onefold=%E0%A4%A&theme="><b>&locale=xx', 'accept-language': 'fr, zh;q=0.5' };
    expect(await rootOf(damaged)).toEqual({ lang: 'zh-CN', 'data-theme': 'auto' });
  });

  it('can be reset, lead back only to this site, and cannot be set by another', async () => {
    const site = await withSite();
    const reset = await site.get('preferences', post('reset=1&from=//elsewhere.example'));
    expect(reset.headers.get('set-cookie')).toMatch(/^onefold=;.*1970/);
    expect(reset.headers.get('location')).toBe('/preferences?saved=1');
    const foreign = await site.get('preferences', post('deep=true', { 'sec-fetch-site': 'cross-site' }));
    expect([foreign.status, foreign.headers.get('set-cookie')]).toEqual([403, null]);
  });
});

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
