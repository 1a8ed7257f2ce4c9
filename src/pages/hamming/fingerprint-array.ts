import { endianness } from 'node:os';
import type { Fingerprint } from './fingerprint.js';

// The halves lie as the machine lays out a 64-bit integer, so that the native sort can order them.
const HIGH = endianness() === 'LE' ? 1 : 0;
const LOW = 1 - HIGH;

/** A fixed number of fingerprints in 8 bytes each. */
export class FingerprintArray {
  readonly #halves: Uint32Array;

  constructor(readonly length: number) {
    this.#halves = new Uint32Array(2 * length);
  }

  get byteLength(): number {
    return this.#halves.byteLength;
  }

  high(at: number): number {
    return this.#halves[2 * at + HIGH] as number;
  }

  low(at: number): number {
    return this.#halves[2 * at + LOW] as number;
  }

  get(at: number): Fingerprint {
    return { high: this.high(at), low: this.low(at) };
  }

  set(at: number, { high, low }: Fingerprint): void {
    this.#halves[2 * at + HIGH] = high;
    this.#halves[2 * at + LOW] = low;
  }

  sort(): void {
    new BigUint64Array(this.#halves.buffer).sort();
  }
}
