import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { extractMainText } from '../../src/extract/main-text.js';
import { scanPage } from '../../src/extract/scan.js';
import { articlePage, prose } from '../helpers/prose.js';
import { hasShared, sharedPath } from '../helpers/shared.js';

const TEXT = prose('tea');

test('gives the article without menu, footer, headline, captions and teasers', () => {
  const extras = '<figure><figcaption>A cup. Photo: Agency</figcaption></figure><a href="/more">More on tea</a>';
  const html = articlePage('Green tea', [...TEXT.slice(0, 3), extras, ...TEXT.slice(3)]);
  expect(extractMainText(html)).toEqual({ title: 'Green tea', paragraphs: TEXT });
});

test.each([
  ['marked as main', 'role="main"', 'class="legal"'],
  ['not marked', '', 'class="footer"'],
])('a page of links, %s, gives them and not the footer', (_, content, footer) => {
  const links = ['Green tea', 'Black tea', 'White tea'];
  const list = links.map((text) => `<li><a href="/tea">${text}</a>`).join('');
  const html = `<div ${content}><ul>${list}</ul></div><div ${footer}><p>${TEXT.slice(0, 3).join(' ')}</p></div>`;
  expect(extractMainText(html).paragraphs).toEqual(links);
});

test.each([
  ['How to brew tea | Leaves', '<h1>How to brew tea</h1>', 'How to brew tea'],
  ['How to brew green tea | Leaves', '<h1>Leaves</h1>', 'How to brew green tea | Leaves'],
  ['Tea - The Leaves Manual', '<h1>The Leaves Manual</h1><h1>Tea</h1>', 'Tea - The Leaves Manual'],
  ['Leaves | How to brew tea', '<meta property="og:title" content="How to brew tea">', 'How to brew tea'],
  ['', '<h1>Only a heading</h1>', 'Only a heading'],
])('the title of "%s" with %s', (title, body, expected) => {
  expect(extractMainText(`<title>${title}</title>${body}`).title).toBe(expected);
});

const asHtml = (texts) => texts.map((text) => `<p>${text}</p>`).join('');

test.each([
  ['longer comments', `<div>${asHtml(TEXT)}</div><div class="commentList">${asHtml(prose('reply', 12))}</div>`],
  ['a wrapper named for its sidebar', `<div class="page has-sidebar"><div>${asHtml(TEXT)}</div></div>`],
  [
    'a byline and buttons',
    `<div><p>By Ann Lee</p>${asHtml(TEXT)}<div class="share">Pass this on, please.</div><p>Print</div>`,
  ],
  ['teasers after it', `<article>${asHtml(TEXT)}</article><ul><li>${prose('more', 3).join('<li>')}</ul>`],
  ['a cell of a layout table', `<table><tr><td><a href="/">Home</a><br><td>${TEXT.join('<br>')}</table>`],
  [
    'a short part apart from the rest',
    `<div class="body-text">${asHtml(TEXT.slice(0, -1))}</div><div class="ad">Buy it now.</div><div class="body-text">${asHtml(TEXT.slice(-1))}</div>`,
  ],
])('finds the article in spite of %s', (_, html) => {
  expect(extractMainText(html).paragraphs).toEqual(TEXT);
});

test.each([
  ['its generator', '<meta name="generator" content="DocBook XSL">', '<dt>'],
  ['a defined term', '', '<dt id="brew">'],
])('keeps the whole of a reference page, known by %s', (_, head, term) => {
  const html = `${head}<main><p>Since 2.1</p><dl>${term}brew(tea)<dd>${asHtml(TEXT)}</dl><div class="related">See steep</div></main>`;
  expect(extractMainText(html).paragraphs).toEqual(['Since 2.1', 'brew(tea)', ...TEXT, 'See steep']);
});

test('any soup of tags gives tidy paragraphs, and sections that point at them', () => {
  const names = ['div', 'p', 'h1', 'h2', 'dt', 'td', 'tr', 'a', 'code', 'nav', 'main', 'br', 'pre', 'svg', 'li'];
  const tags = names.flatMap((name) => [`<${name}>`, `<${name} id="x" href="#y" class="ad">`, `</${name}>`]);
  const soup = fc.array(fc.constantFrom(...tags, ' ', '\u200b', 'tea', '茶。', TEXT[0], '<'), { size: 'medium' });
  const holds = (parts) => {
    const { paragraphs, sections } = scanPage(parts.join(''));
    for (const text of [...paragraphs, ...extractMainText(parts.join('')).paragraphs])
      expect(text).toMatch(/^\S(.*\S)?$/);
    for (const { heading, start } of sections) expect(paragraphs[start]).toBe(heading);
  };
  fc.assert(fc.property(soup, holds), { seed: 1, numRuns: 300 });
});

