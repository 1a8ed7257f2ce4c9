import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rankBiasedOverlap } from '../../src/overlap/rbo.js';

test.each([
  // Agreements 0, 1, 2/3: 0.1 × (0 + 0.9 + 0.81 × 2/3) + 0.729 × 2/3.
  ['abc', 'bad', 0.9, 0.63],
  // Agreements 0, 1/2, 2/3, 1, 1: 0.1 × (0.45 + 0.54 + 0.729 + 0.6561) + 0.59049.
  ['abcde', 'bcdae', 0.9, 0.828],
  // Overlaps 0, 1, 2, 2. Seen: 1/8 + 1/12 + 1/32. Assumed: 1/48 + 1/64. Beyond: (1/4 + 1/2) / 16.
  ['ab', 'cabd', 0.5, 31 / 96],
  // Overlaps 0, 0, 1, and nothing assumed: 0.1 × 0.81 / 3 + 0.729 / 3.
  ['a', 'bca', 0.9, 0.27],
  ['ab', 'abcdef', 0.9, 1],
  ['abc', 'xy', 0.9, 0],
  ['', 'abc', 0.9, 0],
  ['', '', 0.9, 0],
])('"%s" against "%s" at p = %d is %d', (a, b, persistence, expected) => {
  expect(rankBiasedOverlap([...a], [...b], persistence)).toBeCloseTo(expected, 12);
});

test('is symmetric, lies from 0 to 1, and is 0 only for lists that share nothing', () => {
  const ranking = fc.uniqueArray(fc.nat(20));
  fc.assert(
    fc.property(ranking, ranking, (a, b) => {
      const value = rankBiasedOverlap(a, b);
      expect(value).toBe(rankBiasedOverlap(b, a));
      expect(value).toBeLessThan(1 + 1e-12);
      expect(Math.sign(value)).toBe(Number(a.some((item) => b.includes(item))));
    }),
  );
});
