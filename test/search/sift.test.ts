import { expect, test } from 'vitest';
import { planSearch } from '../../src/query/plan.js';
import { parseQuery } from '../../src/query/syntax.js';
import { hit, withEngine, withSearcher } from '../helpers/onefold.js';

const page = (address, title, snippet = '') => ({ url: `https://${address}`, title, snippet });

async function searching(hits, settings = {}) {
  const searcher = await withSearcher({ ...settings, engines: { a: (await withEngine(hits)).settings } });
  return async (typed, wishes = {}) => {
    const answer = await searcher.run(planSearch(searcher, parseQuery(typed, searcher, 'page'), wishes));
    return { ...answer, titles: answer.results.map(({ title }) => title) };
  };
}

test('an excluded word holds for the list, as a whole word', async () => {
  const search = await searching([
    page('a.example', 'Python habitat', 'It lives among carpets of moss.'),
    page('b.example', 'Python for sale', 'A used CAR, cheap.'),
    page('c.example', '蟒蛇汽车报价'),
  ]);
  const answer = await search('python -car -汽車');
  expect(answer).toMatchObject({ titles: ['Python habitat'], hidden: 2 });
  expect(answer.repeats).toBeUndefined();
  expect(await search('python -"used car"')).toMatchObject({ hidden: 1 });
  expect(await search('python -car', { showHidden: true })).toMatchObject({ titles: { length: 3 }, hidden: 0 });
});

test('a flag or a negative number excludes nothing', async () => {
  const search = await searching([page('a.example', 'Use find -name'), page('b.example', 'Find 5 files by name or m')]);
  for (const typed of ['find -name', 'git commit -m', 'frost -5']) expect((await search(typed)).hidden).toBe(0);
});

test('site: holds for the list, and leaves a hit of unknown site alone', async () => {
  const search = await searching([
    page('www.zoo.example/cats/lynx', 'Own'),
    page('shop.zoo.example/', 'Below'),
    page('notzoo.example/cats/', 'Alike'),
    page('www.baidu.com/link?url=abc', 'Opaque'),
  ]);
  expect(await search('lynx site:zoo.example')).toMatchObject({ titles: ['Own', 'Below', 'Opaque'], hidden: 1 });
  expect((await search('lynx site:zoo.example -site:www.zoo.example')).titles).toEqual(['Below', 'Opaque']);
  expect((await search('lynx site:https://zoo.example/cats/')).titles).toEqual(['Own', 'Opaque']);
  expect((await search('lynx -site:shop.zoo.example site:.example')).titles).toEqual(['Own', 'Alike', 'Opaque']);
});

test('sites are blocked, lowered and raised, by the operator and by the reader', async () => {
  const sites = { block: ['*.B.example'], lower: ['a.example'], raise: ['https://d.example/'] };
  const search = await searching(['a', 'b', 'x.b', 'c', 'd'].map(hit), { sites });
  expect(await search('tea')).toMatchObject({ titles: ['d', 'c', 'a'], hidden: 2 });
  const readers = { block: ['c.example'], lower: ['d.example'], raise: ['a.example', 'b.example'] };
  expect(await search('tea', { sites: readers })).toMatchObject({ titles: ['a', 'd'], hidden: 3 });
});

test('a blocked copy does not take the original with it', async () => {
  const story = [
    'Late frost ruins a third of the first flush on the hillside farms',
    'Growers say that two cold nights in April burnt the young shoots, and auction prices have doubled since.',
  ];
  const hits = [page('farm.example/story', ...story), page('paper.example/story', ...story)];
  const { results } = await (await searching(hits, { sites: { block: ['farm.example'] } }))('tea');
  expect(results).toMatchObject([{ url: 'https://paper.example/story', sources: { length: 1 } }]);
});
