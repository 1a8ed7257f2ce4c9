import { expect, onTestFinished, test } from 'vitest';
import { matchesAnyOf } from '../../src/crawl/links/patterns.js';
import { Scope } from '../../src/crawl/links/scope.js';
import { isEndless } from '../../src/crawl/links/traps.js';
import { Beast } from '../../src/crawl/schedule/beast.js';
import { Star } from '../../src/crawl/schedule/star.js';
import { StateFile } from '../../src/crawl/state/file.js';
import { tempDir } from '../helpers/temp.js';
import { crawlInto, indexed, numbers, page, serveSite } from './site.js';
import { chapter, expectNoStarving, expectToGiveWay, REAL_PAGES, realRoutes, TRAPS } from './trap-sites.js';

test.each([
  ['calendar', 'chain'],
  ['link farm', 'list'],
])('a %s does not starve a %s of real pages', expectNoStarving);

test('a link farm that has filled the cap gives way to new pages', () => expectToGiveWay('link farm'));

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
