import { hash32 } from '../../text/hash.js';
import { BITS, type Fingerprint } from './fingerprint.js';

/** A string with its weight. A bare string weighs 1, so a list of words and a Map of weights both serve. */
export type Feature = string | readonly [text: string, weight: number];

// Weights are tallied by the value of each 4-bit digit of the hash: 16 additions a feature instead of 64.
const DIGITS_PER_HALF = 8;
const DIGIT_VALUES = 16;

/** Charikar's simhash: texts that share most of their weight differ in few bits. No features give 0. */
export function simhash(features: Iterable<Feature>): Fingerprint {
  return fingerprintOf(bitSums(features));
}

/** For each bit, most significant first, the weight of the features whose hash sets it, less that of the rest. */
export function bitSums(features: Iterable<Feature>): Float64Array {
  const tally = new Float64Array(2 * DIGITS_PER_HALF * DIGIT_VALUES);
  for (const feature of features) {
    if (typeof feature === 'string') tallyFeature(tally, feature, 1);
    else tallyFeature(tally, feature[0], feature[1]);
  }
  const sums = new Float64Array(BITS);
  for (let bit = 0; bit < BITS; bit++) {
    const row = (bit >> 2) * DIGIT_VALUES;
    const mask = 8 >> (bit & 3);
    let sum = 0;
    for (let value = 0; value < DIGIT_VALUES; value++) {
      sum += (value & mask ? 1 : -1) * (tally[row + value] as number);
    }
    sums[bit] = sum;
  }
  return sums;
}

export function fingerprintOf(sums: Float64Array): Fingerprint {
  let high = 0;
  let low = 0;
  for (let bit = 0; bit < 32; bit++) {
    high = (high << 1) | Number((sums[bit] as number) > 0);
    low = (low << 1) | Number((sums[bit + 32] as number) > 0);
  }
  return { high: high >>> 0, low: low >>> 0 };
}

function tallyFeature(tally: Float64Array, text: string, weight: number): void {
  for (let half = 0; half < 2; half++) {
    const hash = hash32(text, half);
    for (let digit = 0; digit < DIGITS_PER_HALF; digit++) {
      const cell = (half * DIGITS_PER_HALF + digit) * DIGIT_VALUES + ((hash >>> (28 - 4 * digit)) & 15);
      tally[cell] = (tally[cell] as number) + weight;
    }
  }
}
