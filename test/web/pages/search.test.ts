import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { parseConfig } from '../../../src/config/parse.js';
import { bingPage } from '../../helpers/engine-pages.js';
import { listen, withServer } from '../../helpers/loopback.js';
import { hit, htmlEngine } from '../../helpers/onefold.js';
import { held, original, reprint, withSite } from './pages.js';

const refuse = ({ response }) => void response.writeHead(403).end();
const CHINESE = { headers: { 'accept-language': 'zh-TW,zh;q=0.9,en;q=0.8' } };

async function withBing(page: string) {
  const bing = await withServer((_request, response) => response.setHeader('content-type', 'text/html').end(page));
  return { bing, engines: { bing: { baseUrl: bing.url } } };
}

describe('the list', () => {
  it('is ranked, names the engines of each result, and sets no cookie', async () => {
    const site = await withSite({ a: [hit('oolong'), hit('sencha')], b: [hit('sencha')] });
    const { titles, texts, headers } = await site.get('search?q=tea');
    expect(titles).toEqual(['sencha', 'oolong']);
    expect(texts('.sources .line')).toEqual(['a · b', 'a']);
    expect(texts('.report .line')).toEqual(['2 results from 2 engines']);
    expect(headers.get('set-cookie')).toBeNull();
  });

  it('holds each result once, also where it is sent in pieces', async () => {
    const slow = held([hit('sencha')]);
    const site = await withSite({ fast: [hit('oolong'), hit('sencha')], slow: slow.answer });
    const response = await fetch(`${site.url}search?q=tea`, { headers: { 'upgrade-insecure-requests': '1' } });
    let html = '';
    for await (const piece of response.body.pipeThrough(new TextDecoderStream())) {
      html += piece;
      if (html.includes('data-update')) slow.release();
    }
    expect(html.match(/https:\/\/\w+\.example/g)).toEqual(['https://sencha.example', 'https://oolong.example']);
    expect(response.headers.get('x-accel-buffering')).toBe('no');
  });

  it('gives the link and the reason of each fold, in the language of the reader', async () => {
    const site = await withSite({ a: [original], b: [reprint] });
    const english = await site.get('search?q=harvest');
    expect(
      english
        .$('.sources a')
        .toArray()
        .map(({ attribs }) => attribs.href)
        .sort(),
    ).toEqual([original.url, reprint.url]);
    expect(english.texts('.folded')).toEqual(['+1 folded']);
    expect(english.texts('.why')[1]).toMatch(/title|summar/);
    expect((await site.get('search?q=harvest', CHINESE)).texts('.why')[1]).toMatch(/标题|摘要/);
    expect((await site.get('search?q=harvest&fold=off')).titles).toHaveLength(2);
  });

  it('keeps the text of engines and users as text', async () => {
    const markup = '"><img src=x onerror=alert(1)>';
    const hits = [
      { url: `https://tea.example/?a=${markup}`, title: `1 < 2 ${markup}`, snippet: markup },
      { url: 'javascript:alert(1)', title: 'script' },
      { url: 'data:text/html,x', title: 'data' },
    ];
    const site = await withSite({ a: hits });
    const { $, html, titles } = await site.get(`search?${new URLSearchParams({ q: markup, engines: `a,${markup}` })}`);
    expect(titles).toHaveLength(1);
    expect($('[onerror]')).toHaveLength(0);
    expect(html).not.toMatch(/javascript:|data:text/);
    expect($('[name=q]').attr('value')).toBe(markup);
  });

  it('pages with its filters, and says which engines were left out', async () => {
    const fixed = await withServer(() => {});
    const engines = { fixed: { ...htmlEngine(fixed.url), url: `${fixed.url}/?q={query}` } };
    const site = await withSite({ a: ({ page }) => (page < 3 ? [hit(`page${page}`)] : []) }, { engines });
    const second = await site.get('search?q=tea&safe=2&page=2&engines=a');
    expect(second.$('[rel=prev]').attr('href')).toBe('/search?q=tea&engines=a&safe=2');
    const third = await site.get(second.$('[rel=next]').attr('href'));
    expect(third.texts('.message h2')).toEqual(['No more results']);
    expect(third.$('[rel=next]')).toHaveLength(0);
    const recent = await site.get('search?q=tea&time=day');
    expect(recent.texts('.message h2')).toEqual(['No engine can take this search']);
    expect(recent.texts('[data-engine=fixed] td')[0]).toBe('left out It cannot limit a search to this time range.');
  });

  it('offers an engine’s correction, with the bang kept', async () => {
    const { engines } = await withBing(bingPage([hit('sencha')], 'sencha'));
    const { $ } = await (await withSite({}, { engines })).get('search?q=!bing+sencah');
    expect($('.correction a').attr('href')).toBe('/search?q=%21bing+sencha');
  });

  it('keeps off-topic hits behind a link, which does not ask again', async () => {
    const decoys = ['boots', 'loans', 'flights', 'tyres', 'sofas', 'hotels', 'phones', 'bikes'].map(hit);
    const { bing, engines } = await withBing(bingPage(decoys));
    const site = await withSite({ a: [hit('sencha')] }, { engines });
    const { $, html, texts } = await site.get('search?q=brewing+japanese+sencha');
    expect(texts('.report .warning')).toEqual(['Bing off-topic']);
    expect(html).not.toContain('boots');
    const asked = bing.requests.length;
    expect((await site.get($('.note a').attr('href'))).titles).toEqual(decoys.map(({ title }) => title));
    expect(bing.requests).toHaveLength(asked);
  });

  it('says that a deep search contacts the result sites, and what it could not read', async () => {
    const sites = await Promise.all(
      [0, 1].map(() => withServer((_request, response) => response.writeHead(404).end())),
    );
    const hits = sites.map(({ url }, at) => ({ ...original, url: `${url}/${['news/flush', 'story/8841'][at]}` }));
    const site = await withSite({ a: hits }, { deep: { allowPrivate: ['127.0.0.1'], deadlineMs: 60_000 } });
    expect((await site.get('search?q=tea')).texts('.notice, .note')).toEqual([]);
    const { texts } = await site.get('search?q=tea&deep=1');
    expect(texts('.notice')[0]).toContain('contacts the result sites');
    expect(texts('[data-note=deep]')[0]).toContain('looked into 1 doubtful pair and read 0 pages');
    expect(texts('.unread li')).toEqual([expect.stringContaining('404'), expect.stringContaining('404')]);
  });
});

