import fc from 'fast-check';
import type { Fingerprint, Neighbour } from '../../../src/dedup/hamming/fingerprint.js';
import { FingerprintArray } from '../../../src/dedup/hamming/fingerprint-array.js';

export const split = (value: bigint) => ({ high: Number(value >> 32n), low: Number(value & 0xffffffffn) });
export const join = ({ high, low }: Fingerprint) => (BigInt(high) << 32n) | BigInt(low);
export const anyValue = fc.bigUint64Array({ minLength: 1, maxLength: 1 }).map(([value]) => value);
export const inOrder = (found: Neighbour[]) => found.toSorted((a, b) => a.distance - b.distance || a.id - b.id);

export function pack(values: bigint[]) {
  const packed = new FingerprintArray(values.length);
  for (const [at, value] of values.entries()) packed.set(at, split(value));
  return packed;
}

/** The reference, which shares no code with the indexes. */
export function scan(values: bigint[], query: bigint, limit: number) {
  const all = values.map((value, id) => ({ id, distance: (value ^ query).toString(2).replaceAll('0', '').length }));
  return inOrder(all.filter(({ distance }) => distance <= limit));
}

const flips = (most: number) =>
  fc.array(fc.nat(63), { maxLength: most }).map((bits) => bits.reduce((mask, bit) => mask | (1n << BigInt(bit)), 0n));

/** Sets of clusters, equal values, values that share most of their blocks, and strays, with queries of each kind. */
export function collections(maxLength: number, distances = fc.oneof(fc.nat(8), fc.nat(63))) {
  const centres = fc.array(fc.oneof(anyValue, fc.constantFrom(0n, 2n ** 64n - 1n)), { minLength: 1, maxLength: 4 });
  return fc.tuple(centres, distances).chain(([around, distance]) => {
    const centre = fc.constantFrom(...around);
    const close = fc.tuple(centre, flips(distance + 2)).map(([value, mask]) => value ^ mask);
    const skewed = fc
      .tuple(centre, fc.nat(0xffff), fc.nat(48))
      .map(([at, by, shift]) => at ^ (BigInt(by) << BigInt(shift)));
    const value = fc.oneof(centre, close, skewed, anyValue);
    return fc.record({
      distance: fc.constant(distance),
      values: fc.array(value, { maxLength, size: 'max' }),
      queries: fc.array(value, { minLength: 5, maxLength: 5 }),
    });
  });
}
