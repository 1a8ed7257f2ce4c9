import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scanPage } from '../../src/extract/scan.js';
import { prose } from '../helpers/prose.js';

const url = 'https://a.example/docs/page.html';

test('keeps the headings, code, tables and footnotes of the main region, and nothing around it', () => {
  const html = `<header>Site</header><div>Cookie banner</div><nav><main>
    <header><h1>Tea<a class="headerlink" href="#t">¶</a></h1></header>
    <nav>On this page</nav><aside>Advert</aside>
    <section id="menu"><pre>brew(\n  tea)</pre><table><tr><td>green</td><td>80 °C</td></tr></table></section>
    <aside class="footnote">A note</aside><footer>Edit this page</footer></main></nav>`;
  expect(scanPage(html).paragraphs).toEqual(['Tea', 'brew( tea)', 'green 80 °C', 'A note']);
});

test('without a main region, keeps what is neither boilerplate nor only a link', () => {
  const html = `<body class="sidebar"><div id="header">Site</div><a href="/a">Home</a>
    <p>Read <a href="/b">this</a> first.<br>Then brew.</p><footer>Legal</footer></body>`;
  expect(scanPage(html).paragraphs).toEqual(['Read this first.', 'Then brew.']);
});

test('a page of links alone keeps their text', () => {
  expect(scanPage('<li><a href="/a">Green</a><li><a href="/b">Black</a>').paragraphs).toEqual(['Green', 'Black']);
});

test('links are absolute, unique, without fragments, and only those that may be followed', () => {
  const html = `<nav><a href="a.html#1">1</a><a href="./a.html#2">2</a></nav><a href="#top">3</a>
    <a href="/ad" rel="sponsored NoFollow">4</a><a href="mailto:x@a.example">5</a><a href="http://[bad">6</a>
    <area href="//b.example/?a=1&amp;b=2"><meta http-equiv="Refresh" content="0; URL='/moved'">`;
  expect(scanPage(html, { url }).links).toEqual([
    'https://a.example/docs/a.html',
    'https://b.example/?a=1&b=2',
    'https://a.example/moved',
  ]);
});

test('links are relative to the base element', () => {
  expect(scanPage('<base href="/v2/"><a href="a">a</a>', { url }).links).toEqual(['https://a.example/v2/a']);
});

test.each([
  ['<meta name="ROBOTS" content="NOINDEX,follow">', true, false],
  ['<meta name="robots" content="index"><meta name="onefold" content="nofollow">', false, true],
  ['<meta name="robots" content="none">', true, true],
  ['<meta name="robots" content="max-image-preview: none">', false, false],
  ['<meta name="otherbot" content="none">', false, false],
])('the robots directives of %s', (html, noindex, nofollow) => {
  expect(scanPage(html)).toMatchObject({ noindex, nofollow });
});

test.each(['div id="header"', 'div class="main-menu"', 'header', 'nav'])('an unclosed <%s> hides no article', (tag) => {
  const article = prose('tea', 2);
  const html = `<p>We use cookies.</p><${tag}><a href="/">Home</a><p>${article.join('<p>')}<div id="footer">Legal</div>`;
  expect(scanPage(html).paragraphs).toEqual(['We use cookies.', ...article]);
});

test("a short page does not take in its site's long header, footer or sidebar", () => {
  const html = `<header>${prose('menu')}</header><p>Sold out.</p>
    <div class="sidebar">${prose('about')}</div><footer>${prose('legal')}</footer>`;
  expect(scanPage(html).paragraphs).toEqual(['Sold out.']);
});

test('tells a list of links from a text with links', () => {
  const pages = ['<main><h1>Index</h1><a href="/a">Green tea</a></main>', '<p>Brew it like <a href="/a">green tea</a>'];
  expect(pages.map((html) => scanPage(html).isLinkList)).toEqual([true, false]);
});

test("a link's query is in the encoding of its page, and its path in UTF-8", () => {
  const html = iconv.encode('<meta charset="gbk"><a href="/茶?q=绿茶">绿茶</a>', 'gbk');
  expect(scanPage(html, { url }).links).toEqual(['https://a.example/%E8%8C%B6?q=%C2%CC%B2%E8']);
});

test('gives headings and defined terms with the anchors that lead to them', () => {
  const html = `<main><section id="tea"><span id="index-0"></span><h1>Tea</h1><p id="p1">Leaves in water.</p>
    <dl><dt><a href="#brew">Contents entry</a><dt id="tea.brew"><code>brew</code>(leaves)<dd>Brews.<dt>--hot<dd>Hotter.</dl>
    <a name="old"></a><h2><a href="#old">Kinds</a></h2><h3>Green<a name="green"></a></h3>
    <table><tr><td><a id="steep"></a><code>steep</code><td>Waits.<tr><td><code>pour</code></table></section></main>`;
  const { sections, paragraphs } = scanPage(html);
  expect(sections.map(({ heading, level, anchor }) => [heading, level, anchor])).toEqual([
    ['Tea', 1, 'tea'],
    ['brew(leaves)', 7, 'tea.brew'],
    ['--hot', 7, undefined],
    ['Kinds', 2, 'old'],
    ['Green', 3, 'green'],
    ['steep Waits.', 7, 'steep'],
  ]);
  for (const { heading, start } of sections) expect(paragraphs[start]).toBe(heading);
});

test('gives the words of links outside the menus, with their fragments', () => {
  const html = `<nav><a href="/">Home</a></nav><p>See <a href="a.html#brew"><code>brew</code>()</a>, <a href="#x">below</a>
    or <a href="mailto:x@a.example">us</a>.</p><li><a href="/b">Black tea</a><li><a href="/b">Black tea</a>`;
  expect(scanPage(html, { url }).textLinks).toEqual([
    { text: 'brew()', target: 'https://a.example/docs/a.html#brew' },
    { text: 'below', target: `${url}#x` },
    { text: 'Black tea', target: 'https://a.example/b' },
  ]);
  expect(scanPage(html, { url: 'file:///docs/page.html' }).textLinks[0].target).toBe('file:///docs/a.html#brew');
  expect(scanPage(html).textLinks[0].target).toBe('a.html#brew');
});

test('follows frames of both kinds', () => {
  const { links } = scanPage('<iframe src="/inner"></iframe><frame src="/left">', { url });
  expect(links).toEqual(['https://a.example/inner', 'https://a.example/left']);
});

test.each([
  ['<meta http-equiv=refresh content="0; URL=/new">', 'https://a.example/new'],
  ['<meta http-equiv=refresh content="600; URL=/new">', undefined],
  [`<meta http-equiv=refresh content="0;url=/Ohm's_law">`, "https://a.example/Ohm's_law"],
  [`<meta http-equiv=refresh content='0; url="/Ohm&apos;s_law"'>`, "https://a.example/Ohm's_law"],
  ['<meta http-equiv=refresh content=" 0 url=/new ">', 'https://a.example/new'],
  ['<meta http-equiv=refresh content="0; url=">', undefined],
  ['<meta http-equiv=refresh content="5">', undefined],
  ['<meta http-equiv=refresh content="5; url=page.html">', undefined],
  ['<noscript><meta http-equiv=refresh content="0; URL=/new"></noscript>', undefined],
])('the redirect of %s', (html, redirect) => {
  expect(scanPage(html, { url }).redirect).toBe(redirect);
});