describe.each([extractMainText, scanPage])('%o', (read) => {
  test.each([
    ['utf-8', '绿茶的冲泡方法，水温不宜过高。'],
    ['gbk', '绿茶的冲泡方法，水温不宜过高。'],
    ['big5', '綠茶的沖泡方法，水溫不宜過高。'],
  ])('reads %s by meta, by header and by guess', (charset, text) => {
    const bytes = (head) => iconv.encode(articlePage('茶', [text.repeat(5)], head), charset);
    const pages = [
      read(bytes(`<meta charset="${charset}">`)),
      read(bytes(''), { contentType: `text/html; charset=${charset}` }),
      read(bytes('')),
    ];
    for (const page of pages) expect(page.paragraphs).toContain(text.repeat(5));
  });

  test.each([
    ['<meta property="article:published_time" content="2024-05-13T08:30:00+08:00">', '2024-05-13T00:30:00.000Z'],
    ['<meta name="PubDate" content="2024/5/3 23:30">', '2024-05-03'],
    ['<script type="application/ld+json">{"datePublished": "May 13, 2024"}</script>', '2024-05-13'],
    ['<time datetime="2024-05-13">Monday</time>', '2024-05-13'],
    ['<div>2024年05月13日 08:30 来源：茶报</div>', '2024-05-13'],
    ['<div>Posted on 13 May 2024</div>', '2024-05-13'],
    ['<meta name="date" content="2024-02-31">', undefined],
    ['<p>The fair opens on 2024-05-13.</p>', undefined],
  ])('the date of %s', (html, date) => {
    expect(read(html).date).toBe(date);
  });

  test.each([
    ['../tea#top', 'https://a.example/tea'],
    ['javascript:void(0)', undefined],
    ['', undefined],
  ])('the canonical link "%s"', (href, canonical) => {
    const html = `<link rel="Canonical" href="${href}">`;
    expect(read(html, { url: 'https://a.example/print/1' }).canonical).toBe(canonical);
  });

  test('leaves out what no reader sees', () => {
    const unseen =
      '<script>a</script><style>b</style><p hidden>c</p><p style="display: none">d</p><svg><title>e</title></svg>';
    expect(read(`${unseen}<p>Tea &amp; <b>c</b>ake &lt;i&gt;</p>`)).toMatchObject({
      title: '',
      paragraphs: ['Tea & cake <i>'],
    });
  });

  test('an empty page has no paragraphs', () => {
    expect(read(new Uint8Array())).toMatchObject({ title: '', paragraphs: [] });
  });

  test.each([
    ['deep', '<div>'.repeat(2000)],
    ['deep and wide', '<div>'.repeat(50) + '<div>a</div>'.repeat(10_000)],
    ['full of unclosed drawings', '<div><svg></div>'.repeat(4500)],
    ['of one huge class', `<p class="${'a '.repeat(300_000)}">`],
  ])('keeps the text of a page that is %s', (_, html) => {
    expect(read(`${html}<p>The last words.</p>`).paragraphs.at(-1)).toBe('The last words.');
  });
});

test.skipIf(!hasShared('pages/extraction'))('reaches its F1 targets on real pages', () => {
  const rows = JSON.parse(
    String(execFileSync(process.execPath, ['bench/extract.bench.mjs', '--scores', `--data=${sharedPath('')}`])),
  );
  const f1 = (lang) => Number(rows.find((row) => row.reader === 'extractMainText' && row.lang === lang).F1);
  expect(f1('en')).toBeGreaterThanOrEqual(0.96);
  expect(f1('zh')).toBeGreaterThanOrEqual(0.93);
});

test('a page without a title or a headline takes the line that is styled as one', () => {
  expect(extractMainText(`<div class="title">Jar Reference</div><p>${TEXT[0]}`).title).toBe('Jar Reference');
});
