// An edit shifts the ranks of a page's keywords, sentences and concepts. That alone must not part two copies.
import { expect, test } from 'vitest';
import { Collection } from '../../../src/dedup/collection.js';
import { METHODS } from '../../../src/dedup/methods/all.js';
import { mix32 } from '../../../src/text/hash.js';

const TEXTS = 40;
let draws = 0;
const random = () => mix32(++draws) / 2 ** 32;

/** By Zipf's law. Every text draws on the same words, and its event decides which are frequent. */
const wordOn = (event: number) => `w${mix32(1000 * event + Math.floor(600 ** random())) % 20_000}`;
const textOn = (event: number) => Array.from({ length: 30 }, () => Array.from({ length: 10 }, () => wordOn(event)));
const pageOf = (text: string[][]) => ({ title: '', paragraphs: text.map((words) => `${words.join(' ')}.`) });

const originals = Array.from({ length: TEXTS }, (_, event) => textOn(event));
const sameEvents = originals.map((_, event) => textOn(event));
const COPIES = {
  'changed words': originals.map((text, event) =>
    text.map((words) => words.map((word) => (random() < 0.04 ? wordOn(event) : word))),
  ),
  'a cut ending': originals.map((text) => text.slice(0, -9)),
};

function joinedPairs(method: string, texts: string[][][]) {
  const collection = new Collection(METHODS[method], { warn() {} });
  for (const text of texts) collection.add(pageOf(text));
  return [...collection.group(texts.keys())].flatMap(([kept, copies]) => copies.map(({ page }) => [kept, page]));
}

test.each([
  ['fusion', 'changed words'],
  ['keywords', 'changed words'],
  ['sentences', 'a cut ending'],
  ['concepts', 'a cut ending'],
])('%s finds nine in ten copies with %s, and joins nothing else', (method, edit) => {
  const pairs = joinedPairs(method, [...originals, ...COPIES[edit]]);
  expect(pairs.filter(([kept, copy]) => copy !== kept + TEXTS)).toEqual([]);
  expect(pairs.length).toBeGreaterThanOrEqual(0.9 * TEXTS);
});

test.each(['fusion', 'keywords', 'sentences', 'concepts'])('%s keeps texts on one event apart', (method) => {
  expect(joinedPairs(method, [...originals, ...sameEvents])).toEqual([]);
});

test('keywords finds a copy whose fifth and sixth keyword have changed places', () => {
  const rest = Array.from({ length: 30 }, (_, at) => [`filler${at}`]);
  const text = (...ranked: string[]) => [...ranked.map((word, at) => Array(9 - at).fill(word)), ...rest];
  const leading = ['oak', 'river', 'cloud', 'hammer'];
  const copies = [text(...leading, 'violin', 'tiger'), text(...leading, 'tiger', 'violin')];
  expect(joinedPairs('keywords', copies)).toEqual([[0, 1]]);
});

test('concepts finds a copy in which a frequent concept has just dropped out of the key concepts', () => {
  const method = METHODS.concepts({ sample: [], warn() {} });
  const hubs = Array.from({ length: 30 }, (_, hub): [number, number[]] => [
    hub,
    Array.from({ length: hub === 19 ? 8 : 2 }, (_, nth) => hub + 30 * nth),
  ]);
  const sketch = (ranked: typeof hubs) => ({ positions: new Map(ranked), length: 300 });
  expect(method.match(sketch(hubs), sketch(hubs.with(19, hubs[20]).with(20, hubs[19])))).toBeCloseTo(1);
});
