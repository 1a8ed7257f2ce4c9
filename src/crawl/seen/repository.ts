import { closeSync, openSync, readSync, renameSync, writeFileSync } from 'node:fs';
import { FILE_BUFFER_BYTES, KEY_BYTES } from './sizes.js';

const CHUNK_KEYS = FILE_BUFFER_BYTES / KEY_BYTES;

/** One pass through a file of sorted keys, which writes the next version of that file beside it. */
export class RepositoryPass {
  readonly #file: string;
  readonly #input: number;
  readonly #output: number;
  readonly #old = new Float64Array(CHUNK_KEYS);
  readonly #merged = new Float64Array(CHUNK_KEYS);
  #oldAt = 0;
  #oldCount = 0;
  #mergedCount = 0;
  #ended = false;

  constructor(file: string) {
    this.#file = file;
    this.#input = openSync(file, 'a+');
    this.#output = openSync(`${file}.next`, 'w');
  }

  /** Adds sorted keys, all larger than those of any earlier call. Returns the new ones, in the same memory. */
  merge(keys: Float64Array): Float64Array {
    let freshCount = 0;
    let previous = Number.NaN;
    for (const key of keys) {
      if (key === previous) continue;
      previous = key;
      if (this.#copyUpTo(key) === key) continue;
      this.#write(key);
      keys[freshCount++] = key;
    }
    return keys.subarray(0, freshCount);
  }

  /** Completes the next version, without yet putting it in force. */
  finish(): void {
    this.#copyUpTo(Number.POSITIVE_INFINITY);
    this.#flush();
    closeSync(this.#input);
    closeSync(this.#output);
  }

  commit(): void {
    renameSync(`${this.#file}.next`, this.#file);
  }

  /** Copies the old keys below `limit`, and returns the next old key, or infinity at the end. */
  #copyUpTo(limit: number): number {
    while (this.#oldAt < this.#oldCount || this.#read()) {
      const key = this.#old[this.#oldAt] as number;
      if (key >= limit) return key;
      this.#write(key);
      this.#oldAt++;
    }
    return Number.POSITIVE_INFINITY;
  }

  #read(): boolean {
    if (this.#ended) return false;
    this.#oldAt = 0;
    this.#oldCount = Math.floor(readSync(this.#input, this.#old) / KEY_BYTES);
    this.#ended = this.#oldCount === 0;
    return !this.#ended;
  }

  #write(key: number): void {
    this.#merged[this.#mergedCount++] = key;
    if (this.#mergedCount === CHUNK_KEYS) this.#flush();
  }

  #flush(): void {
    writeFileSync(this.#output, this.#merged.subarray(0, this.#mergedCount));
    this.#mergedCount = 0;
  }
}
