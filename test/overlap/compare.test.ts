import { describe, expect, test } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import { compareResults } from '../../src/overlap/compare.js';
import { studyOf } from '../../src/overlap/study.js';
import { hit } from '../helpers/onefold.js';
import { hitsOf, LISTS } from './lists.js';

const compare = (lists) => compareResults('tea', Object.keys(lists), merge(hitsOf(lists)));

describe('one query', () => {
  test('counts results after folding', () => {
    const { total, engines, pairs, sets } = compare(LISTS);
    expect(total).toBe(4);
    expect(engines).toEqual([
      { name: 'a', count: 3, unique: 1 },
      { name: 'b', count: 3, unique: 1 },
      { name: 'c', count: 1, unique: 0 },
    ]);
    expect(pairs).toEqual([
      { a: 'a', b: 'b', shared: 2, jaccard: 2 / 4, rbo: 0.63 },
      { a: 'a', b: 'c', shared: 1, jaccard: 1 / 3, rbo: 1 },
      // Agreements 0, 1/2, 1/3: 0.1 × (0.45 + 0.27) + 0.729 / 3.
      { a: 'b', b: 'c', shared: 1, jaccard: 1 / 3, rbo: 0.315 },
    ]);
    expect(sets.map((set) => `${set.engines.join('')} ${set.count}`)).toEqual(['a 1', 'b 1', 'ab 1', 'abc 1']);
  });

  test('by equal URL, misses the reprint but not another spelling of an address', () => {
    const { total, engines, pairs } = compare(LISTS).byUrl;
    expect([total, engines[1]]).toEqual([5, { name: 'b', count: 3, unique: 2 }]);
    expect(pairs[0]).toEqual({ a: 'a', b: 'b', shared: 1, jaccard: 1 / 5, rbo: 0.315 });
  });

  test('names each result that one engine alone found once, by its best hit', () => {
    const { alone } = compare({ a: [hit('x'), hit('p'), hit('p')], b: [hit('x')] });
    expect(alone.map(({ hits }) => hits.map(({ title, rank }) => [title, rank]))).toEqual([[['p', 2]], []]);
  });

  test('orders by the given ranks, not by the input', () => {
    const backwards = [2, 1].map((rank) => ({ ...hit(`r${rank}`), rank }));
    expect(compare({ a: backwards, b: [hit('r1'), hit('r2')] }).pairs[0].rbo).toBe(1);
  });
});

describe('many queries', () => {
  const [x, y] = [hit('x'), hit('y')];

  test('measure a pair only where both answered, and count an empty answer', () => {
    const study = studyOf([{ a: [x], b: [x] }, { a: [x], c: [x] }, { b: [], a: [y] }, { c: [y] }].map(compare));
    expect([study.compared, study.total]).toEqual([3, 3]);
    expect(study.pairs).toEqual([
      { a: 'a', b: 'b', shared: 1, jaccard: 0.5, rbo: 0.5, queries: 2 },
      { a: 'a', b: 'c', shared: 1, jaccard: 1, rbo: 1, queries: 1 },
    ]);
    expect(study.engines[0]).toEqual({ name: 'a', count: 3, unique: 1, queries: 3 });
  });

  test('keep two empty lists out of the means, and add up sets in whatever order the engines came', () => {
    const study = studyOf([compare({ a: [x], b: [x] }), compare({ a: [], b: [] }), compare({ b: [y], a: [y] })]);
    expect(study.pairs).toEqual([{ a: 'a', b: 'b', shared: 2, jaccard: 1, rbo: 1, queries: 2 }]);
    expect(study.sets).toEqual([{ engines: ['a', 'b'], count: 2 }]);
  });
});
