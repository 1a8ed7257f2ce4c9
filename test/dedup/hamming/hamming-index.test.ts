import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HammingIndex } from '../../../src/dedup/hamming/hamming-index.js';
import { collections, scan, split } from './collections.js';

test('agrees with a scan while it grows', () => {
  fc.assert(
    fc.property(collections(1500), ({ values, queries, distance }) => {
      const index = new HammingIndex(distance);
      for (const [part, query] of queries.entries()) {
        const added = values.slice(0, Math.ceil((values.length * (part + 1)) / queries.length));
        for (const value of added.slice(index.size)) index.add(split(value));
        expect(index.near(split(query))).toEqual(scan(added, query, distance));
      }
    }),
    { numRuns: 30 },
  );
});

test('loses and repeats nothing over several levels of merging', () => {
  const index = new HammingIndex(0);
  const ids = Array.from({ length: 21_000 }, (_, id) => id);
  const fingerprintFor = (id: number) => ({ high: Math.imul(id, 0x9e3779b1) >>> 0, low: id });
  for (const id of ids) index.add(fingerprintFor(id));
  expect(ids.flatMap((id) => index.near(fingerprintFor(id)).map((found) => found.id))).toEqual(ids);
});

test('keeps the ids that it is given, shared or not', () => {
  const index = new HammingIndex();
  index.add(split(0b111n), 7);
  index.add(split(0b1n), 7);
  index.add(split(0n), 2 ** 32 - 1);
  for (let filler = 0; filler < 2000; filler++) index.add(split(0b1111n), 0);
  expect(index.near(split(0n))).toEqual([
    { id: 2 ** 32 - 1, distance: 0 },
    { id: 7, distance: 1 },
    { id: 7, distance: 3 },
  ]);
});

test.each([-1, 0.5, 2 ** 32])('refuses the id %d and stays as it was', (id) => {
  const index = new HammingIndex();
  expect(() => index.add(split(0n), id)).toThrow(`not ${id}`);
  expect(index.size).toBe(0);
});
