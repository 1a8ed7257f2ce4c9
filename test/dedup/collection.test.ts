import { expect, test } from 'vitest';
import { Collection } from '../../src/dedup/collection.js';
import { passages } from '../../src/dedup/methods/passages.js';
import { filler } from './articles.js';

function groupsOf(texts) {
  const collection = new Collection(passages, { warn() {} });
  for (const paragraphs of texts) collection.add({ title: '', paragraphs });
  return [...collection.group(texts.keys())].map(([kept, copies]) => [kept, ...copies.map(({ page }) => page)]);
}

test('a chain of small steps does not join its ends', () => {
  const all = filler('chain', 40);
  const windows = [0, 4, 8, 12, 16, 20].map((start) => all.slice(start, start + 20));
  expect(groupsOf(windows)).toEqual([
    [0, 1],
    [2, 3],
    [4, 5],
  ]);
});

test('a page that holds two articles does not join them', () => {
  const [one, two] = [filler('one', 12), filler('two', 12)];
  expect(groupsOf([[...one, ...two], one, two])).toEqual([]);
});

test('a page joins the kept page that it is most like', () => {
  const all = filler('near', 30);
  expect(groupsOf([all.slice(0, 20), all.slice(10, 30), all.slice(6, 26)])).toEqual([[1, 2]]);
});

test('short texts are grouped only where every word is the same', () => {
  const note = 'The meeting has moved to the blue room on Friday';
  expect(groupsOf([[note], [note.replace('Friday', 'Monday')], [`${note.toLowerCase()}!`]])).toEqual([[0, 2]]);
});

test('pages after the statistics sample are matched with those in it', () => {
  const texts = Array.from({ length: 2100 }, (_, at) => filler(`t${at}x`, 3));
  expect(groupsOf([...texts, texts[5]])).toEqual([[5, 2100]]);
});
