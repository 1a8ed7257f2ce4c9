import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { definitionSchema } from '../../src/engines/configured.js';
import { challengePage } from '../helpers/engine-pages.js';
import { defined, queryOf, responseOf } from './support.js';

const select = { result: 'div.result', url: 'h3 a', title: 'h3 a', snippet: 'p' };
const html = { type: 'html', url: 'http://127.0.0.1:9/s?q={query}', select };
const read = (definition, body, more = {}) => defined(definition).parse(responseOf(body, more), queryOf('tea'), {});
const request = (definition, more = {}) => defined(definition).request(queryOf('绿茶 C++ $&', more), { apiKey: 'k' });

describe('a definition', () => {
  test.each([
    [{ url: 'http://a.example/s' }, 'url', 'must have {query}'],
    [{ url: 'ftp://a.example/{query}' }, 'url', 'http or https'],
    [{ url: 'http://a.example/?q={qeury}' }, 'url', '{qeury} is not a placeholder'],
    [{ url: 'http://a.example/?q={query}&p={page' }, 'url', 'not part of a placeholder'],
    [{ url: 'http://{query}.example/' }, 'url', 'in its host'],
    [{ headers: { 'x-key': '{key}' } }, 'headers.x-key', '{key} is not a placeholder'],
    [{ select: { ...select, result: 'div[' } }, 'select.result', 'is not a CSS selector'],
    [{ select: { ...select, title: 'a:frist' } }, 'select.title', 'is not a CSS selector'],
    [{ select: { ...select, url: 'h3 >' } }, 'select.url', 'is not a CSS selector'],
    [{ select: { ...select, url: '//h3/a' } }, 'select.url', 'is not a CSS selector'],
    [{ select: { ...select, result: 'div@id' } }, 'select.result', 'is not a CSS selector'],
    [{ select: { ...select, url: '' } }, 'select.url', 'is empty'],
    [{ select: { ...select, titel: 'h3' } }, 'select', 'titel'],
    [{ type: 'json', select: { result: '$.items[*]', url: 'u', title: 't' } }, 'select.result', 'path of keys'],
  ])('with %j is refused', (change, path, message) => {
    const [issue] = definitionSchema.safeParse({ ...html, ...change }).error.issues;
    expect([issue.path.join('.'), issue.message]).toEqual([path, expect.stringContaining(message)]);
  });

  test('can be extended with more keys, and keeps its checks', () => {
    const extended = definitionSchema.options[0].extend({ weight: z.number() });
    expect(extended.safeParse({ ...html, weight: 1 }).success).toBe(true);
    expect(extended.safeParse({ ...html, weight: 1, url: 'http://a.example/' }).success).toBe(false);
  });

  test('supports what its placeholders ask for', () => {
    const url = 'http://a.example/?q={query}&o={offset}&l={lang}&t={time}&s={safe}';
    const full = { ...html, url, pageSize: 20, timeValues: { week: '7d' }, safeValues: ['no', 'yes', 'yes'] };
    expect(defined(html).supports).toEqual({ paging: false, language: false, time: [], safeSearch: false });
    expect(defined(full).supports).toEqual({ paging: true, language: true, time: ['week'], safeSearch: true });
    const sent = Object.fromEntries(new URL(request(full, { page: 3, time: 'week' }).url).searchParams);
    expect(sent).toEqual({ q: '绿茶 C++ $&', o: '40', l: 'zh', t: '7d', s: 'yes' });
  });

  test('can post a form and send a key', () => {
    const posting = { ...html, url: 'http://a.example/', form: { q: '{query}' }, headers: { 'X-Key': '{apiKey}' } };
    expect(request(posting)).toMatchObject({ form: { q: '绿茶 C++ $&' }, headers: { 'x-key': 'k' } });
    expect(defined(posting).needs).toBe('apiKey');
  });
});

