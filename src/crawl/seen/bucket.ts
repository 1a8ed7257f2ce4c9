import { appendFileSync, closeSync, openSync, readSync, rmSync } from 'node:fs';
import type { RepositoryPass } from './repository.js';
import { BUCKET_KEYS, FILE_BUFFER_BYTES, KEY_BYTES } from './sizes.js';

/** One buffer's worth of URLs in the file: their keys, then their notes, one a line. */
interface Block {
  at: number;
  count: number;
  noteBytes: number;
}

/** The keys get an eighth of the buffer, which suits notes of 56 bytes or more. */
const BLOCK_KEYS = FILE_BUFFER_BYTES / 8 / KEY_BYTES;
const MOST_BYTES_A_CHARACTER = 3;
const NEWLINE = 10;

/** URLs that wait for their check, in order of arrival. A small batch never leaves memory. */
export class Bucket {
  count = 0;
  readonly #file: string;
  readonly #keys = new Float64Array(BLOCK_KEYS);
  #notes = Buffer.allocUnsafe(FILE_BUFFER_BYTES - BLOCK_KEYS * KEY_BYTES);
  #buffered: Block = { at: 0, count: 0, noteBytes: 0 };
  #spilled: Block[] = [];
  #descriptor?: number;

  constructor(file: string) {
    this.#file = file;
    rmSync(file, { force: true });
  }

  get full(): boolean {
    return this.count >= BUCKET_KEYS;
  }

  add(key: number, note: string): void {
    const mostBytes = note.length * MOST_BYTES_A_CHARACTER + 1;
    if (this.#buffered.count === BLOCK_KEYS || this.#buffered.noteBytes + mostBytes > this.#notes.length) this.#spill();
    if (mostBytes > this.#notes.length) this.#notes = Buffer.allocUnsafe(mostBytes);
    const block = this.#buffered;
    this.#keys[block.count++] = key;
    block.noteBytes += this.#notes.write(note, block.noteBytes);
    this.#notes[block.noteBytes++] = NEWLINE;
    this.count++;
  }

  /** Empties the bucket into the repository, and yields the notes of the keys that were new to it, block by block. */
  *mergeInto(repository: RepositoryPass): Generator<string[]> {
    if (this.#spilled.length > 0) this.#spill();
    const blocks = this.#spilled.length > 0 ? this.#spilled : [this.#buffered];
    const keys = new Float64Array(this.count);
    let filled = 0;
    for (const { at, count } of blocks) {
      keys.set(this.#load(this.#keys.subarray(0, count), at), filled);
      filled += count;
    }
    const isNew = repository.merge(keys.toSorted());
    let index = 0;
    for (const { at, count, noteBytes } of blocks) {
      const notes = this.#load(this.#notes.subarray(0, noteBytes), at + count * KEY_BYTES);
      const lines = notes.toString().split('\n', count);
      yield lines.filter(() => isNew(keys[index++] as number));
    }
    this.#empty();
  }

  /** Reads part of a block back into its buffer. Where nothing was spilled, it is there still. */
  #load<View extends NodeJS.ArrayBufferView>(buffer: View, at: number): View {
    if (this.#descriptor !== undefined) readSync(this.#descriptor, buffer, 0, buffer.byteLength, at);
    return buffer;
  }

  #spill(): void {
    const { at, count, noteBytes } = this.#buffered;
    this.#descriptor ??= openSync(this.#file, 'a+');
    appendFileSync(this.#descriptor, new Uint8Array(this.#keys.buffer, 0, count * KEY_BYTES));
    appendFileSync(this.#descriptor, this.#notes.subarray(0, noteBytes));
    this.#spilled.push(this.#buffered);
    this.#buffered = { at: at + count * KEY_BYTES + noteBytes, count: 0, noteBytes: 0 };
  }

  #empty(): void {
    this.count = 0;
    this.#buffered = { at: 0, count: 0, noteBytes: 0 };
    this.#spilled = [];
    if (this.#descriptor === undefined) return;
    closeSync(this.#descriptor);
    this.#descriptor = undefined;
    rmSync(this.#file);
  }
}
