// Files that are read at once, or by their start alone. Both may be gzipped.
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { constants, gunzipSync } from 'node:zlib';
import { decodeText, encodingOf, isGuessed } from '../text/decode.js';
import { isGzip, noteGuess } from './input.js';

const HEAD_BYTES = 4096;

export function firstBytes(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}

/** Enough of a file's text to tell its format. */
export function readHead(path: string): string {
  const head = firstBytes(path);
  const bytes = isGzip(head) ? gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }) : head;
  return decodeText(bytes.subarray(0, HEAD_BYTES));
}

/** By its start, as Git tells it. Further down, a page may well print the null character that it describes. */
export const isBinary = (text: string): boolean => text.slice(0, HEAD_BYTES).includes('\0') || text.startsWith('%PDF-');

export function readBytes(path: string, maxMegabytes: number): Buffer {
  const maxOutputLength = maxMegabytes * 2 ** 20;
  const tooLarge = () => new Error(`it is larger than ${maxMegabytes} MB`);
  if (statSync(path).size > maxOutputLength) throw tooLarge();
  const bytes = readFileSync(path);
  try {
    return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength }) : bytes;
  } catch (error) {
    throw error instanceof RangeError ? tooLarge() : error;
  }
}

export function readWhole(path: string, maxMegabytes: number): string {
  const bytes = readBytes(path, maxMegabytes);
  const text = decodeText(bytes);
  if (isBinary(text)) throw new Error('it is not text');
  if (isGuessed(bytes)) noteGuess(path, bytes, encodingOf(bytes, undefined));
  return text;
}
