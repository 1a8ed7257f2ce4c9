import { BITS, type Fingerprint } from './fingerprint.js';

/** A string with its weight. A bare string weighs 1, so a list of words and a Map of weights both serve. */
export type Feature = string | readonly [text: string, weight: number];

// Weights are tallied by the value of each 4-bit digit of the hash: 16 additions a feature instead of 64.
const DIGITS_PER_HALF = 8;
const DIGIT_VALUES = 16;
const tallies = (): Float64Array => new Float64Array(2 * DIGITS_PER_HALF * DIGIT_VALUES);

/** Charikar's simhash: texts that share most of their weight differ in few bits. No features give 0. */
export function simhash(features: Iterable<Feature>): Fingerprint {
  return fingerprintOf(bitSums(features));
}

/** For each bit, most significant first, the weight of the features whose hash sets it, less that of the rest. */
export function bitSums(features: Iterable<Feature>): Float64Array {
  const tally = tallies();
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

/** Hashes in two 32-bit lanes with unlike odd multipliers. Stored fingerprints depend on every constant here. */
function tallyFeature(tally: Float64Array, text: string, weight: number): void {
  let high = 0x243f6a88;
  let low = 0x13198a2e;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    high = Math.imul(high ^ unit, 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low ^ unit, 0x85ebca77);
    low ^= low >>> 13;
  }
  high = avalanche(high ^ avalanche(low));
  tallyHalf(tally, 0, high, weight);
  tallyHalf(tally, DIGITS_PER_HALF, avalanche(low + high), weight);
}

function tallyHalf(tally: Float64Array, firstDigit: number, half: number, weight: number): void {
  for (let digit = 0; digit < DIGITS_PER_HALF; digit++) {
    const cell = (firstDigit + digit) * DIGIT_VALUES + ((half >>> (28 - 4 * digit)) & 15);
    tally[cell] = (tally[cell] as number) + weight;
  }
}

/** MurmurHash3's finaliser: each input bit flips about half of the output bits. */
function avalanche(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
