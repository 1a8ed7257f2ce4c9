import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PermutedTables } from '../../../src/dedup/hamming/permuted-tables.js';
import { anyValue, collections, inOrder, pack, scan, split } from './collections.js';

test('finds exactly what a scan finds', () => {
  fc.assert(
    fc.property(collections(400), ({ values, queries, distance }) => {
      const tables = new PermutedTables(pack(values), distance);
      for (const query of queries) expect(inOrder(tables.near(split(query)))).toEqual(scan(values, query, distance));
    }),
  );
});

test('finds exactly what a scan finds where every header is crowded', () => {
  const flips = fc.array(fc.bigInt(0n, 63n), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(anyValue, flips, fc.nat(8), (centre, bits, distance) => {
      // Every mix of 12 flips, and so many copies of the query that ranges are split down to their last bit.
      const mixes = bits.reduce((values, bit) => values.flatMap((value) => [value, value ^ (1n << bit)]), [centre]);
      const values = [...mixes, ...Array(300).fill(centre)];
      const found = new PermutedTables(pack(values), distance).near(split(centre));
      expect(inOrder(found)).toEqual(scan(values, centre, distance));
    }),
    { numRuns: 40, endOnFailure: true },
  );
}, 60_000);

test('finds the same with half as many tables, and refuses fewer', () => {
  fc.assert(
    fc.property(collections(400), ({ values, queries, distance }) => {
      const tables = new PermutedTables(pack(values), distance, undefined, Math.floor(distance / 2) + 1);
      for (const query of queries) expect(inOrder(tables.near(split(query)))).toEqual(scan(values, query, distance));
    }),
  );
  expect(() => new PermutedTables(pack([]), 8, undefined, 4)).toThrow('too few');
});

test('finds nothing in an empty set', () => {
  expect(new PermutedTables(pack([])).near(split(0n))).toEqual([]);
});

test.each([-1, 1.5, 64, Number.NaN])('refuses the distance %d', (distance) => {
  expect(() => new PermutedTables(pack([]), distance)).toThrow(`from 0 to 63, not ${distance}`);
});
