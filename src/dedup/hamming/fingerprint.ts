export const BITS = 64;

/** 64 bits as two unsigned 32-bit halves, since arithmetic on a BigInt allocates. */
export interface Fingerprint {
  readonly high: number;
  readonly low: number;
}

/** A stored fingerprint that lies near a query. */
export interface Neighbour {
  id: number;
  distance: number;
}

/** Manku et al. chose 3 bits of 64 for web pages, where precision and recall met. */
export const DEFAULT_DISTANCE = 3;

export function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function hammingDistance(a: Fingerprint, b: Fingerprint): number {
  return countBits(a.high ^ b.high) + countBits(a.low ^ b.low);
}

export function checkRange(what: string, value: number, max: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= max) return;
  throw new RangeError(`${what} is a whole number from 0 to ${max}, not ${value}.`);
}

export function checkDistance(distance: number): void {
  checkRange('A Hamming distance', distance, BITS - 1);
}

/** Moves the leading `bits` bits to the end. Distances do not change. */
export function rotate({ high, low }: Fingerprint, bits: number): Fingerprint {
  const first = bits & 32 ? low : high;
  const second = bits & 32 ? high : low;
  const shift = bits & 31;
  // Two steps, because JavaScript reads a shift by 32 as a shift by 0.
  return {
    high: ((first << shift) | ((second >>> 1) >>> (31 - shift))) >>> 0,
    low: ((second << shift) | ((first >>> 1) >>> (31 - shift))) >>> 0,
  };
}

/** The first `bits` bits of a half, from 0 to 32 of them. */
export function leadingBits(word: number, bits: number): number {
  return bits === 0 ? 0 : word >>> (32 - bits);
}
