import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { pdfOf } from '../helpers/pdf.js';
import { tempDir } from '../helpers/temp.js';
import { crawlInto, indexed, numbers, page, search, serveSite, status } from './site.js';

async function crawlSite(routes, options = {}, fallback = undefined) {
  const dir = tempDir();
  const site = await serveSite(routes, fallback);
  const summary = await crawlInto(dir, [site.url], options);
  const reasons = Object.fromEntries(summary.failures.map(({ url, reason }) => [url.slice(site.url.length), reason]));
  return { dir, site, summary, reasons, paths: indexed(dir, site) };
}

const sending = (body, headers) => (_request, response) => response.writeHead(200, headers).end(body);

test('fetches each page of the site once, and none of another', async () => {
  const other = await serveSite({ '/': [] });
  const links = ['/a#top', '/%61', '/a?utm_source=x', other.url, 'mailto:a@b.test', '/logo.png'];
  const { site, paths, summary } = await crawlSite({ '/': links, '/a': ['/', 'b'], '/b': ['/a'] });
  expect([paths, site.asked(), other.requests]).toEqual([['/', '/a', '/b'], ['/', '/a', '/b'], []]);
  expect(summary).toMatchObject({ ending: 'finished', pages: 3, queued: 0, failures: [] });
});

test('obeys robots.txt, noindex and nofollow, in the page and in its headers', async () => {
  const { site, paths } = await crawlSite({
    '/robots.txt': 'User-agent: onefold\nDisallow: /private',
    '/': ['/private', '/moved', '/noindex', '/nofollow', '/header', '/two-lines', '/spaced', '/for-others'],
    '/spaced': sending(page('spaced', ['/unreached']), { 'x-robots-tag': 'noindex nofollow' }),
    '/moved': status(302, { location: '/private/2' }),
    '/noindex': page('noindex', ['/reached'], '<meta name="robots" content="noindex">'),
    '/nofollow': page('nofollow', ['/unreached'], '<meta name="robots" content="nofollow">'),
    '/two-lines': sending(page('lines'), { 'x-robots-tag': ['otherbot: nofollow', 'noindex'] }),
    '/header': sending(page('header', ['/unreached']), { 'x-robots-tag': 'max-snippet: 9, none' }),
    '/for-others': sending(page('others'), { 'x-robots-tag': 'otherbot: nofollow, noindex' }),
    '/reached': [],
  });
  expect(paths).toEqual(['/', '/for-others', '/nofollow', '/reached']);
  expect(site.asked().filter((path) => /private|unreached/.test(path))).toEqual([]);
});

test('asks for no page while robots.txt fails', async () => {
  const { site, reasons } = await crawlSite({ '/robots.txt': status(500), '/': [] });
  expect([site.asked(), reasons]).toEqual([[], { '/': 'robots.txt cannot be read: HTTP 500' }]);
});

test('follows include and exclude patterns', async () => {
  const links = ['/docs/a', '/docs/a?print=1', '/blog/a', '/文档/一'];
  const options = { include: ['/docs/', '/文档'], exclude: ['?print='] };
  const { paths } = await crawlSite({ '/': links }, options, (path) => (path.includes('.') ? undefined : []));
  expect(paths).toEqual(['/', encodeURI('/文档/一'), '/docs/a']);
});

test('measures depth by the shortest way, even when a longer one is found first', async () => {
  const routes = { '/': ['/long/1', '/slow/1', '/slow/2', '/slow/3'], '/long/1': ['/long/2'], '/long/2': ['/long/3'] };
  Object.assign(routes, {
    '/slow/1': ['/x/1', '/x/2', '/x/3', '/x/4'],
    '/slow/2': ['/x/5', '/x/6'],
    '/slow/3': ['/long/3'],
  });
  const { site, paths } = await crawlSite({ ...routes, '/long/3': ['/4'], '/4': ['/5'], '/5': [] }, { maxDepth: 3 });
  expect(site.asked().indexOf('/long/3')).toBeLessThan(site.asked().indexOf('/slow/3'));
  expect([paths.includes('/4'), paths.includes('/5')]).toEqual([true, false]);
  expect(new Set(site.asked()).size).toBe(site.asked().length);
});

test('reads sitemaps: named, nested, gzipped, plain or at the usual place', async () => {
  const dir = tempDir();
  const [named, usual] = [await serveSite({ '/': [], '/a?b&c': [], '/d': [] }), await serveSite({ '/': [], '/e': [] })];
  const list = (root, urls, entry = root === 'urlset' ? 'url' : 'sitemap') =>
    `<${root}>${urls.map((url) => `<${entry}><loc> ${url} </loc></${entry}>`).join('')}</${root}>`;
  Object.assign(named.routes, {
    '/robots.txt': `Sitemap: ${named.url}/index.xml`,
    '/index.xml': list('sitemapindex', [`${named.url}/1.xml.gz`, `${named.url}/2.txt`, `${named.url}/3.xml`]),
    '/1.xml.gz': sending(gzipSync(list('urlset', [`${named.url}/a?b&amp;c`])), { 'content-type': 'application/gzip' }),
    '/2.txt': `\uFEFF${named.url}/d\r\n\r\n`,
  });
  usual.routes['/sitemap.xml'] = list('urlset', [`<![CDATA[${usual.url}/e]]>`]);
  const { failures } = await crawlInto(dir, [named.url, usual.url]);
  expect([...indexed(dir, named), ...indexed(dir, usual)]).toEqual(['/', '/a?b&c', '/d', '/', '/e']);
  expect(failures).toEqual([{ url: `${named.url}/3.xml`, reason: 'HTTP 404' }]);
});

