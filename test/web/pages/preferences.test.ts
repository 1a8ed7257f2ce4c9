import { describe, expect, it } from 'vitest';
import { parsePreferences } from '../../../src/web/pages/preferences.js';
import { withServer } from '../../helpers/loopback.js';
import { hit } from '../../helpers/onefold.js';
import { original, post, readerOf, reprint, saved, withSite } from './pages.js';

/** The settings of built-in engines that all fail on one loopback server. */
async function builtIn(...names: string[]) {
  const { url } = await withServer((_request, response) => response.writeHead(500).end());
  return { engines: Object.fromEntries(names.map((name) => [name, { baseUrl: url }])) };
}

const askedFor = async (site, reader?) =>
  (await site.get('search?q=tea', reader))
    .$('[data-engine]')
    .toArray()
    .map(({ attribs }) => attribs['data-engine']);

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
    expect(usual.texts('[selected]')).toEqual([
      'German',
      'Any time',
      'Safe: strict',
      'Folding off',
      'Fold by snippets',
    ]);
    const changed = await site.get('search?q=harvest&fold=on&lang=auto&safe=0', reader);
    expect(changed.titles).toHaveLength(1);
    expect(changed.texts('.changed [selected]')).toEqual(['Language: auto', 'Safe: off', 'Folding on']);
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

describe('a cookie of the first release', () => {
  const USUAL = 'locale=&theme=auto&lang=&safe=1&fold=true&deep=false&suggest=false&off=';
  const CHANGED = 'locale=zh&theme=dark&lang=zh-TW&safe=0&fold=false&deep=true&suggest=true&off=b%2Cgone';
  const withCookie = (value: string) => ({ headers: { cookie: `onefold=${value}` } });

  it('keeps every setting, also when a site rule is added to it', async () => {
    const site = await withSite({ a: [], b: [] });
    const kept = {
      ...{ locale: 'zh', theme: 'dark', lang: 'zh-TW', safe: 0, fold: false, deep: true, suggest: true },
      ...{ off: ['b', 'gone'], on: [], newTab: false, wait: false, block: [], lower: [], raise: [] },
    };
    expect(parsePreferences(new URLSearchParams(CHANGED))).toEqual(kept);
    const { headers } = await site.get('preferences/sites', post('block=spam.example', withCookie(CHANGED).headers));
    const value = headers.get('set-cookie').match(/^onefold=([^;]*)/)[1];
    expect(parsePreferences(new URLSearchParams(value))).toEqual({ ...kept, block: ['spam.example'] });
  });

  it('keeps its level of safe search under another default', async () => {
    const site = await withSite({ a: [] }, { search: { safe: 2 } });
    const levelFor = async (reader?) => (await site.get('search?q=tea', reader)).texts('[name=safe] [selected]');
    expect(await levelFor(withCookie(USUAL))).toEqual(['Safe: moderate']);
    expect(await levelFor()).toEqual(['Safe: strict']);
    expect(await levelFor(await saved(site, 'engine=a&safe=auto'))).toEqual(['Safe: strict']);
  });

  it('still asks Mojeek where it was the only web engine left on', async () => {
    const site = await withSite({}, await builtIn('bing', 'mojeek'));
    expect(await askedFor(site, withCookie(`${USUAL}duckduckgo%2Cbing%2Cyahoo%2Cbrave`))).toEqual(['mojeek']);
  });
});

it('offers no level of safe search under the operator’s floor', async () => {
  const site = await withSite({ a: [] }, { search: { minSafe: 2 } });
  const reader = { headers: { cookie: 'onefold=safe=0' } };
  expect((await site.get('search?q=tea&safe=0', reader)).texts('[name=safe] option')).toEqual(['Safe: strict']);
  expect((await site.get('preferences', reader)).texts('[name=safe] option')).toEqual(['Default (Strict)', 'Strict']);
});

it('opens results in a new tab for a reader who wants that', async () => {
  const site = await withSite({ a: [original, reprint] });
  expect((await site.get('search?q=tea')).$('[target]')).toHaveLength(0);
  const { $ } = await site.get('search?q=tea', await saved(site, 'engine=a&fold=true&newTab=true'));
  expect($('a[target=_blank]')).toHaveLength(3);
  expect($('.results a:not([target])')).toHaveLength(0);
});

