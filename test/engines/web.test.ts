import { describe, expect, test } from 'vitest';
import { bingPage, duckduckgoPage, mojeekPage } from '../helpers/engine-pages.js';
import { HITS } from './answers.js';
import { answerOf, engineNamed, parse, queryOf } from './support.js';

const URL_A = 'https://a.example/';
const request = (name, text, more = {}) => engineNamed(name).request(queryOf(text, more), {});
const inBody = (page, html) => page.replace('<body>', `<body>${html}`);

test.each([
  [
    'bing',
    `<li class="b_algo"><div class="b_algoheader"><a href="${URL_A}"><h2>Title</h2></a></div><p><span class="algoSlug_icon">WEB</span>Text</p></li>`,
  ],
  [
    'yahoo',
    `<div class="algo"><h3><a href="${URL_A}"><span class="d-ib p-abs">a.example</span>Title</a></h3><div class="compText">Text</div></div>`,
  ],
  [
    'brave',
    `<div id="results"><div class="snippet fdb"><a href="${URL_A}"><span class="snippet-title">Title</span></a><p class="snippet-description">Text</p></div></div>`,
  ],
  [
    'duckduckgo',
    `<table><tr class="result-sponsored"><td><a class="result-link" href="https://ad.example/">Ad</a></td></tr><tr><td><a class='result-link' href="${URL_A}">Title</a></td></tr> <tr><td class='result-snippet'>Text</td></tr></table>`,
  ],
  [
    'baidu',
    `<div class="result c-container"><h3><a href="${URL_A}">Title</a></h3><div class="c-abstract">Text</div></div>`,
  ],
  [
    'sogou',
    `<div class="rb"><h3><a href="${URL_A}">Title</a></h3><div class="ft">Text</div><div class="r-sech" data-url="https://counter.example/"></div></div>`,
  ],
  ['mojeek', `<ul class="results-standard"><li><a class="ob" href="${URL_A}">Title</a><p class="s">Text</p></li></ul>`],
])('%s: reads its other layout', (name, body) => {
  expect(parse(name, body).hits).toEqual([{ url: URL_A, title: 'Title', snippet: 'Text' }]);
});

test.each([
  [
    'bing',
    `<ol id="b_results"><li class="b_ad"><ul><li class="b_algo"><h2><a href="${URL_A}">Ad</a></h2></li></ul></li></ol>`,
  ],
  [
    'bing',
    '<ol id="b_results"><li class="b_algo"><h2><a href="https://www.bing.com/ck/a?p=1&u=a1L3ZpZGVvcw">Videos</a></h2></li></ol>',
  ],
  [
    'yahoo',
    `<ol class="searchCenterTopAds"><li><div class="dd algo"><h3><a href="${URL_A}">Ad</a></h3></div></li></ol>`,
  ],
  ['brave', '<div class="snippet" data-type="web"><a href="/a/redirect?x=1"><div class="title">Ad</div></a></div>'],
  ['duckduckgo', `<div class="web-result result--ad"><a class="result__a" href="${URL_A}">Ad</a></div>`],
  ['baidu', `<div class="result c-container" tpl="card"><h3><a href="${URL_A}">Card</a></h3></div>`],
  ['sogou', `<div class="sponsored"><div class="vrwrap"><h3><a href="${URL_A}">Ad</a></h3></div></div>`],
  ['sogou', `<div class="vrwrap" id="sogou_vr_70000001"><h3><a href="${URL_A}">Card</a></h3></div>`],
  ['so360', '<li class="res-list"><h3 class="res-title"><a href="https://ai.so.com/search/1">Answer</a></h3></li>'],
  [
    'so360',
    '<script type="text/template"><li class="res-list"><h3 class="res-title"><a href="{url}">{title}</a></h3></li></script>',
  ],
  [
    'bing',
    '<ol id="b_results"><li class="b_algo"><h2><a href="https://cn.bing.com/videos/search?q=x">More</a></h2></li></ol>',
  ],
  [
    'yahoo',
    '<div class="dd algo"><h3><a href="https://r.search.yahoo.com/RU=https%3a%2f%2fvideo.search.yahoo.com%2fsearch%2fvideo/RK=2">More</a></h3></div>',
  ],
  ['duckduckgo', '<div class="web-result"><a class="result__a" href="http://www.google.com/search?q=x">EOF</a></div>'],
])('%s: leaves out %s', (name, html) => {
  expect(parse(name, inBody(answerOf(name, HITS), html)).hits).toEqual(HITS);
});

test.each([
  ['bing', '<div id="sp_requery">Including results for <a href="/search">green <b>tea</b></a></div>'],
  ['duckduckgo', '<div id="did_you_mean"><a href="/html">green tea</a><a href="/html">"gren tea"</a></div>'],
  ['mojeek', '<p class="top-info spell">Did you mean <em><a href="/search">green tea</a></em></p>'],
  [
    'yahoo',
    '<div class="dd Sugg"><div class="compTitle"><a href="https://search.yahoo.com/search?p=x">green tea</a></div></div>',
  ],
  ['brave', '<div id="altered-query"><div><a href="/search">green tea</a></div></div>'],
  ['sogou', '<div id="common_qc_container"><strong><em>green tea</em></strong></div>'],
  ['baidu', '<div class="result-molecule hit-toptip"><a href="/s?wd=x&f=12">green tea</a></div>'],
])('%s: passes on "did you mean", with hits or without', (name, html) => {
  expect(parse(name, inBody(answerOf(name, HITS), html))).toMatchObject({ status: 'ok', correction: 'green tea' });
  expect(parse(name, inBody(answerOf(name, []), html))).toMatchObject({ status: 'empty', correction: 'green tea' });
});

