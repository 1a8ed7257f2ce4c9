import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hammingDistance } from '../../../src/dedup/hamming/fingerprint.js';
import { PermutedTables } from '../../../src/dedup/hamming/permuted-tables.js';
import { ProbabilisticTable } from '../../../src/dedup/hamming/probabilistic-table.js';
import { bitSums, fingerprintOf, simhash } from '../../../src/dedup/hamming/simhash.js';
import { collections, inOrder, join, pack, scan } from './collections.js';

const sumsOf = (value: bigint) =>
  Float64Array.from(value.toString(2).padStart(64, '0'), (bit, at) => (bit === '1' ? 1 : -1) * (1 + (at % 5)));

test('finds exactly what a scan finds when it may probe without limit', () => {
  fc.assert(
    fc.property(collections(400), ({ values, queries, distance }) => {
      const table = new ProbabilisticTable(pack(values), { distance, probes: Number.POSITIVE_INFINITY });
      for (const query of queries) expect(inOrder(table.near(sumsOf(query)))).toEqual(scan(values, query, distance));
    }),
  );
});

test('finds 95% of edited texts under a long header, where one probe finds far fewer', () => {
  const texts = Array.from({ length: 1500 }, (_, id) => Array.from({ length: 150 }, (_, at) => `${id} ${at}`));
  const stored = texts.map((words) => simhash(words));
  const queries = texts
    .map((words, id) => ({ id, sums: bitSums(words.slice(4)) }))
    .filter(({ id, sums }) => [1, 2, 3].includes(hammingDistance(fingerprintOf(sums), stored[id])));
  const recall = (probes?: number) => {
    const table = new ProbabilisticTable(pack(stored.map(join)), { headerBits: 21, probes });
    return queries.filter(({ id, sums }) => table.near(sums).some((found) => found.id === id)).length / queries.length;
  };
  expect(recall()).toBeGreaterThan(0.95);
  expect(recall(1)).toBeLessThan(0.6);
});

test.each([100, 4096, 50_000])('holds %d fingerprints in under half the memory of the exact tables', (length) => {
  const fingerprints = pack(Array.from({ length }, (_, at) => BigInt(at) << 40n));
  const { byteLength } = new ProbabilisticTable(fingerprints);
  expect(byteLength).toBeGreaterThan(12 * length);
  expect(byteLength).toBeLessThan(new PermutedTables(fingerprints).byteLength / 2);
});

test.each([
  [{ probes: 0 }, 'at least 1 probe, not 0'],
  [{ probes: Number.NaN }, 'at least 1 probe, not NaN'],
  [{ headerBits: 40 }, 'from 0 to 28, not 40'],
  [{ distance: -1 }, 'from 0 to 63, not -1'],
])('refuses %o', (options, message) => {
  expect(() => new ProbabilisticTable(pack([]), options)).toThrow(message);
});
