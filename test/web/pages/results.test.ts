import { describe, expect, it } from 'vitest';
import { withServer } from '../../helpers/loopback.js';
import { hit } from '../../helpers/onefold.js';
import { original, pagesOf, post, readerOf, reprint, withSite } from './pages.js';

const TEAS = ['assam', 'bancha', 'ceylon', 'dragon'];

/** A Onefold with one built-in engine, which always gives this JSON. */
async function withReply(name: string, reply: object) {
  const { url } = await withServer((_request, response) => response.end(JSON.stringify(reply)));
  return withSite({}, { engines: { [name]: { baseUrl: url } } });
}

describe('a site', () => {
  it('has two results shown and the rest behind one line, except under site:', async () => {
    const site = await withSite({ a: [...pagesOf('tea.example', TEAS), hit('earl')] });
    const { texts } = await site.get('search?q=tea');
    expect(texts('.results > .result h2')).toEqual(['assam', 'bancha', 'earl']);
    expect(texts('.more details:not([open]) > ol h2')).toEqual(['ceylon', 'dragon']);
    expect((await site.get('search?q=tea+site:tea.example')).texts('.results > .result h2')).toEqual(TEAS);
  });

  it('has all its results shown where it is the engine', async () => {
    const site = await withReply('wikipedia', { query: { search: TEAS.map((title) => ({ title, snippet: '' })) } });
    expect((await site.get('search?q=tea')).texts('.results > .result h2')).toEqual(TEAS);
  });

  it('is raised, lowered, blocked and freed from a result’s menu, which leads back to the same page', async () => {
    const site = await withSite({ a: TEAS.map(hit) });
    let reader = { headers: {} };
    async function choose(fields: string, path = 'search?q=tea&safe=0') {
      const { $ } = await site.get(path, reader);
      const [[name, value]] = new URLSearchParams(fields);
      expect($(`.menu button[name=${name}][value="${value}"]`)).toHaveLength(1);
      const form = post({ [name]: value, from: $('#site-rule [name=from]').attr('value') }, reader.headers);
      const response = await site.get($('#site-rule').attr('action'), form);
      reader = readerOf(response);
      expect(response.headers.get('location')).toContain(path);
      return site.get(response.headers.get('location'), reader);
    }
    expect((await choose('raise=ceylon.example')).titles).toEqual(['ceylon', 'assam', 'bancha', 'dragon']);
    expect((await choose('lower=ceylon.example')).titles).toEqual(['assam', 'bancha', 'dragon', 'ceylon']);
    const blocked = await choose('block=assam.example');
    expect(blocked.titles).toEqual(['bancha', 'dragon', 'ceylon']);
    expect(blocked.texts('.report .line')[0]).toContain('1 hidden');
    const withHidden = blocked.$('[data-note=hidden] a').attr('href');
    expect((await site.get(withHidden, reader)).titles).toContain('assam');
    await choose('clear=assam.example', withHidden);
    expect((await site.get('search?q=tea', reader)).titles).toHaveLength(4);
  });

  it('that hides every result is not taken for nothing found', async () => {
    const site = await withSite({ a: [hit('assam')] }, { sites: { block: ['assam.example'] } });
    const { $, texts } = await site.get('search?q=tea&changed=assam.example');
    expect([texts('.message h2'), texts('.notice')]).toEqual([['Every result is hidden'], []]);
    expect((await site.get($('[data-note=hidden] a').attr('href'))).titles).toEqual(['assam']);
  });
});

it('shows the date and the snippet of each member of a fold', async () => {
  const dated = (member, day) => ({ ...member, snippet: `Mar ${day}, 2025 — ${member.snippet}` });
  const site = await withSite({ a: [dated(original, 3)], b: [dated(reprint, 4)] });
  expect((await site.get('search?q=harvest')).texts('.sources .excerpt')).toEqual([
    expect.stringMatching(/^3 Mar 2025 .*Growers.*on record\.$/),
    expect.stringMatching(/^4 Mar 2025 .*Growers.*on record\.$/),
  ]);
});

it('shows a result’s facts, and no dash after a lone date', async () => {
  const story = { objectID: '7', title: 'Tea', url: 'https://tea.example/', points: 2192, num_comments: 1 };
  const site = await withReply('hackernews', { hits: [{ ...story, created_at: '2025-03-03T10:00:00Z' }] });
  const { $, texts } = await site.get('search?q=!code+tea');
  expect([texts('.snippet'), texts('.facts > *')]).toEqual([[], ['3 Mar 2025', '2,192 points', '1 comment']]);
  expect($('.facts a').attr('href')).toBe('https://news.ycombinator.com/item?id=7');
});

