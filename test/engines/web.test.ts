import { describe, expect, test } from 'vitest';
import { bingPage, challengePage, duckduckgoPage, mojeekPage } from '../helpers/engine-pages.js';
import { answerOf, HITS } from './answers.js';
import { engineNamed, parse, queryOf, responseOf } from './support.js';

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
])('%s: leaves out %s', (name, html) => {
  expect(parse(name, inBody(answerOf[name](HITS), html)).hits).toEqual(HITS);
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
  expect(parse(name, inBody(answerOf[name](HITS), html))).toMatchObject({ status: 'ok', correction: 'green tea' });
  expect(parse(name, inBody(answerOf[name]([]), html))).toMatchObject({ status: 'empty', correction: 'green tea' });
});

test.each([
  ['yahoo', { status: 999 }],
  ['duckduckgo', { status: 202 }],
])('%s: knows a block without a body by %j', (name, response) => {
  expect(parse(name, '', response).status).toBe('blocked');
});

test("an opaque redirect resolves against the engine's real origin", () => {
  const body = '<div class="vrwrap"><h3><a href="/link?url=abc">Title</a></h3></div>';
  expect(parse('sogou', body).hits[0].url).toBe('https://www.sogou.com/link?url=abc');
});

test('Yahoo with results in an unknown layout is an error, not empty', () => {
  expect(parse('yahoo', answerOf.yahoo(HITS).replaceAll('algo', 'item')).status).toBe('error');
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

  test('is asked for its lite layout after an unreadable page, but never after a challenge', () => {
    const after = (body) =>
      engineNamed('duckduckgo').followUp(queryOf('tea'), parse('duckduckgo', body), responseOf(body));
    expect(after('<p>?</p>').url).toBe('https://lite.duckduckgo.com/lite/');
    expect(after(challengePage())).toBeUndefined();
  });
});

test.each(['<script>', '<style>', '<!--', '<div>'])('a %s quoted in an attribute loses no hit', (tag) => {
  const body = answerOf.brave(HITS).replace('class="title"', `class="title" title="About ${tag} in HTML"`);
  expect(parse('brave', body).hits).toEqual(HITS);
});
