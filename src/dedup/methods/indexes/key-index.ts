import { mix32 } from '../../../text/hash.js';
import type { CandidateIndex } from '../types.js';

/** A key that more pages share belongs to a template. Reading only its newest entries keeps the work linear. */
export const MAX_PAGES_A_KEY = 48;
/** A duplicate shares more keys than a stranger does, so it is among the first few. */
const MAX_CANDIDATES = 12;
const FIRST_CAPACITY = 1024;
const END = -1;

/** The ids that occur most often, the lowest first among equals. */
export function mostFrequent(ids: readonly number[]): number[] {
  const counts = new Map<number, number>();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  const ranked = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  return ranked.slice(0, MAX_CANDIDATES).map(([id]) => id);
}

/** An inverted index from 32-bit keys to pages: chained hashing on typed arrays, at 16 bytes an entry. */
export class KeyIndex<Sketch> implements CandidateIndex<Sketch> {
  readonly #keysOf: (sketch: Sketch) => Iterable<number>;
  #heads = new Int32Array(0);
  #next = new Int32Array(0);
  #keys = new Int32Array(0);
  #ids = new Int32Array(0);
  #size = 0;

  constructor(keysOf: (sketch: Sketch) => Iterable<number>) {
    this.#keysOf = keysOf;
    this.#resize(FIRST_CAPACITY);
  }

  add(sketch: Sketch, id: number): void {
    for (const key of this.#keysOf(sketch)) {
      if (this.#size === this.#keys.length) this.#resize(2 * this.#size);
      this.#keys[this.#size] = key;
      this.#ids[this.#size] = id;
      this.#link(this.#size++);
    }
  }

  candidates(sketch: Sketch): number[] {
    const ids: number[] = [];
    for (const key of this.#keysOf(sketch)) {
      let entry = this.#heads[this.#bucketOf(key)] as number;
      for (let read = 0; entry !== END && read < MAX_PAGES_A_KEY; read++) {
        if (this.#keys[entry] === (key | 0)) ids.push(this.#ids[entry] as number);
        entry = this.#next[entry] as number;
      }
    }
    return mostFrequent(ids);
  }

  #bucketOf(key: number): number {
    return mix32(key) & (this.#heads.length - 1);
  }

  #link(entry: number): void {
    const bucket = this.#bucketOf(this.#keys[entry] as number);
    this.#next[entry] = this.#heads[bucket] as number;
    this.#heads[bucket] = entry;
  }

  #resize(capacity: number): void {
    const grown = (old: Int32Array) => {
      const array = new Int32Array(capacity);
      array.set(old);
      return array;
    };
    this.#keys = grown(this.#keys);
    this.#ids = grown(this.#ids);
    this.#next = new Int32Array(capacity);
    this.#heads = new Int32Array(capacity).fill(END);
    for (let entry = 0; entry < this.#size; entry++) this.#link(entry);
  }
}
