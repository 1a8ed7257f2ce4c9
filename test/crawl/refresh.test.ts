import { expect, test } from 'vitest';
import { tempDir } from '../helpers/temp.js';
import { crawlInto, indexed, page, readStore, search, serveSite, status } from './site.js';

/** Crawls, changes the site, and crawls again. */
async function refresh(routes, changes, options = {}) {
  const [dir, site] = [tempDir(), await serveSite(routes)];
  await crawlInto(dir, [site.url]);
  Object.assign(routes, changes);
  site.log.length = 0;
  const summary = await crawlInto(dir, [site.url], options);
  const statusOf = (path) => site.log.find((entry) => entry.path === path).response.statusCode;
  return { dir, site, summary, statusOf, paths: indexed(dir, site) };
}

test('asks conditionally, and takes in what has changed', async () => {
  const changes = { '/b': page('rewritten', ['/c']), '/c': [] };
  const { dir, summary, statusOf } = await refresh({ '/': ['/a', '/b'], '/a': [], '/b': page('original') }, changes);
  expect(['/', '/a', '/b'].map(statusOf)).toEqual([304, 304, 200]);
  expect(summary.outcomes).toMatchObject({ unchanged: 2, changed: 1, new: 1 });
  expect([search(dir, 'original').length, search(dir, 'rewritten').length]).toEqual([0, 1]);
});

test('asks by date where there is no ETag', async () => {
  const date = 'Wed, 01 Jan 2025 00:00:00 GMT';
  const dated = ({ headers }, response) =>
    response.writeHead(headers['if-modified-since'] === date ? 304 : 200, { 'last-modified': date }).end(page('a'));
  const { statusOf, paths } = await refresh({ '/': dated }, {});
  expect([statusOf('/'), paths]).toEqual([304, ['/']]);
});

test('reaches the links of a page that is not modified', async () => {
  const { paths, statusOf } = await refresh({ '/': ['/late'] }, { '/late': [] });
  expect([statusOf('/'), paths]).toEqual([304, ['/', '/late']]);
});

test('drops pages that are gone, moved, closed to crawlers or excluded, linked or not', async () => {
  const links = ['/404', '/410', '/moved', '/noindex', '/closed', '/excluded'];
  const routes = { '/': links, ...Object.fromEntries(links.map((link) => [link, []])) };
  const changes = {
    '/': [],
    '/404': status(404),
    '/410': status(410),
    '/robots.txt': 'User-agent: *\nDisallow: /closed',
  };
  Object.assign(changes, { '/moved': status(301, { location: '/new' }), '/new': [] });
  changes['/noindex'] = page('noindex', [], '<meta name="robots" content="noindex">');
  const { paths, summary } = await refresh(routes, changes, { exclude: ['/excluded'] });
  expect([paths, summary.outcomes.dropped]).toEqual([['/', '/new'], 4]);
});

test('a page that has moved keeps its place under a full page cap', async () => {
  const changes = { '/': ['/b', '/a'], '/a': status(301, { location: '/c' }), '/b': [], '/c': [] };
  const { paths } = await refresh({ '/': ['/a'], '/a': [] }, changes, { maxPages: 2 });
  expect(paths).toEqual(['/', '/c']);
});

test('keeps pages that fail for now, and reaches their links', async () => {
  const links = ['/500', '/403', '/302', '/blank'];
  const routes = { '/': links, '/500': ['/late'], '/403': [], '/302': [], '/blank': [] };
  const changes = { '/500': status(500), '/403': status(403), '/302': status(302, { location: '/' }), '/blank': '' };
  const { paths } = await refresh(routes, { ...changes, '/late': [] });
  expect(paths).toEqual(['/', ...links, '/late'].sort());
});

test('keeps every page while robots.txt fails', async () => {
  const { paths, summary } = await refresh({ '/': ['/a'], '/a': [] }, { '/robots.txt': status(500) });
  expect([paths, summary.outcomes.failed]).toEqual([['/', '/a'], 2]);
});

test('fetches in full what was removed from the index', async () => {
  const [dir, site] = [tempDir(), await serveSite({ '/': [] })];
  await crawlInto(dir, [site.url]);
  readStore(dir, (store) => store.remove(`${site.url}/`));
  await crawlInto(dir, [site.url]);
  expect(indexed(dir, site)).toEqual(['/']);
});