describe('type html', () => {
  test('resolves links against the response, and drops those that are not to the web', () => {
    const row = (href) => `<div class="result"><h3><a href="${href}">A &amp; B</a></h3><p>x<br>y</p></div>`;
    const { hits } = read(html, ['../doc', 'javascript:1', '#'].map(row).join(''));
    expect(hits).toEqual([{ url: 'http://127.0.0.1:9/doc', title: 'A & B', snippet: 'x y' }]);
  });

  test('reads a page of 40,000 rows alike with and without an element around them', () => {
    const rows = Array.from(
      { length: 40_000 },
      (_, at) => `<div class="result"><h3><a href="/${at}">${at}</a></h3></div>`,
    );
    const bare = read(html, rows.join(''));
    expect(bare.hits.map(({ title }) => Number(title))).toEqual([...Array(100).keys()]);
    expect(read(html, `<body>${rows.join('')}</body>`)).toEqual(bare);
  });

  test('reads attributes, dates and a result that is itself the link', () => {
    const body = '<a class="hit" href="/1" data-title="One"><time datetime="2025-01-02">Jan</time></a>';
    const { hits } = read({ ...html, select: { result: 'a.hit', url: 'a', title: '@data-title', date: 'time' } }, body);
    expect(hits).toEqual([
      { url: 'http://127.0.0.1:9/1', title: 'One', snippet: '', date: '2025-01-02T00:00:00.000Z' },
    ]);
  });

  test.each([
    ['<p>No results for tea.</p>', 'empty'],
    ['<p>没有找到相关内容</p>', 'empty'],
    ['<html><head><title>tea</title></head><body><ul></ul></body></html>', 'empty'],
    ['<html><body><div id="app"></div><script src="a.js"></script></body></html>', 'error'],
    ['<html><body>Please sign in.</body></html>', 'error'],
    ['<p>About 1,000 results</p><li class="renamed">Tea</li>', 'error'],
    ['<div class="result">No link</div>', 'error'],
    ['', 'error'],
    [challengePage(), 'blocked'],
  ])('takes %j for %s', (body, status) => {
    expect(read(html, body).status).toBe(status);
  });

  test('goes by the selectors for empty and blocked where they are given', () => {
    const marked = { ...html, select: { ...select, empty: '.none', blocked: '#login' } };
    const bodies = ['<p class="none"></p>', '<form id="login"></form><p class="none"></p>', '<p>No results</p>'];
    expect(bodies.map((body) => read(marked, body).status)).toEqual(['empty', 'blocked', 'error']);
  });
});

test('type json follows paths', () => {
  const json = { ...html, type: 'json', select: { result: 'data.items', url: 'links.0', title: 'name' } };
  const { hits } = read(json, { data: { items: [{ links: ['/1'], name: 'One' }, null] } });
  expect(hits).toEqual([{ url: 'http://127.0.0.1:9/1', title: 'One', snippet: '' }]);
  expect([{ data: { items: [] } }, { data: {} }].map((body) => read(json, body).status)).toEqual(['empty', 'error']);
});

describe('type opensearch', () => {
  const opensearch = { type: 'opensearch', url: 'http://a.example/?q={searchTerms}&i={startIndex?}&b={geo:box?}' };

  test('fills the template of a description document', () => {
    expect(request(opensearch, { page: 2 }).url).toMatch(/\?q=%E7.*&i=11&b=$/);
  });

  test.each([
    '<rss><channel><item><title>A &amp; B</title><link>/1</link><description><![CDATA[<b>Text</b>]]></description></item></channel></rss>',
    '<feed><entry><title type="html">A &amp;amp; B</title><link rel="self" href="/0"/><link href="/1"/><summary>Text</summary></entry></feed>',
  ])('reads %s', (body) => {
    expect(read(opensearch, body).hits).toEqual([{ url: 'http://127.0.0.1:9/1', title: 'A & B', snippet: 'Text' }]);
  });
});

// They are searched in another way, for speed, which the parser benchmark measures.
test.each([
  ['bare', (rows) => rows, 100],
  ['inside one result', (rows) => `<div class="r">${rows.replaceAll('"r"', '"s"')}</div>`, 1],
])('very many rows are read when they are %s', (_, page, count) => {
  const rows = '<div class="r"><a href="https://a.example/">Tea</a></div>'.repeat(2000);
  const engine = defined({
    type: 'html',
    url: 'http://127.0.0.1:9/?q={query}',
    select: { result: 'div.r', url: 'a', title: 'a' },
  });
  expect(engine.parse(responseOf(page(rows)), queryOf('tea'), {}).hits).toHaveLength(count);
});
