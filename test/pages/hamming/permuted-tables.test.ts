import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PermutedTables } from '../../../src/pages/hamming/permuted-tables.js';
import { collections, inOrder, pack, scan, split } from './collections.js';

test('finds exactly what a scan finds', () => {
  fc.assert(
    fc.property(collections(400), ({ values, queries, distance }) => {
      const tables = new PermutedTables(pack(values), distance);
      for (const query of queries) expect(inOrder(tables.near(split(query)))).toEqual(scan(values, query, distance));
    }),
  );
});

test('finds nothing in an empty set', () => {
  expect(new PermutedTables(pack([])).near(split(0n))).toEqual([]);
});

test.each([-1, 1.5, 64, Number.NaN])('refuses the distance %d', (distance) => {
  expect(() => new PermutedTables(pack([]), distance)).toThrow(`from 0 to 63, not ${distance}`);
});