it('carries all settings in a link, which changes nothing until it is confirmed', async () => {
  const site = await withSite({ a: [], b: [] });
  const first = await saved(site, 'engine=a&engine=local&fold=true&theme=dark&deep=true&block=spam.example');
  const opened = await site.get((await site.get('preferences', first)).$('.carry a').attr('href'));
  expect(opened.headers.get('set-cookie')).toBeNull();
  expect(opened.$('html').attr('data-theme')).toBe('auto');
  expect(opened.texts('.pairs dt, .pairs dd').join()).toBe(
    'Theme,Dark,Read pages to find duplicates,On,Blocked sites,spam.example,Engines turned off,b',
  );
  const settings = opened.$('[name=settings]').attr('value');
  expect(readerOf(await site.get(opened.$('.confirm').attr('action'), post({ settings })))).toEqual(first);
});

describe('lists of sites', () => {
  it('are read as people type them', async () => {
    const site = await withSite({ a: [] });
    const reader = await saved(site, 'block=https://Spam.example/%0D%0A%0D%0A*.farm.example,+spam.example，茶.example');
    expect((await site.get('preferences', reader)).texts('#block')).toEqual([
      'spam.example farm.example xn--cl1a.example',
    ]);
  });

  it.each([
    ['a name that is none', 'spam.example\nexample.org/blog', '"example.org/blog" is not the name of a site'],
    [
      'more than a cookie holds',
      Array.from({ length: 300 }, (_, at) => `site-${at}.example`).join('\n'),
      'a cookie holds',
    ],
  ])('come back as typed, with the old cookie untouched, for %s', async (_case, block, cause) => {
    const { status, headers, $ } = await (await withSite()).get('preferences', post({ block, theme: 'dark' }));
    expect([status, headers.get('set-cookie')]).toEqual([400, null]);
    expect($('[role=alert]').text()).toContain(cause);
    expect([$('#block').text(), $('#theme [selected]').text()]).toEqual([block, 'Dark']);
  });

  it('outlast a reset', async () => {
    const site = await withSite();
    const { headers } = await saved(site, 'theme=dark&raise=docs.example');
    const { $ } = await site.get('preferences', readerOf(await site.get('preferences', post('reset=1', headers))));
    expect([$('html').attr('data-theme'), $('#raise').text()]).toEqual(['auto', 'docs.example']);
  });

  it('hold 200 sites', async () => {
    const block = Array.from({ length: 200 }, (_, at) => `site-${at}.example`).join('\n');
    const { headers } = await (await withSite()).get('preferences', post({ block }));
    expect(headers.get('set-cookie')).toContain('site-199.example');
    expect(headers.get('set-cookie').length).toBeLessThan(4096);
  });
});

describe('who gets a query', () => {
  it('is said with each service’s terms, and follows the ticks', async () => {
    const site = await withSite({}, await builtIn('bing', 'keenable', 'mwmbl', 'google-news'));
    const usual = await site.get('preferences');
    expect(usual.texts('.recipients p')).toEqual([
      expect.stringMatching(/sends your query to (Bing, Keenable|Keenable, Bing)\.$/),
      expect.stringMatching(/may keep your queries and train models on them: Keenable\.$/),
    ]);
    expect(usual.texts('.engine-choice:has([value=google-news])')[0]).toContain('for personal use only');

    const reader = await saved(site, 'engine=mwmbl');
    expect((await site.get('preferences', reader)).texts('.recipients p')).toEqual([expect.stringContaining('Mwmbl')]);
    expect(await askedFor(site, reader)).toEqual(['mwmbl']);
    expect(await askedFor(site, await saved(site, 'engine=keenable'))).toEqual(['keenable']);
  });

  it('includes the summary only beside Wikipedia, and never the bank, which is sent no query', async () => {
    const site = await withSite({}, await builtIn('bing', 'wikipedia', 'wikipedia-summary', 'ecb'));
    const said = async (reader?) => (await site.get('preferences', reader)).texts('.recipients p');
    expect((await said()).slice(1)).toEqual([expect.stringMatching(/goes to Wikipedia summary\.$/)]);
    const reader = await saved(site, 'engine=bing&engine=wikipedia-summary&engine=ecb');
    expect(await said(reader)).toEqual([expect.stringMatching(/your query to Bing\.$/)]);
  });
});

it("an operator's engine named local is named among those that get a query, in Chinese too", async () => {
  const site = await withSite({ local: [hit('oolong')] });
  expect((await site.get('preferences')).texts('.recipients').join()).toContain('to local.');
  const chinese = await site.get('preferences', { 'accept-language': 'zh' });
  expect(chinese.texts('.recipients').join()).toContain('local');
});
