import { foldText } from '../text/fold.js';
import { hash32, mix32 } from '../text/hash.js';
import type { MainText } from './types.js';

/** What the near-duplicate methods read of a page. */
export type Page = Pick<MainText, 'title' | 'paragraphs'>;

/** Kana and Han lie above this code unit. They come one to a token, and two make an average word. */
const FIRST_UNSPACED = 0x3040;
/** Three words, or five Chinese characters. */
const SHINGLE_WORDS = 2.5;

export const wholeText = (page: Page): string => [page.title, ...page.paragraphs].join('\n');

/** A title's folded parts: the headline, and the names of the site and section beside it. */
export const titleParts = ({ title }: Page): string[] =>
  foldText(title)
    .split(/ [-–—] |[|_·]/)
    .map((part) => part.trim());

/** A token's share of a word, so that one length limit serves English and Chinese. */
export const wordShare = (token: string): number =>
  token.length === 1 && token.charCodeAt(0) >= FIRST_UNSPACED ? 0.5 : 1;

export const countWords = (tokens: Iterable<string>): number =>
  [...tokens].reduce((words, token) => words + wordShare(token), 0);

/** The hash of the shingle that starts at each token. */
export function shingleHashes(tokens: readonly string[]): Uint32Array {
  const hashes = new Uint32Array(tokens.length);
  for (let at = 0; at < tokens.length; at++) hashes[at] = hash32(tokens[at] as string);
  for (let start = 0; start < tokens.length; start++) {
    let hash = 0;
    for (let at = start, length = 0; length < SHINGLE_WORDS; at++) {
      if (at === tokens.length) return hashes.subarray(0, start);
      hash = mix32(hash + (hashes[at] as number));
      length += wordShare(tokens[at] as string);
    }
    // No later shingle needs this token's hash, so its place is free.
    hashes[start] = hash;
  }
  return hashes;
}