it('credits an engine that asks for it, beside its hits', async () => {
  const results = [{ url: 'https://tea.example/', title: 'Tea', description: 'About tea.' }];
  const site = await withReply('marginalia', { license: 'CC-BY-NC-SA 4.0', results });
  expect((await site.get('search?q=!marginalia+tea')).texts('.result .credit a')[0]).toMatch(/Marginalia.*CC BY-NC-SA/);
});

it('offers related searches, with the bang kept', async () => {
  const site = await withReply('searxng', { results: [hit('assam')], suggestions: ['tea & <b>milk</b>'] });
  const { $ } = await site.get('search?q=!searxng+tea');
  expect(new URL($('.related a').attr('href'), site.url).searchParams.get('q')).toBe(
    `!searxng ${$('.related a').text()}`,
  );
  expect($('.related a').text()).toMatch(/^tea & .*milk/);
});

it('answers a sum even when every engine fails', async () => {
  const site = await withSite({ a: ({ response }) => void response.writeHead(403).end() });
  const { texts } = await site.get('search?q=12*(3%2B4)');
  expect([texts('.instant p'), texts('.message h2')]).toEqual([
    [expect.stringMatching(/84$/)],
    ['No engine answered properly'],
  ]);
});

it('sets the date of a rate apart from the sum, and offers the bank for no comparison', async () => {
  const rates = '<Envelope><Cube time="2026-03-13"><Cube currency="USD" rate="1.25"/></Cube></Envelope>';
  const { url } = await withServer((_request, response) => response.end(rates));
  const site = await withSite({ a: [] }, { engines: { ecb: { baseUrl: url } } });
  const { texts } = await site.get('search?q=100+usd+to+eur');
  const note = '(ECB reference rate of 2026-03-13)';
  expect(texts('.instant p, .instant .quiet')).toEqual([`100 USD = 80.00 EUR ${note}`, note]);
  const { $ } = await site.get('compare');
  expect([$('input[value=a]').length, $('input[value=ecb]').length]).toEqual([1, 0]);
});

it('opens a tab by its one-letter bang, unless the operator has given that to an engine', async () => {
  const { url } = await withServer((_request, response) => response.writeHead(500).end());
  const engines = Object.fromEntries(['commons', 'youtube', 'bing-news'].map((name) => [name, { baseUrl: url }]));
  const site = await withSite({ n: [hit('assam')] }, { engines });
  const tabOf = async (query) => (await site.get(`search?q=${query}`)).texts('.tabs [aria-current]');
  expect([await tabOf('!i+tea'), await tabOf('tea+!v')]).toEqual([['Images'], ['Videos']]);
  expect((await site.get('search?q=!n+tea')).titles).toEqual(['assam']);
  expect((await site.get('help')).texts('.bangs li')).toEqual(
    expect.arrayContaining(['!images !i Images', '!news News']),
  );
});

it('marks the tab of the engines that a query names, if they share one', async () => {
  const { url } = await withServer((_request, response) => response.writeHead(500).end());
  const engines = Object.fromEntries(['youtube', 'github', 'mdn'].map((name) => [name, { baseUrl: url }]));
  const site = await withSite({}, { engines });
  const tabOf = async (bangs) => (await site.get(`search?q=${bangs}+tea`)).texts('.tabs [aria-current]');
  expect([await tabOf('!yt'), await tabOf('!gh+!mdn'), await tabOf('!yt+!gh')]).toEqual([['Videos'], ['Code'], []]);
});

describe('the sample’s tabs', () => {
  async function tab(label: string) {
    const site = await withSite();
    const { $ } = await site.get('search?q=green+tea&category=sample');
    const page = await site.get($(`.tabs a:contains(${label})`).attr('href'));
    expect(page.texts('.tabs [aria-current]')).toEqual([label]);
    expect(page.$('img:not([src^="/"])')).toHaveLength(0);
    return page;
  }

  it('give news with outlet and date, and a folded story names its other outlets', async () => {
    const { $, titles, texts } = await tab('News');
    expect([$('.byline > span').length, $('.byline time').length]).toEqual([titles.length, titles.length]);
    const [, ...others] = texts('.result:has(.folded):first .excerpt > :first-child');
    expect(texts('.result:has(.folded) .line')[0]).toBe(`Also in ${others.join(', ')}`);
  });

  it('give videos with length and author', async () => {
    const { titles, texts } = await tab('Videos');
    expect(texts('.byline')).toEqual(titles.map(() => expect.stringMatching(/^\d+:\d\d(:\d\d)? \S/)));
  });

  it('give pictures as a grid', async () => {
    const { $, titles } = await tab('Images');
    expect(titles.length).toBeGreaterThan(3);
    expect($('.grid .tile img')).toHaveLength(titles.length);
  });
});
