// A page as one little-endian 32-bit number a token, in order. Ranking reads this in place of the text, which it would have to cut again.
import { hash32 } from '../text/hash.js';
import { type Piece, piecesOf } from './tokens.js';

/** The title comes first, and one of these stands before each paragraph. */
const BREAK = { paragraph: 0, heading: 2 };
/** Set on a compound written together, which stands after its parts and takes no position of its own. */
const JOINED = 1;
/** Keeps a token's number apart from the breaks. */
const TOKEN = 4;
const CODE_BYTES = Uint32Array.BYTES_PER_ELEMENT;
const FILTER_SIZE = 4096;

const codeOf = (token: string): number => ((hash32(token) | TOKEN) & ~JOINED) >>> 0;

export function encodeStream(title: Piece[], paragraphs: Piece[][], headings: Set<number>): Uint32Array {
  const codes: number[] = [];
  for (const [at, pieces] of [title, ...paragraphs].entries()) {
    if (at > 0) codes.push(headings.has(at - 1) ? BREAK.heading : BREAK.paragraph);
    for (const { tokens, joined } of pieces) {
      for (const token of tokens) codes.push(codeOf(token));
      if (joined) for (const token of joined) codes.push(codeOf(token) + JOINED);
    }
  }
  return Uint32Array.from(codes);
}

export const decodeStream = (bytes: Uint8Array): Uint32Array =>
  bytes.byteOffset % CODE_BYTES === 0
    ? new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / CODE_BYTES)
    : new Uint32Array(Uint8Array.from(bytes).buffer);

export interface Occurrence {
  /** Which of the phrases that were looked for. */
  term: number;
  /** In tokens from the start of the page. */
  position: number;
  /** -1 for the title. */
  paragraph: number;
  /** In tokens from the start of the paragraph. */
  offset: number;
  inHeading: boolean;
}

function continuesWith(stream: Uint32Array, first: number, codes: number[]): boolean {
  for (let next = 1, at = first + 1; next < codes.length; at++) {
    const code = stream[at] ?? BREAK.paragraph;
    if (!(code & JOINED) && code !== codes[next++]) return false;
  }
  return true;
}

/** Gives a function that finds all the phrases, each a list of tokens, in one pass over a stream. */
export function occurrenceFinder(phrases: string[][]): (stream: Uint32Array) => Occurrence[] {
  const starting = new Map<number, { term: number; codes: number[] }[]>();
  const mayStart = new Uint8Array(FILTER_SIZE);
  for (const [term, tokens] of phrases.entries()) {
    const codes = tokens.map(codeOf);
    const [first = 0] = codes;
    starting.set(first, [...(starting.get(first) ?? []), { term, codes }]);
    mayStart[(first >>> 3) % FILTER_SIZE] = 1;
  }
  return (stream) => {
    const found: Occurrence[] = [];
    let paragraph = -1;
    let start = 0;
    let inHeading = false;
    for (let position = 0; position < stream.length; position++) {
      const code = stream[position] as number;
      if (code < TOKEN) {
        paragraph++;
        start = position + 1;
        inHeading = code === BREAK.heading;
      } else if (mayStart[(code >>> 3) % FILTER_SIZE]) {
        for (const { term, codes } of starting.get(code - (code & JOINED)) ?? []) {
          if (continuesWith(stream, position, codes)) {
            found.push({ term, position, paragraph, offset: position - start, inHeading });
          }
        }
      }
    }
    return found;
  };
}

/** Short enough for a snippet to start at, and ending where a word does if the script has spaces. */
const STRETCH = /\S{1,12}(?:[!-~]{0,200})\s*|\s+/gu;
/** A text file can be one paragraph of megabytes, which is skipped through in these. */
const LONG_STRETCH = /.{1,2000}(?:\s|$)|.{1,2000}/gsu;

const lengthOf = (text: string): number =>
  piecesOf(text).reduce((sum, { tokens, joined }) => sum + tokens.length + (joined?.length ?? 0), 0);

/** About where in a paragraph the token with this `offset` stands. */
export function characterAt(paragraph: string, offset: number): number {
  let at = 0;
  let left = offset;
  for (const pattern of [LONG_STRETCH, STRETCH]) {
    for (const [stretch] of paragraph.slice(at).matchAll(pattern)) {
      const length = lengthOf(stretch);
      if (length > left) break;
      left -= length;
      at += stretch.length;
    }
  }
  return at < paragraph.length ? at : 0;
}
