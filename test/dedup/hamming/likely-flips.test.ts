import fc from 'fast-check';
import { expect, test } from 'vitest';
import { likelyFlips } from '../../../src/dedup/hamming/likely-flips.js';

test('flips the bits whose sums are nearest 0 first', () => {
  expect(likelyFlips(Float64Array.of(1.9, 0.01, -0.5), 3, 2, 5)).toEqual([0b000, 0b010, 0b001, 0b011, 0b100]);
});

test('lists every allowed set once, cheapest first', () => {
  const headers = fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 9 });
  fc.assert(
    fc.property(headers, fc.nat(4), (sums, maxBits) => {
      const flipped = (mask: number) => sums.filter((_, bit) => mask & (1 << (sums.length - 1 - bit)));
      const cost = (mask: number) => flipped(mask).reduce((total, sum) => total + Math.abs(sum), 0);
      const allowed = [...Array(2 ** sums.length).keys()].filter((mask) => flipped(mask).length <= maxBits);
      const masks = likelyFlips(Float64Array.from(sums), sums.length, maxBits, Number.POSITIVE_INFINITY);
      expect(masks.toSorted((a, b) => a - b)).toEqual(allowed);
      expect(masks.map(cost)).toEqual(allowed.map(cost).sort((a, b) => a - b));
    }),
  );
});
