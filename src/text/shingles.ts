import { hashedTokens, SMALL_INTEGER, sizeOf } from './hashed-tokens.js';

/** Four words in a row are seldom shared by chance, yet a short snippet has many such runs. */
const SHINGLE_WORDS = 4;
/** With the shingle's own length, this makes sure that a shared run of about eight words shares a code. */
const WINDOW_WORDS = 5;
const MULTIPLIER = 0x01000193;

/** A text as overlapping runs of hashed tokens. Shingle `i` starts at token `i`. */
export interface Shingles {
  tokens: readonly number[];
  hashes: number[];
}

/** The position after the shingle that starts at a token. */
export function shingleEnd(tokens: readonly number[], start: number): number {
  let end = start;
  for (let size = 0; size < SHINGLE_WORDS; end++) size += sizeOf(tokens[end] as number);
  return end;
}

export function shinglesOf(text: string): Shingles {
  const tokens = hashedTokens(text);
  const hashes: number[] = [];
  for (let start = 0; start < tokens.length; start++) {
    let hash = 0;
    let size = 0;
    for (let at = start; size < SHINGLE_WORDS && at < tokens.length; at++) {
      hash = Math.imul(hash ^ (tokens[at] as number), MULTIPLIER);
      size += sizeOf(tokens[at] as number);
    }
    if (size < SHINGLE_WORDS) break;
    hashes.push(hash >>> 2);
  }
  // A copy has no spare room, and a long list keeps these for every hit.
  return { tokens: tokens.slice(), hashes: hashes.slice() };
}

/** The least hash of each window of shingles (winnowing): a small sample that does not depend on where a text starts. */
export function featureCodes({ tokens, hashes }: Shingles): number[] {
  const codes: number[] = [];
  let last = -1;
  for (let start = 0, end = 0; end < hashes.length; start++) {
    end = Math.min(start + Math.round(WINDOW_WORDS / sizeOf(tokens[start] as number)), hashes.length);
    let least = SMALL_INTEGER;
    for (let at = start; at < end; at++) least = Math.min(least, hashes[at] as number);
    if (least !== last) codes.push(least);
    last = least;
  }
  return codes;
}
