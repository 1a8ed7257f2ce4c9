import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../model/input-error.js';
import { chineseEncoding } from '../text/code-page.js';
import { decoderFor, guessEncoding, markedEncoding } from '../text/decode.js';
import { fileErrorCause } from '../text/file-error.js';

/** Bounds the memory that one line may take. */
const MAX_LINE_CHARS = 128 * 1024 * 1024;
const LINE_END = /\r\n|\n|\r/;

export const inputName = (path: string): string => (path === '-' ? 'standard input' : path);

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Files that are often given by mistake, by their first bytes in hexadecimal. */
const NOT_READ: [RegExp, string][] = [
  [/^(?:504b0304|d0cf11e0)/, 'this is not text, but a workbook or an archive; save it as CSV, or unpack it'],
  [/^(?:28b52ffd|fd377a58|425a683.314159)/, 'it is compressed, but not with gzip; unpack it'],
  [/^(?:fffe0000|0000feff)/, 'it is in UTF-32; save it as UTF-8'],
];
const MAGIC_BYTES = 8;
/** A folder of such files would bury the other messages. */
const MAX_FILES_NOTED = 20;
const REPLACEMENT = Buffer.from('\uFFFD');

const noted = new Set<string>();

/** So that a file which is read twice is named once. */
function note(path: string, message: string): void {
  if (noted.has(path) || noted.size > MAX_FILES_NOTED) return;
  noted.add(path);
  const line = noted.size > MAX_FILES_NOTED ? 'more files are in doubtful encodings' : `${inputName(path)} ${message}`;
  console.error(`onefold: ${line.replace(/\p{Cc}/gu, ' ')}`);
}

/** Names an encoding that was guessed from these bytes, unless they leave no doubt. */
export function noteGuess(path: string, bytes: Uint8Array, encoding: string): void {
  if (encoding.startsWith('utf-') || encoding === chineseEncoding(bytes)) return;
  note(path, `is not in UTF-8, and is read as ${encoding}; if its text looks wrong, save it as UTF-8`);
}

export async function* rejoined<T>(first: readonly T[], rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}

async function* unpacked(stream: Readable): AsyncGenerator<Buffer> {
  const chunks: AsyncIterableIterator<Buffer> = stream[Symbol.asyncIterator]();
  try {
    let head = Buffer.alloc(0);
    while (head.length < MAGIC_BYTES) {
      const { done, value } = await chunks.next();
      if (done) break;
      head = Buffer.concat([head, value]);
    }
    const refusal = NOT_READ.find(([magic]) => magic.test(head.toString('hex', 0, MAGIC_BYTES)));
    if (refusal) throw new Error(refusal[1]);
    const all = rejoined([head], chunks);
    // An error in the pipeline reaches the reader of its last stream.
    yield* isGzip(head) ? pipeline(Readable.from(all), createGunzip({ chunkSize: 65_536 }), () => {}) : all;
  } finally {
    stream.destroy();
  }
}

async function* readBytes(path: string): AsyncGenerator<Buffer> {
  try {
    yield* unpacked(path === '-' ? process.stdin : createReadStream(path));
  } catch (error) {
    throw new InputError('unreadable_file', `cannot read ${inputName(path)}: ${fileErrorCause(error)}`);
  }
}

/** The text of a file, or of standard input for `-`, in pieces and unpacked. The first bytes past ASCII settle the encoding. */
async function* readText(path: string): AsyncGenerator<string> {
  let decode: ((bytes: Uint8Array) => string) | undefined;
  let held: Buffer = Buffer.alloc(0);
  let atStart = true;
  function settle(): (bytes: Uint8Array) => string {
    const encoding = (atStart && markedEncoding(held)) || guessEncoding(held);
    noteGuess(path, held, encoding);
    const decoder = decoderFor(encoding);
    let holdsReplacement = false;
    return (bytes) => {
      const text = decoder(bytes);
      if (holdsReplacement || !text.includes('\uFFFD')) return text;
      holdsReplacement = Buffer.from(bytes).includes(REPLACEMENT);
      if (!holdsReplacement) note(path, `has bytes that are not ${encoding}, which are read as \uFFFD`);
      return text;
    };
  }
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
      // The only character past ASCII may be cut in two, and then the next piece is waited for.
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