test.each([
  ['yahoo', { status: 999 }],
  ['duckduckgo', { status: 202 }],
])('%s: knows a block without a body by %j', (name, response) => {
  expect(parse(name, '', response).status).toBe('blocked');
});

test.each([
  ['sogou', '<div class="vrwrap"><h3><a href="/link?url=a">Title</a></h3></div>', 'https://www.sogou.com/link?url=a'],
  ['brave', answerOf('brave', [{ url: '/go/v1/a', title: 'Title' }]), 'https://search.brave.com/go/v1/a'],
])("%s: an opaque redirect resolves against the engine's real origin", (name, body, url) => {
  expect(parse(name, body).hits).toMatchObject([{ url }]);
});

test.each([
  ['baidu', '<p>抱歉没有找到与“x”相关的网页。</p>'],
  ['sogou', '<p>抱歉，没有找到与“x”相关的网页。</p>'],
  ['so360', '<p>抱歉，未找到相关搜索结果</p>'],
  ['mojeek', '<body><ul class="results-standard"> </ul></body>'],
])('%s: takes %s for "nothing found"', (name, body) => {
  expect(parse(name, body).status).toBe('empty');
});

test("Bing's list above the main one counts too", () => {
  const top = bingPage([HITS[0]]).replace('b_results', 'b_topw');
  expect(parse('bing', top + bingPage([HITS[1]])).hits).toEqual(HITS.slice(0, 2));
});

test("Sogou's date is read from the line under the snippet", () => {
  const cite = '<a class="citeLinkClass"><span>a.example</span> <span>2025-03-08</span></a>';
  const body = `<div class="vrwrap"><h3><a href="${URL_A}">Title</a></h3>${cite}</div>`;
  expect(parse('sogou', body).hits[0].date).toBe('2025-03-08T00:00:00.000Z');
});

describe.each(['duckduckgo', 'brave', 'yahoo', 'baidu', 'sogou', 'so360'])('%s: no hit is lost', (name) => {
  const FIRST_RESULT = /<(div|li) class="((?:result|snippet|dd|vrwrap|res-list)[^"]*)"/;

  test.each([
    ['another class first', '<$1 class="first\n $2"'],
    ['single quotes', "<$1 class='$2'"],
    ['a > in an attribute', '<$1 data-path="a > b" class="$2"'],
  ])('if one has %s', (_, tag) => {
    const body = answerOf(name, HITS).replace(/<div class="results">/, '<div>');
    expect(body).toMatch(FIRST_RESULT);
    expect(parse(name, body.replace(FIRST_RESULT, tag)).hits).toEqual(HITS);
  });
});

test('a language with a region in digits is passed on', () => {
  expect(request('bing', 'té', { lang: 'es-419' }).url).toContain('setlang=es');
});

test('Yahoo with results in an unknown layout is an error, not empty', () => {
  expect(parse('yahoo', answerOf('yahoo', HITS).replaceAll('algo', 'item')).status).toBe('error');
});

test('tags in comments and scripts do not end the results early', () => {
  const body = mojeekPage(HITS).replace('</li>', '</li><!-- </ul> --><script>"</ul>"</script>');
  expect(parse('mojeek', body).hits).toEqual(HITS);
});

test('Bing is asked at its Chinese host for a Chinese query', () => {
  expect(request('bing', '绿茶').url).toMatch(/^https:\/\/cn\.bing\.com\/.*mkt=zh-CN/);
  expect(request('bing', '綠茶', { lang: 'zh-TW' }).url).toMatch(/^https:\/\/www\.bing\.com\/.*cc=tw/);
});

test('Bing keeps the hits of an off-topic page, and judges by its correction', () => {
  const hits = [1, 2, 3, 4, 5].map((id) => ({ url: `${URL_A}${id}`, title: 'Nietzsche', snippet: 'A philosopher.' }));
  expect(parse('bing', bingPage(hits), {}, 'neecha')).toMatchObject({ status: 'off-topic', hits });
  expect(parse('bing', bingPage(hits, 'nietzsche'), {}, 'neecha').status).toBe('ok');
});

describe('DuckDuckGo', () => {
  test('pages with the fields of its own form', () => {
    const { next } = parse('duckduckgo', duckduckgoPage(HITS, { s: '10', vqd: '4-1' }));
    expect(request('duckduckgo', 'tea', { page: 2, next }).form).toMatchObject({ q: 'tea', s: '10', vqd: '4-1' });
  });

  test('is sent no bang', () => {
    expect(request('duckduckgo', '!important css').form.q).toBe('important css');
  });
});

test.each(['<script>', '<style>', '<!--', '<div>'])('a %s quoted in an attribute loses no hit', (tag) => {
  const body = answerOf('brave', HITS).replace('class="title"', `class="title" title="About ${tag} in HTML"`);
  expect(parse('brave', body).hits).toEqual(HITS);
});