describe('without results', () => {
  it('tells nothing found from engines that failed', async () => {
    const site = await withSite({ empty: [], refusing: refuse });
    expect((await site.get('search?q=tea&engines=empty')).texts('.message h2')).toEqual(['Nothing found']);
    const { texts } = await site.get('search?q=tea&engines=refusing');
    expect(texts('.message h2')).toEqual(['No engine answered properly']);
    expect(texts('.engines td')[0]).toMatch(/^blocked .*403/);
  });

  it('shows an outage as one, with what to do, also beside one site’s answer', async () => {
    const wikipedia = await withServer((request, response) => {
      const search = request.url.includes('oolong') ? [{ title: 'Oolong', snippet: 'A tea.' }] : [];
      response.end(JSON.stringify({ query: { search } }));
    });
    const bing = await withServer((_request, response) => response.writeHead(403).end());
    const site = await withSite(
      {},
      { engines: { bing: { baseUrl: bing.url }, wikipedia: { baseUrl: wikipedia.url } } },
    );
    const { $, texts, html } = await site.get('search?q=a%26b+tea&safe=0');
    expect(texts('.message h2')).toEqual(['No engine answered properly']);
    expect(html).not.toContain('fewer words');
    expect($('.retry .button').attr('href')).toBe('/search?q=a%26b+tea&safe=0');
    expect(new URL($('.retry a[href*="bing.com"]').attr('href')).searchParams.get('q')).toBe('a&b tea');
    expect(parseConfig(parse($('.paste').text())).engines.size).toBe(1);

    const partial = await site.get('search?q=oolong');
    expect([partial.titles, partial.$('.outage .paste').length]).toEqual([['Oolong'], 1]);
    expect((await site.get('search?q=!wikipedia+oolong')).$('.retry')).toHaveLength(0);
  });

  it('is no outage where one site fills another tab', async () => {
    const items = [{ full_name: 'tea/pot', html_url: 'https://github.com/tea/pot' }];
    const github = await withServer((_request, response) => response.end(JSON.stringify({ items })));
    const down = await withServer((_request, response) => response.writeHead(403).end());
    const site = await withSite(
      {},
      { engines: { github: { baseUrl: github.url }, hackernews: { baseUrl: down.url } } },
    );
    const { $, titles, texts } = await site.get('search?q=tea&category=code');
    expect([titles, $('.outage').length]).toEqual([['tea/pot'], 0]);
    expect(texts('.status .warning')).toEqual(['Hacker News blocked']);
  });

  it('says in Chinese why each engine failed', async () => {
    const gone = await listen(() => {});
    const answers = {
      refusing: refuse,
      failing: ({ response }) => void response.writeHead(500).end(),
      garbled: ({ response }) => void response.end('<p>Hello</p>'),
      resetting: ({ request }) => void request.socket.destroy(),
    };
    const site = await withSite(answers, { engines: { gone: htmlEngine(gone.url) } });
    await gone.close();
    expect((await site.get('search?q=tea', CHINESE)).texts('.engines small')).toEqual([
      '对方拒绝了请求（HTTP 403）。',
      '对方返回了 HTTP 500。',
      expect.stringContaining('select.result 没有匹配到内容'),
      '连接被重置。',
      `无法连接 ${new URL(gone.url).host}。`,
    ]);
    const { $, texts } = await site.get('compare?q=milk', CHINESE);
    expect(texts('[data-engine=refusing]')[0]).toMatch(/暂停中 – 它拒绝过请求，\d+ 秒后再试。/);
    expect($('.left-out [lang=en]')).toHaveLength(0);
  });

  it('links to the sample when no engine can be reached, and marks the sample', async () => {
    const gone = await listen(() => {});
    const site = await withSite({}, { engines: { gone: htmlEngine(gone.url) } });
    await gone.close();
    const { $, texts } = await site.get('search?q=tea');
    expect(texts('.message h2')).toEqual(['No engine could be reached']);
    expect((await site.get('compare?q=tea')).$('[data-nothing=unreachable] a').attr('href')).toMatch(
      /^\/compare.*sample$/,
    );
    const sample = await site.get($('.message a[lang=en]').attr('href'));
    expect(sample.texts('.notice')[0]).toContain('not from the web');
    expect(sample.texts('.folded').length).toBeGreaterThan(0);
    expect(sample.texts('.badge')).toEqual(sample.titles.map(() => 'Sample'));
  });
});

