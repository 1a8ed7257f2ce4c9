import { appendFileSync, closeSync, openSync, readSync, rmSync } from 'node:fs';
import type { RepositoryPass } from './repository.js';
import { BUCKET_BYTES, FILE_BUFFER_BYTES, KEY_BYTES } from './sizes.js';

/** A record is a key, the length of its note in four bytes, and the note. */
const HEADER_BYTES = KEY_BYTES + 4;
const MOST_BYTES_A_CHARACTER = 3;

/** Shared by all buckets, since only one is read at a time and the collector frees large buffers late. */
let readBuffer = Buffer.alloc(0);

/** URLs that wait for their check, in order of arrival. A small batch never leaves memory. */
export class Bucket {
  count = 0;
  readonly #file: string;
  #buffer = Buffer.allocUnsafe(FILE_BUFFER_BYTES);
  #buffered = 0;
  #spilled = 0;

  constructor(file: string) {
    this.#file = file;
    rmSync(file, { force: true });
  }

  get full(): boolean {
    return this.#spilled >= BUCKET_BYTES;
  }

  add(key: number, note: string): void {
    const mostBytes = HEADER_BYTES + note.length * MOST_BYTES_A_CHARACTER;
    if (this.#buffered + mostBytes > this.#buffer.length) this.#spill();
    if (mostBytes > this.#buffer.length) this.#buffer = Buffer.allocUnsafe(mostBytes);
    const length = this.#buffer.write(note, this.#buffered + HEADER_BYTES);
    this.#buffer.writeDoubleLE(key, this.#buffered);
    this.#buffer.writeUInt32LE(length, this.#buffered + KEY_BYTES);
    this.#buffered += HEADER_BYTES + length;
    this.count++;
  }

  /** Empties the bucket into the repository, and yields the notes of the keys that were new to it. */
  *mergeInto(repository: RepositoryPass): Generator<string> {
    const keys = new Float64Array(this.count);
    const records = this.#takeRecords();
    for (let at = 0, index = 0; at < records.length; at = endOfRecord(records, at)) {
      keys[index++] = records.readDoubleLE(at);
    }
    const fresh = repository.merge(keys.sort());
    const yielded = new Uint8Array(fresh.length);
    for (let at = 0; at < records.length; at = endOfRecord(records, at)) {
      const index = binarySearch(fresh, records.readDoubleLE(at));
      if (index < 0 || yielded[index]) continue;
      yielded[index] = 1;
      yield records.toString('utf8', at + HEADER_BYTES, endOfRecord(records, at));
    }
  }

  #spill(): void {
    appendFileSync(this.#file, this.#buffer.subarray(0, this.#buffered));
    this.#spilled += this.#buffered;
    this.#buffered = 0;
  }

  #takeRecords(): Buffer {
    const size = this.#spilled + this.#buffered;
    if (readBuffer.length < size) readBuffer = Buffer.allocUnsafe(2 * size);
    if (this.#spilled > 0) {
      const descriptor = openSync(this.#file, 'r');
      readSync(descriptor, readBuffer, 0, this.#spilled, 0);
      closeSync(descriptor);
      rmSync(this.#file);
    }
    this.#buffer.copy(readBuffer, this.#spilled, 0, this.#buffered);
    this.count = this.#buffered = this.#spilled = 0;
    return readBuffer.subarray(0, size);
  }
}

const endOfRecord = (records: Buffer, at: number) => at + HEADER_BYTES + records.readUInt32LE(at + KEY_BYTES);

function binarySearch(sorted: Float64Array, key: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < key) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === key ? low : -1;
}