test.each([
  '<s:urlset><s:url><s:loc>@/a</s:loc><image:image><image:loc>@/b</image:loc></image:image></s:url></s:urlset>',
  '<rss><channel><link>@/b</link><item><link>@/a</link></item></channel></rss>',
  '<feed><link href="@/b"/><entry><link href="@/a"/><link rel="edit" href="@/b"/></entry></feed>',
])('reads the pages, and no other URL, of %s', async (xml) => {
  const site = await serveSite({ '/': [], '/a': [] });
  site.routes['/sitemap.xml'] = xml.replaceAll('@', site.url);
  await crawlInto(tempDir(), [site.url]);
  expect(site.asked()).toEqual(['/', '/a']);
});

test('stores a page under the end of its redirects, and names those that have no end', async () => {
  const routes = { '/': ['/old', '/ping', '/on/0'], '/old': status(301, { location: '/new' }), '/new': [] };
  Object.assign(routes, { '/ping': status(302, { location: '/pong' }), '/pong': status(302, { location: '/ping' }) });
  const onward = (path) => path.startsWith('/on/') && status(302, { location: `/on/${Number(path.slice(4)) + 1}` });
  const { paths, reasons } = await crawlSite(routes, {}, (path) => onward(path) || undefined);
  expect(paths).toEqual(['/', '/new']);
  expect(reasons).toEqual({ '/pong': 'a redirect loop', '/on/10': 'more than 10 redirects' });
});

test('says where a start URL has moved to, and does not go there', async () => {
  const other = await serveSite({ '/': [] });
  const { reasons } = await crawlSite({ '/': status(301, { location: other.url }) });
  expect([reasons['/'], other.requests]).toEqual([expect.stringContaining(`start from ${other.url}/`), []]);
});

test('reaches no private host that was not named, by a link, a redirect, a sitemap or robots.txt', async () => {
  const [dir, hidden] = [tempDir(), await serveSite({}, () => [], '127.0.0.2')];
  const moved = status(302, { location: `${hidden.url}/moved` });
  const site = await serveSite({ '/': [hidden.url, '/out'], '/out': moved, '/robots.txt': `Sitemap: ${hidden.url}/s` });
  const second = await serveSite({ '/robots.txt': moved });
  const { failures } = await crawlInto(dir, [site.url, second.url], { scope: 'any' });
  expect(hidden.requests).toEqual([]);
  expect(failures.map(({ reason }) => reason)).toEqual(
    Array(4).fill(expect.stringMatching(/not a public address, and no start URL/)),
  );
});

test('names what was too large, broken or missing, and goes on', async () => {
  const { paths, reasons, summary } = await crawlSite({
    '/': ['/large', '/broken', '/missing', '/data', '/fine'],
    '/large': 'x'.repeat(200_000),
    '/broken': status(500),
    '/data': sending('x'.repeat(200_000), { 'content-type': 'application/json' }),
    '/fine': [],
  });
  expect([paths, summary.outcomes.skipped]).toEqual([['/', '/fine'], 1]);
  expect(reasons).toEqual({
    '/large': expect.stringContaining('larger'),
    '/broken': 'HTTP 500',
    '/missing': 'HTTP 404',
  });
});

const found = (dir, word) => search(dir, word).map(({ url, title }) => [new URL(url).pathname, title]);

test('reads PDF however it is labelled, names a bad one, and goes on', async () => {
  const pdf = (text, type, headers = {}) => sending(pdfOf([[text]]), { 'content-type': type, ...headers });
  const { dir, paths, reasons } = await crawlSite({
    '/': ['/bad.pdf', '/guide.pdf', '/stored.pdf', '/get', '/mislabelled', '/blob'],
    '/bad.pdf': sending('%PDF-1.4 and no more', { 'content-type': 'application/pdf' }),
    '/guide.pdf': pdf('Beekeeping rules for allotments', 'application/pdf'),
    '/stored.pdf': pdf('Compost', 'binary/octet-stream'),
    '/get': pdf('Hedges', 'application/octet-stream', { 'content-disposition': 'attachment; filename="a.pdf"' }),
    '/mislabelled': pdf('Sheds', 'text/html'),
    '/blob': sending('x'.repeat(200_000), { 'content-type': 'application/octet-stream' }),
  });
  expect(paths).toEqual(['/', '/get', '/guide.pdf', '/mislabelled', '/stored.pdf']);
  expect([found(dir, 'beekeeping')[0][0], found(dir, 'sheds')[0][0]]).toEqual(['/guide.pdf', '/mislabelled']);
  expect(reasons).toEqual({ '/bad.pdf': expect.stringContaining('cannot be read') });
});

