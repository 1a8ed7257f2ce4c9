import { closeSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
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

  /**
   * Adds sorted keys, all larger than those of any earlier call. Returns a test that is true once for each that was
   * new. It remembers the others, since behind a cache those are few.
   */
  merge(keys: Float64Array): (key: number) => boolean {
    const known = new Set<number>();
    const repeated = new Set<number>();
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as number;
      if (at > 0 && key === keys[at - 1]) repeated.add(key);
      else if (this.#copyUpTo(key) === key) known.add(key);
      else this.#write(key);
    }
    return (key) => {
      if (known.has(key)) return false;
      if (repeated.has(key)) known.add(key);
      return true;
    };
  }

  /** Completes the next version, without yet putting it in force. */
  finish(): void {
    this.#copyUpTo(Number.POSITIVE_INFINITY);
    this.#flush();
    closeSync(this.#input);
    closeSync(this.#output);
  }

  commit(): void {
    // Renaming over a file makes ext4 flush it. A crash between these two only forgets keys, which repeats URLs.
    rmSync(this.#file);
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
