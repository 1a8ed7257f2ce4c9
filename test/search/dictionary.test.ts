import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { needsDictionary } from '../../src/search/dictionary.js';
import { segmentAll, warmSegmenter } from '../../src/text/segment.js';
import { hit, withEngine, withSearcher } from '../helpers/onefold.js';

const BRIDGE = '南京市长江大桥';
/** Intl.Segmenter cuts it otherwise. One text alone loads nothing. */
const isLoaded = () => segmentAll([BRIDGE])[0].join() === '南京市,长江大桥';
const english = Array(12).fill('Green tea');

function hasAddon() {
  try {
    return Boolean(createRequire(import.meta.url).resolve('nodejieba/build/Release/nodejieba.node'));
  } catch {
    console.warn('Skipping the test of loading nodejieba: its addon is not built.');
    return false;
  }
}

test.each([
  [['绿茶', '红茶', '白茶', 'Tea'], true],
  [['绿茶', ...english], false],
  [['绿茶', '红茶', '白茶', ...english], false],
  [['緑茶の効果', '紅茶とは', '抹茶ラテ'], false],
])('the titles %j need the dictionary: %s', (titles, needs) => {
  expect(needsDictionary(titles)).toBe(needs);
});

test.runIf(hasAddon())('a Chinese search ends without the dictionary, which loads afterwards', async () => {
  const engine = await withEngine(
    ['绿茶', '红茶', '白茶'].map((name, at) => ({ ...hit(`t${at}`), title: `${name}的功效与作用` })),
  );
  const searcher = await withSearcher({ engines: { a: engine.settings }, search: { deadlineMs: 100_000 } });
  expect((await searcher.search({ query: '茶' })).results).toHaveLength(3);
  expect(isLoaded()).toBe(false);
  await expect.poll(isLoaded, { timeout: 60_000 }).toBe(true);
});

test('with search.dictionary off it is not used, even if it is to be preloaded', async () => {
  await withSearcher({ search: { dictionary: false, preloadDictionary: true } });
  await warmSegmenter();
  expect(isLoaded()).toBe(false);
});
