import { endianness } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { countBits, type Fingerprint } from './fingerprint.js';

// The halves lie as the machine lays out a 64-bit integer, so that the native sort can order them.
const HIGH = endianness() === 'LE' ? 1 : 0;
const LOW = 1 - HIGH;

/** Gives an array's memory back at once. A thread with a small heap may not collect its garbage for hours. */
export function release({ buffer }: Uint32Array<ArrayBuffer>): void {
  // Node 20 has no `ArrayBuffer.transfer`. What is sent to a closed port is dropped.
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(null, [buffer]);
}

/** A fixed number of fingerprints in 8 bytes each. */
export class FingerprintArray {
  readonly #halves: Uint32Array<ArrayBuffer>;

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

  /** It cannot be used after this. */
  release(): void {
    release(this.#halves);
  }

  sort(): void {
    new BigUint64Array(this.#halves.buffer).sort();
  }

  /** The first position in a sorted range whose fingerprint is not less than the given unsigned halves. */
  lowerBound(from: number, to: number, high: number, low: number): number {
    let first = from;
    let end = to;
    while (first < end) {
      const middle = (first + end) >>> 1;
      const there = this.high(middle);
      if (there < high || (there === high && this.low(middle) < low)) first = middle + 1;
      else end = middle;
    }
    return first;
  }

  /** Adds to `found` the positions in a range that lie within `distance` of `query`. */
  scan(from: number, to: number, query: Fingerprint, distance: number, found: number[]): void {
    const halves = this.#halves;
    const high = query.high | 0;
    const low = query.low | 0;
    for (let at = from; at < to; at++) {
      const inLow = countBits((halves[2 * at + LOW] as number) ^ low);
      if (inLow > distance) continue;
      if (inLow + countBits((halves[2 * at + HIGH] as number) ^ high) <= distance) found.push(at);
    }
  }
}
