import { hash32 } from './hash.js';

const UNSPACED = String.raw`\u3040-\u30fa\u3400-\u9fff`;
/** Keeps the signs of `c++` and `c#`, and the point of `3.12`: they tell one name from another. */
const ASCII_TOKEN = /\d+(?:\.\d+)+|[a-z\d]+(?:\+\+|#(?!\w))?/g;
const TOKEN = new RegExp(
  String.raw`[${UNSPACED}]|\d+(?:\.\d+)+|(?:[\d\p{M}]|[^\P{L}${UNSPACED}])+(?:\+\+|#(?!\w))?`,
  'gu',
);
const BEYOND_ASCII_WORDS = /[\xc0-\u1fff\u2c00-\uffff]/;
/** A Chinese word has a little under two characters. */
const WORDS_PER_CHARACTER = 0.6;
/** Four words in a row are seldom shared by chance, yet a short snippet has many such runs. */
const SHINGLE_WORDS = 4;
/** With the shingle's own length, this makes sure that a shared run of about eight words shares a code. */
const WINDOW_WORDS = 5;
/** Hashes are cut to the size of V8's small integers, which need no boxing. */
const SMALL_INTEGER = 0x3fffffff;

/** The words of folded text, with each Chinese or Japanese character on its own. */
export const tokensOf = (folded: string): string[] =>
  folded.match(BEYOND_ASCII_WORDS.test(folded) ? TOKEN : ASCII_TOKEN) ?? [];

export function isCharacter(token: string): boolean {
  const code = token.charCodeAt(0);
  return code >= 0x3040 && code <= 0x9fff;
}

/** How many words a token counts for, so that one threshold serves English and Chinese. */
export const sizeOf = (token: string): number => (isCharacter(token) ? WORDS_PER_CHARACTER : 1);

export const sizeOfAll = (tokens: readonly string[]): number => tokens.reduce((sum, token) => sum + sizeOf(token), 0);

/** A text as overlapping runs of tokens. Shingle `i` has `hashes[i]` and runs from token `i` to before `ends[i]`. */
export interface Shingles {
  tokens: readonly string[];
  hashes: number[];
  ends: number[];
}

export function shinglesOf(tokens: readonly string[]): Shingles {
  const tokenHashes = tokens.map((token) => hash32(token) & SMALL_INTEGER);
  const sizes = tokens.map(sizeOf);
  const shingles: Shingles = { tokens, hashes: [], ends: [] };
  for (let start = 0; start < tokens.length; start++) {
    let hash = 0;
    let size = 0;
    let end = start;
    for (; size < SHINGLE_WORDS && end < tokens.length; end++) {
      hash = (Math.imul(hash, 31) + (tokenHashes[end] as number)) | 0;
      size += sizes[end] as number;
    }
    if (size < SHINGLE_WORDS) break;
    shingles.hashes.push(hash & SMALL_INTEGER);
    shingles.ends.push(end);
  }
  return shingles;
}

/** The least hash of each window of shingles (winnowing): a small sample that does not depend on where a text starts. */
export function featureCodes({ tokens, hashes }: Shingles): number[] {
  const codes: number[] = [];
  for (let start = 0, end = 0; end < hashes.length; start++) {
    const width = Math.round(WINDOW_WORDS / sizeOf(tokens[start] as string));
    end = Math.min(start + width, hashes.length);
    let least = SMALL_INTEGER;
    for (let at = start; at < end; at++) least = Math.min(least, hashes[at] as number);
    if (least !== codes[codes.length - 1]) codes.push(least);
  }
  return codes;
}