test('reads plain text in any encoding, and no binary that passes for it', async () => {
  const text = (body, type = 'text/plain') => sending(body, { 'content-type': type });
  const { dir, paths } = await crawlSite({
    '/': ['/a%20note.txt', '/wide.txt', '/gbk.txt', '/read.md', '/binary', '/empty.txt'],
    '/a%20note.txt': text('Dredging starts in <b>June</b>.'),
    '/wide.txt': text(Buffer.from('\ufeffMoorings\r\n', 'utf16le')),
    '/gbk.txt': text(iconv.encode('六月开始疏浚', 'gbk'), 'text/plain; charset=gbk'),
    '/read.md': text('# Harbour\n\nBuoys are painted.', 'text/markdown'),
    '/binary': text(Buffer.from([127, 69, 76, 70, 2, 1, 0, 0, 0])),
    '/empty.txt': text(''),
  });
  expect(paths).toHaveLength(5);
  expect(['dredging', 'moorings', '疏浚', 'buoys'].flatMap((word) => found(dir, word))).toEqual([
    ['/a%20note.txt', 'a note.txt'],
    ['/wide.txt', 'wide.txt'],
    ['/gbk.txt', 'gbk.txt'],
    ['/read.md', 'Harbour'],
  ]);
});

test('follows frames, and takes a mere notice with a meta refresh for a redirect', async () => {
  const refresh = (content) => `<meta http-equiv=refresh content="${content}">`;
  const { dir, paths, reasons } = await crawlSite({
    '/': ['/old', '/framed', '/live', '/slow', '/download', '/ping'],
    '/old': `<title>Redirecting</title><meta name=robots content=noindex>${refresh('0; URL=/new')}`,
    '/new': [],
    '/framed': page('framed').replace('<nav>', '<iframe src="/inner"></iframe><nav>'),
    '/inner': '<p>Tide tables</p>',
    '/live': page('live', [], refresh('5; url=/live?utm_source=self')),
    '/slow': page('slow', [], refresh('600; url=/')),
    '/download': `<title>Download</title>${refresh('3; url=/tool.zip')}<p>${'How to install it. '.repeat(60)}`,
    '/ping': refresh('0; url=/pong'),
    '/pong': refresh('0; url=/ping'),
  });
  expect(paths).toEqual(['/', '/download', '/framed', '/inner', '/live', '/new', '/slow']);
  expect([found(dir, 'tide')[0][0], found(dir, 'redirecting')]).toEqual(['/inner', []]);
  expect(reasons).toEqual({ '/pong': 'a redirect loop' });
});

test('gives the index the sections of a page and the words of its links', async () => {
  const { dir, site } = await crawlSite({
    '/': '<title>Home</title><main><p>Read about all of it, and first about <a href="/manual">flotsam</a>.</p></main>',
    '/manual': '<title>Manual</title><main><p>What washes up.</p><h2 id="k">Kelp</h2><p>It is brown.</p></main>',
  });
  expect(search(dir, 'kelp')[0].url).toBe(`${site.url}/manual#k`);
  expect(found(dir, 'flotsam')).toContainEqual(['/manual', 'Manual']);
});

test('ends a response that never does', async () => {
  const routes = { '/': (_request, response) => response.write('<p>') };
  const { reasons } = await crawlSite(routes, { timeoutMs: 300, sitemaps: false });
  expect(reasons['/']).toContain('no full answer in time');
});

test('reads a GBK page', async () => {
  const html = iconv.encode('<title>搜索引擎</title><p>元搜索引擎把重复的结果合并在一起。</p>', 'gbk');
  const { dir } = await crawlSite({ '/': sending(html, { 'content-type': 'text/html; charset=gb2312' }) });
  expect(search(dir, '合并')).toMatchObject([{ title: '搜索引擎' }]);
});

test('the page cap holds over many hosts and over runs, and a higher one goes on', async () => {
  const dir = tempDir();
  const home = numbers(20).map((n) => `/${n}`);
  const sites = await Promise.all(
    numbers(4).map(() => serveSite({ '/': home }, (path) => (/\d/.test(path) ? [] : undefined))),
  );
  const run = (maxPages) =>
    crawlInto(
      dir,
      sites.map(({ url }) => url),
      { maxPages },
    );
  const asked = () => sites.flatMap((site) => site.asked().map((path) => site.url + path));
  expect([await run(10), asked().length]).toMatchObject([{ ending: 'capped', pages: 10 }, 10]);
  expect([await run(25), asked().length]).toMatchObject([{ ending: 'capped', pages: 25 }, 25]);
  expect([(await run(25)).outcomes.unchanged, new Set(asked()).size]).toEqual([25, 25]);
});
