import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hammingDistance } from '../../../src/dedup/hamming/fingerprint.js';
import { bitSums, simhash } from '../../../src/dedup/hamming/simhash.js';
import { hash32 } from '../../../src/text/hash.js';

const words = (prefix: string, length: number) => Array.from({ length }, (_, at) => `${prefix}${at}`);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

test('sums each bit as the definition does', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.string({ unit: 'binary' }), fc.integer({ min: 0, max: 99 }))), (features) => {
      const expected = Array(64).fill(0);
      for (const [text, weight] of features) {
        const bits = [0, 1].flatMap((seed) => [...hash32(text, seed).toString(2).padStart(32, '0')]);
        for (const [at, bit] of bits.entries()) expected[at] += bit === '1' ? weight : -weight;
      }
      expect([...bitSums(features)]).toEqual(expected);
    }),
  );
});

test('gives a lone feature its own hash, and no features 0', () => {
  expect(simhash(['网页'])).toEqual({ high: hash32('网页', 0), low: hash32('网页', 1) });
  expect(simhash([])).toEqual({ high: 0, low: 0 });
});

test('weighs a repeated word as it does a counted one', () => {
  expect(bitSums(['a', 'b', 'a'])).toEqual(bitSums(new Map(Object.entries({ b: 1, a: 2 }))));
});

test.each([0, 100, 190])('makes the distance follow the angle between texts that share %d of 201 words', (shared) => {
  const distances = words('trial', 200).map((trial) => {
    const text = (own: string) => simhash([...words(`${trial} `, shared), ...words(trial + own, 201 - shared)]);
    return hammingDistance(text('a'), text('b'));
  });
  expect(Math.abs(mean(distances) - (64 * Math.acos(shared / 201)) / Math.PI)).toBeLessThan(1);
});
