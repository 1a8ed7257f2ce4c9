import { expect, onTestFinished, test } from 'vitest';
import { matchesAnyOf } from '../../src/crawl/links/patterns.js';
import { Scope } from '../../src/crawl/links/scope.js';
import { isEndless } from '../../src/crawl/links/traps.js';
import { Beast } from '../../src/crawl/schedule/beast.js';
import { Star } from '../../src/crawl/schedule/star.js';
import { StateFile } from '../../src/crawl/state/file.js';
import { tempDir } from '../helpers/temp.js';
import { crawlInto, indexed, numbers, page, serveSite } from './site.js';

const REAL_PAGES = 30;
let serial = 0;
const word = () => (++serial * 7919).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
const many = (link) => () => numbers(25).map(link);

const TRAPS = {
  calendar: () => [`/docs/calendar/${2000 + ++serial}/01`],
  'calendar in the query': () => [`/?month=${++serial}`, `/?month=${++serial}`],
  'calendar of offsets': () => [`/calendar?d=${++serial}`],
  'link farm': many(() => `/farm/${word()}`),
  'farm of numbered names': many(() => `/tag-${++serial}`),
  'farm that invents folders': many(() => `/${word()}/${word()}`),
};
const chapter = (n) => `/docs/chapter-${n}`;
const REAL_SITES = {
  chain: (n) => [n + 1],
  list: (n) => (n === 0 ? numbers(REAL_PAGES) : []),
};

function realRoutes(shape) {
  const linksOf = (n) => REAL_SITES[shape](n).filter((next) => next < REAL_PAGES);
  return Object.fromEntries(numbers(REAL_PAGES).map((n) => [chapter(n), linksOf(n).map(chapter)]));
}

const pairs = Object.keys(TRAPS).flatMap((trap) => Object.keys(REAL_SITES).map((shape) => [trap, shape]));

test.each(pairs)('a %s does not starve a %s of real pages on its own site', async (trap, shape) => {
  const routes = { '/': [...TRAPS[trap](), chapter(0)], '/robots.txt': '', ...realRoutes(shape) };
  const [dir, site] = [tempDir(), await serveSite(routes, TRAPS[trap])];
  const { ending } = await crawlInto(dir, [site.url], { maxPages: 2.5 * REAL_PAGES });
  expect([ending, indexed(dir, site).filter((path) => path.includes('chapter')).length]).toEqual([
    'capped',
    REAL_PAGES,
  ]);
});

const SECTIONED_TRAPS = Object.keys(TRAPS).filter((trap) => trap !== 'farm that invents folders');

test.each(SECTIONED_TRAPS)('a %s that has filled the cap gives way to new pages, again and again', async (trap) => {
  const links = new Map();
  const lasting = (path) => links.get(path) ?? links.set(path, TRAPS[trap]()).get(path);
  const routes = { '/': [...TRAPS[trap](), chapter(0)], '/robots.txt': '', [chapter(0)]: [] };
  const [dir, site] = [tempDir(), await serveSite(routes, lasting)];
  async function run() {
    site.requests.length = 0;
    const { pages } = await crawlInto(dir, [site.url], { maxPages: 40 });
    expect([pages, site.asked().length, indexed(dir, site).length]).toEqual([40, 40, 40]);
    return indexed(dir, site);
  }
  expect(await run()).toEqual(await run());

  Object.assign(routes, { [chapter(0)]: [chapter(1)], [chapter(1)]: ['/news/first'], '/news/first': [] });
  await run();
  routes['/sitemap.xml'] = `${site.url}/news/second`;
  routes['/news/second'] = [];
  const paths = await run();
  expect(paths).toEqual(expect.arrayContaining(['/', chapter(0), chapter(1), '/news/first', '/news/second']));
  expect(await run()).toEqual(paths);
});

test('a lower cap takes no page out of the index', async () => {
  const [dir, site] = [tempDir(), await serveSite({ '/robots.txt': '' }, TRAPS['link farm'])];
  for (const maxPages of [20, 5, 5, 5]) await crawlInto(dir, [site.url], { maxPages });
  expect(indexed(dir, site)).toHaveLength(20);
});

test('a fast trap does not starve a slow site', async () => {
  const slowly = (path) => (_request, response) =>
    setTimeout(() => response.end(page(path, realRoutes('chain')[path])), 15);
  const [dir, real, trap] = [tempDir(), await serveSite({}, slowly), await serveSite({}, TRAPS['link farm'])];
  await crawlInto(dir, [trap.url, real.url + chapter(0)], { maxPages: 2.5 * REAL_PAGES });
  expect(indexed(dir, real)).toHaveLength(REAL_PAGES);
});

test('budgets grow with linking domains, not with pages or subdomains, and the queues enforce them', () => {
  const file = new StateFile(tempDir(), []);
  onTestFinished(() => file.close());
  const star = new Star(file);
  for (const n of numbers(50))
    star.noteLinks(`http://s${n}.farm.co.uk/`, ['http://www.farm.co.uk/', 'http://spam.org/']);
  for (const n of numbers(3)) star.noteLinks(`http://friend${n}.org/`, ['http://docs.good.org/']);
  const beast = new Beast((domain) => star.budgetOf(domain));
  const served = { 'farm.co.uk': 0, 'spam.org': 0, 'good.org': 0 };
  for (const domain of Object.keys(served)) beast.enter(domain);
  for (const _ of numbers(100)) {
    const [domain] = beast.inLine(false);
    beast.spend(domain);
    served[domain]++;
  }
  expect(served).toEqual({ 'farm.co.uk': 20, 'spam.org': 20, 'good.org': 60 });
});

test.each([
  ['/x/a/b/a/b/a/b/a/b/c', 1, true],
  ['/en/en/en', 1, false],
  [`/?${'q'.repeat(3000)}`, 1, true],
  ['/next', 1001, true],
])('tells an endless URL from a real one (%#)', (path, depth, endless) => {
  expect(isEndless({ url: `http://a.test${path}`, depth })).toBe(endless);
});

test.each([
  ['/docs', '/docs/a', '/old/docs'],
  ['/a$', '/a', '/a/a'],
  ['*.php$', '/a.php/b.php', '/a.php?x'],
  ['/*/print/*', '/a/print/', '/print/'],
  ['http://a.test/100%', '/100%25', '/101'],
])('the pattern %s matches %s and not %s', (pattern, ...paths) => {
  expect(paths.map((path) => matchesAnyOf([pattern])(`http://a.test${path}`))).toEqual([true, false]);
});

test.each([
  ['site', [true, false, false]],
  ['domain', [true, true, false]],
  ['any', [true, true, true]],
])('the scope %s', (name, admitted) => {
  const scope = new Scope({ startUrls: ['http://example.org/'], scope: name, include: [], exclude: [] });
  const urls = ['https://www.example.org/a', 'https://docs.example.org/', 'https://example.com/'];
  expect(urls.map((url) => scope.admits({ url, depth: 1 }))).toEqual(admitted);
  expect(urls.map((url) => scope.adopt(url))).toEqual([true, true, name === 'any']);
});
