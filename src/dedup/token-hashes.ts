// `characterTokens` as numbers. A string for each Chinese character took a third of a fingerprint's time.
// These hashes are stored, so they are not the merge's `hashedTokens`, which may change and leave out rare scripts.

import { hash32, mix32 } from '../text/hash.js';
import { normalizeText } from '../text/normalize.js';
import { characterTokens } from '../text/tokens.js';
import { wordShare } from './page-tokens.js';

export interface TokenHashes {
  hashes: Uint32Array;
  /** Each token's `wordShare`. */
  shares: Float32Array;
  /** 1 where a token starts with a digit. */
  isNumber: Uint8Array;
}

/** Three words, or five Chinese characters. */
const SHINGLE_WORDS = 2.5;

/** 0 stands for a character that has not been met yet. */
const KIND = { gap: 1, letter: 2, unspaced: 3, mark: 4 };
const MARK = /\p{M}/u;
const kinds = new Uint8Array(0x110000);

/** Written twice, a character makes no token, one or two. So the tokenizer alone says what a token is. */
function kindOf(point: number): number {
  if (kinds[point] === 0) {
    const twice = String.fromCodePoint(point, point);
    const { length } = characterTokens(twice);
    kinds[point] = MARK.test(twice) ? KIND.mark : ([KIND.gap, KIND.letter][length] ?? KIND.unspaced);
  }
  return kinds[point] as number;
}

/** Whether a character of the kind `next` belongs to a token that began with one of the kind `first`. */
const goesOn = (first: number, next: number): boolean =>
  first !== KIND.gap && (next === KIND.mark || (next === KIND.letter && first !== KIND.unspaced));

export function hashTokens(text: string): TokenHashes {
  const folded = normalizeText(text);
  const { length } = folded;
  const [hashes, shares, isNumber] = [new Uint32Array(length), new Float32Array(length), new Uint8Array(length)];
  let count = 0;
  for (let at = 0; at < length; ) {
    const start = at;
    let point = folded.codePointAt(at) as number;
    const kind = kindOf(point);
    do {
      at += point > 0xffff ? 2 : 1;
      point = folded.codePointAt(at) ?? 0;
    } while (goesOn(kind, kindOf(point)));
    if (kind === KIND.gap) continue;
    const token = folded.slice(start, at);
    hashes[count] = hash32(token);
    shares[count] = wordShare(token);
    isNumber[count++] = Number(token.charCodeAt(0) <= '9'.charCodeAt(0));
  }
  return { hashes: hashes.subarray(0, count), shares: shares.subarray(0, count), isNumber };
}

export const tokensFrom = ({ hashes, shares, isNumber }: TokenHashes, start: number): TokenHashes => ({
  hashes: hashes.subarray(start),
  shares: shares.subarray(start),
  isNumber: isNumber.subarray(start),
});

/** The hash of the shingle that starts at each token. */
export function shingleHashes({ hashes, shares }: TokenHashes): Uint32Array {
  const shingles = new Uint32Array(hashes.length);
  for (let start = 0; start < hashes.length; start++) {
    let hash = 0;
    for (let at = start, length = 0; length < SHINGLE_WORDS; at++) {
      if (at === hashes.length) return shingles.subarray(0, start);
      hash = mix32(hash + (hashes[at] as number));
      length += shares[at] as number;
    }
    shingles[start] = hash;
  }
  return shingles;
}
