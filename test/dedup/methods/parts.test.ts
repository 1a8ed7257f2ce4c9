import { expect, test } from 'vitest';
import { concepts } from '../../../src/dedup/methods/concepts.js';
import { KeyIndex } from '../../../src/dedup/methods/indexes/key-index.js';
import { sentences } from '../../../src/dedup/methods/sentences.js';
import { bloomFilter, sharedItems } from '../../../src/dedup/methods/text/bloom.js';
import { rankHubs } from '../../../src/dedup/methods/text/concept-graph.js';
import { BODY_RANK, rankOf } from '../../../src/dedup/methods/text/outline.js';
import { thesaurus } from '../../../src/dedup/methods/text/thesaurus.js';
import { mix32 } from '../../../src/text/hash.js';
import { english } from '../articles.js';

const context = { sample: [], warn() {} };

test('WordNet joins synonyms and their inflections', () => {
  const conceptOf = thesaurus(context);
  expect(conceptOf('automobile')).toBe(conceptOf('car'));
  expect(conceptOf('purchasing')).toBe(conceptOf('buying'));
  expect(conceptOf('car')).not.toBe(conceptOf('care'));
});

test('Cilin joins synonyms, but not words that are only related', () => {
  const conceptOf = thesaurus({ ...context, cilin: 'Bo22A01= 渡轮 渡船\r\nBo22A02# 货车 客车\r\n' });
  expect(conceptOf('渡轮')).toBe(conceptOf('渡船'));
  expect(conceptOf('货车')).not.toBe(conceptOf('客车'));
});

test('without Cilin, Chinese words stand for themselves, which is said once', () => {
  const warnings = [];
  const conceptOf = thesaurus({ sample: [], warn: (message) => warnings.push(message) });
  expect(['渡轮', '渡船'].map(conceptOf)).toEqual(['渡轮', '渡船']);
  expect(warnings).toEqual([expect.stringContaining('--cilin')]);
});

test('the key concept is the one that joins two topics', () => {
  const sequence = 'a b c a b c a link link x y z x y z'.split(' ');
  expect(rankHubs(sequence)[0]).toBe('link');
});

test('concepts tells the same words in another order apart', () => {
  const method = concepts(context);
  const page = (words) => ({ title: '', paragraphs: [words.join(' ')] });
  const words = ['oak', 'river', 'cloud', 'hammer', 'violin', 'tiger'];
  const inTurn = method.sketch(page(Array(6).fill(words).flat()));
  const inRuns = method.sketch(page(words.flatMap((word) => Array(6).fill(word))));
  expect(method.match(inTurn, inRuns)).toBeUndefined();
});

test('sentences stops at unlike titles or subheadings, and passes over missing ones', () => {
  const method = sentences(context);
  const { title, paragraphs } = english.article;
  const sketch = (title, ...headings) => method.sketch({ title, paragraphs: [...headings, ...paragraphs] });
  expect(method.match(sketch(title), sketch('Cheese prices fall'))).toBeUndefined();
  expect(method.match(sketch(title, '1. Costs'), sketch(title, '1. Weather'))).toBeUndefined();
  expect(method.match(sketch(title), sketch(''))).toBeGreaterThan(0.8);
});

test('a paragraph is ranked by its numbering, then by its length', () => {
  const paragraphs = ['一、背景', '（二）方法', '2.1 Results', 'A plain heading', 'A short sentence.'];
  expect(paragraphs.map(rankOf)).toEqual([0, 1, 2, 3, BODY_RANK]);
});

test('Bloom filters of different sizes estimate what they share', () => {
  const filter = (from, to) => bloomFilter(new Set(Array.from({ length: to - from }, (_, at) => mix32(from + at))));
  expect(Math.abs(sharedItems(filter(0, 200), filter(100, 400)) - 100)).toBeLessThan(15);
  expect(sharedItems(filter(0, 200), filter(200, 400))).toBeLessThan(15);
});

test('a key that thousands of pages share does not hide a rare one', () => {
  const index = new KeyIndex((keys) => keys);
  for (let id = 0; id < 5000; id++) index.add([-1, 2 * id, 2 * id + 1], id);
  const candidates = index.candidates([-1, 14, 15]);
  expect(candidates[0]).toBe(7);
  expect(candidates.length).toBeLessThan(20);
});
