import { expect } from 'vitest';
import { tempDir } from '../helpers/temp.js';
import { crawlInto, indexed, numbers, serveSite } from './site.js';

export const REAL_PAGES = 30;
let serial = 0;
const word = () => (++serial * 7919).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
const many = (link) => () => numbers(25).map(link);

export const TRAPS = {
  calendar: () => [`/docs/calendar/${2000 + ++serial}/01`],
  'calendar in the query': () => [`/?month=${++serial}`, `/?month=${++serial}`],
  'calendar of offsets': () => [`/calendar?d=${++serial}`],
  'link farm': many(() => `/farm/${word()}`),
  'farm of numbered names': many(() => `/tag-${++serial}`),
  'farm that invents folders': many(() => `/${word()}/${word()}`),
};
export const chapter = (n) => `/docs/chapter-${n}`;
export const REAL_SITES = {
  chain: (n) => [n + 1],
  list: (n) => (n === 0 ? numbers(REAL_PAGES) : []),
};

export function realRoutes(shape) {
  const linksOf = (n) => REAL_SITES[shape](n).filter((next) => next < REAL_PAGES);
  return Object.fromEntries(numbers(REAL_PAGES).map((n) => [chapter(n), linksOf(n).map(chapter)]));
}

export async function expectNoStarving(trap, shape) {
  const routes = { '/': [...TRAPS[trap](), chapter(0)], '/robots.txt': '', ...realRoutes(shape) };
  const [dir, site] = [tempDir(), await serveSite(routes, TRAPS[trap])];
  const { ending } = await crawlInto(dir, [site.url], { maxPages: 2.5 * REAL_PAGES });
  expect([ending, indexed(dir, site).filter((path) => path.includes('chapter')).length]).toEqual([
    'capped',
    REAL_PAGES,
  ]);
}

export async function expectToGiveWay(trap) {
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
}