describe('the address', () => {
  it('may be a SearXNG bookmark, by GET or POST', async () => {
    const site = await withSite({ a: ({ page }) => [hit(`page${page}`)] });
    const fields =
      'q=tea&pageno=2&language=de&safesearch=2&time_range=None&category_general=on&engines=google,a&theme=simple';
    const posted = await site.get('search', { method: 'POST', body: new URLSearchParams(fields) });
    for (const { titles, texts } of [await site.get(`search?${fields}`), posted]) {
      expect(titles).toEqual(['page2']);
      expect(texts('.changed [selected]')).toEqual(['German', 'Safe: strict']);
      expect(texts('.notice')[0]).toMatch(/ignored: google/);
    }
    const { status, headers } = await site.get('?q=green+tea&pageno=2');
    expect([status, headers.get('location')]).toEqual([308, '/search?q=green+tea&pageno=2']);
  });

  it.each([
    'q=cats+!images',
    'q=cats&categories=news&engines=a',
    'q=cats&category_videos=on',
    'q=cats&category=images',
    'q=cats&engines=bing+images',
  ])('asks no engine for media, and says that they are not offered: %s', async (fields) => {
    const site = await withSite({ a: [hit('assam')] });
    for (const path of ['search', 'compare']) {
      const { status, texts } = await site.get(`${path}?${fields}`);
      expect([status, texts('.message h2')]).toEqual([200, ['This kind of search is not offered here']]);
    }
    expect((await site.get(`search?${fields}`)).$('.tabs a').attr('href')).toBe('/search?q=cats');
    expect(site.engines.a.requests).toEqual([]);
  });

  it('searches for the rest when media are asked for beside it, and names them', async () => {
    const { titles, texts } = await (await withSite({ a: [hit('assam')] })).get(
      'search?q=tea&categories=images,general',
    );
    expect([titles, texts('.notice')]).toEqual([['assam'], [expect.stringContaining('ignored: images')]]);
  });

  it('takes SearXNG’s time limit out of the query and says so, unless it is quoted or alone', async () => {
    const site = await withSite({ a: ({ query }) => [{ ...hit('assam'), title: query }] });
    const seen = async (q) => {
      const { titles, texts } = await site.get(`search?${new URLSearchParams({ q })}`);
      return [...titles, ...texts('.notice')];
    };
    expect(await seen('tea <90')).toEqual(['tea', expect.stringContaining('time limit of 90 s')]);
    expect(await seen('tea "<90"')).toEqual(['tea "<90"']);
    expect(await seen('<90')).toEqual(['<90']);
  });

  it('goes to the first result of the reader’s own engines, and shows the page if there is none', async () => {
    const site = await withSite({ a: [hit('assam')], b: ({ query }) => (query === 'tea' ? [hit('bancha')] : []) });
    const options = { headers: { cookie: 'onefold=off=a' } };
    expect((await site.get('search?q=!!+tea', options)).headers.get('location')).toBe('https://bancha.example/');
    expect((await site.get('search?q=!!+milk', options)).texts('.message h2')).toEqual(['Nothing found']);
    expect([site.engines.a.requests.length, site.engines.b.requests.length]).toEqual([0, 2]);
  });

  it('searches for an unknown bang as a word, and says so', async () => {
    const site = await withSite({ a: ({ query }) => [{ ...hit('assam'), title: query }] });
    const { titles, texts } = await site.get('search?q=!nosuch+tea');
    expect([titles, texts('.notice')]).toEqual([['!nosuch tea'], [expect.stringMatching(/No such bang.*!nosuch/)]]);
  });

  it('shows the engines that a link chose, and lets the reader drop them', async () => {
    const site = await withSite({ a: [hit('assam')], b: [hit('bancha')] });
    const { $, texts } = await site.get('search?q=tea&engines=b&safe=0');
    expect(texts('.notice')).toEqual(['Only these engines are asked: b. Use my usual engines']);
    expect($('.notice a').attr('href')).toBe('/search?q=tea&safe=0');
  });

  it('asks in the browser’s language unless it says otherwise, and names who cannot follow', async () => {
    const asked = [];
    const bing = await withServer((request, response) => {
      asked.push(request.headers['accept-language'].slice(0, 5));
      response.end(bingPage([hit('tea')]));
    });
    const site = await withSite({ a: [hit('assam')] }, { engines: { bing: { baseUrl: bing.url } } });
    const austrian = { headers: { 'accept-language': 'de-AT,de;q=0.9' } };
    expect((await site.get('search?q=tea&safe=2', austrian)).texts('.note')).toEqual([
      'Not filtered, having no safe search: a.',
      'Unable to follow the language of this search: a.',
    ]);
    const any = await site.get('search?q=tea&lang=all', austrian);
    expect([any.texts('.note'), any.texts('.changed [selected]')]).toEqual([[], ['Any language']]);
    expect(asked).toEqual(['de-AT', 'en-US']);
  });

  it('may have an empty query beside the real one', async () => {
    expect((await (await withSite({ a: [hit('assam')] })).get('search?q=&q=tea')).titles).toEqual(['assam']);
  });

  it('shows a bang’s category as the tab, and leaves the bang out of the other tabs', async () => {
    const { $, texts } = await (await withSite({ a: [] })).get('search?q=!sample+green+tea+:en');
    expect(texts('.tabs [aria-current]')).toEqual(['Sample']);
    expect($('.tabs a').eq(1).attr('href')).toBe('/search?q=green+tea&engines=sample-images&lang=en');
    expect($('[data-notice=sample] a').attr('href')).toBe('/search?q=green+tea&lang=en');
  });

  it.each([
    ['search?q=+', 200, 'The query is empty'],
    ['search?q=!a', 400, 'no words to search for'],
    [`search?q=${'x'.repeat(600)}`, 400, 'the limit is 499'],
    ['search?q=tea&page=0', 400, '"page" must be'],
    ['search?q=tea&q=milk', 400, '"q" must be given once'],
    ['nowhere', 404, 'There is no such page'],
  ])('names what is wrong with it (%#)', async (path, status, cause) => {
    const page = await (await withSite({ a: [] })).get(path);
    expect(page.status).toBe(status);
    expect(page.texts('main')[0]).toContain(cause);
  });
});
