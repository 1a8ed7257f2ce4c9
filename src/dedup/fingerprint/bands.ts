import { mix32 } from '../../text/hash.js';

/** The minimum of a bin that no hash fell into. */
export const EMPTY = 0xffffffff;

/** One-permutation MinHash: the hashes are dealt into bins, and each bin keeps its least. */
export function binMinima(hashes: Uint32Array, bins: number): Uint32Array {
  const minima = new Uint32Array(bins).fill(EMPTY);
  for (const hash of hashes) {
    const bin = mix32(hash) % bins;
    if (hash < (minima[bin] as number)) minima[bin] = hash;
  }
  return minima;
}

/** The share of bins that agree, which estimates the resemblance of the two sets. */
export function agreement(a: Uint32Array, b: Uint32Array): number {
  let filled = 0;
  let equal = 0;
  for (let bin = 0; bin < a.length; bin++) {
    if (a[bin] === EMPTY && b[bin] === EMPTY) continue;
    filled++;
    if (a[bin] === b[bin]) equal++;
  }
  return equal / filled;
}

/** A signed 32-bit key for each band of `rows` bins that is not empty. */
export function bandKeys(minima: Uint32Array, rows: number): number[] {
  const keys: number[] = [];
  for (let start = 0; start < minima.length; start += rows) {
    const band = minima.subarray(start, start + rows);
    if (band.some((least) => least !== EMPTY)) keys.push(band.reduce((key, least) => mix32(key + least), start) | 0);
  }
  return keys;
}
