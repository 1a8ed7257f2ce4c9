import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { InputError } from '../model/input-error.js';
import { decoderFor, guessEncoding, markedEncoding } from '../text/decode.js';
import { fileErrorCause } from '../text/file-error.js';

/** Bounds the memory that one line may take. */
const MAX_LINE_CHARS = 128 * 1024 * 1024;
const LINE_END = /\r\n|\n|\r/;

export const inputName = (path: string): string => (path === '-' ? 'standard input' : path);

async function* readBytes(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw new InputError('unreadable_file', `cannot read ${inputName(path)}: ${fileErrorCause(error)}`);
  }
}

/** The text of a file, or of standard input for `-`, in pieces. The first bytes past ASCII settle the encoding. */
export async function* readText(path: string): AsyncGenerator<string> {
  let decode: ((bytes: Uint8Array) => string) | undefined;
  let held: Buffer = Buffer.alloc(0);
  let atStart = true;
  const settle = () => decoderFor((atStart && markedEncoding(held)) || guessEncoding(held));
  for await (const chunk of readBytes(path)) {
    if (decode) {
      yield decode(chunk);
      continue;
    }
    held = Buffer.concat([held, chunk]);
    if (atStart && held.length < 4) continue;
    if (isAscii(held) && !(atStart && markedEncoding(held))) {
      yield held.toString('latin1');
      held = Buffer.alloc(0);
      atStart = false;
    } else if (isAscii(held.subarray(-1)) || held.length > chunk.length) {
      // Otherwise the only telling character may be cut in two, and the next piece is waited for.
      decode = settle();
      yield decode(held);
    }
  }
  if (!decode) yield settle()(held);
}

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

/** The lines of a file, or of standard input for `-`, with any line ending. Blank lines are counted but not given. */
export async function* readLines(path: string, maxChars = MAX_LINE_CHARS): AsyncGenerator<Line> {
  let number = 1;
  let open = '';
  let afterReturn = false;
  for await (const piece of readText(path)) {
    if (!piece) continue;
    const parts = (afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece).split(LINE_END);
    afterReturn = piece.endsWith('\r');
    for (const [at, part] of parts.entries()) {
      open += part;
      if (open.length > maxChars) {
        throw new InputError('too_large', `${inputName(path)}, line ${number}: longer than ${maxChars} characters`);
      }
      if (at === parts.length - 1) break;
      if (open.trim()) yield { number, text: open };
      open = '';
      number++;
    }
  }
  if (open.trim()) yield { number, text: open };
}
