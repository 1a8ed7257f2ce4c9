import { hash32 } from '../../text/hash.js';
import { characterTokens } from '../../text/tokens.js';
import { type Page, shingleHashes, titleParts, wholeText, wordShare } from '../page-tokens.js';
import { HashSet } from './hash-set.js';

/** A page's distinct shingles with the lowest hashes, in reading order: order is what shows a passage. */
export interface Sample {
  /** The lowest bit of each says whether the shingle starts with a number. */
  hashes: Uint32Array;
  /** Every shingle up to this hash is in the sample. */
  ceiling: number;
  /** The page's length, without what it repeats. */
  words: number;
  /** Whether the page is written in sentences. */
  isProse: boolean;
  /** A hash of the title up to the site's name, or 0 where there is none. */
  headline: number;
  /** Whether the body has most of the headline's words. A footer that was taken for the article does not. */
  isOnHeadline: boolean;
}

/** One kilobyte. On the CopyCat pairs, keeping every shingle judges no better. */
const MAX_SAMPLED = 256;
/** News has a stop or comma about every 10 words; menus, tag clouds and stemmed text have next to none. */
const MAX_WORDS_A_MARK = 40;
const CLAUSE_MARK = /[.,!?;](?![\p{L}\p{N}])|[。，！？；、｡،।]|(?<=\p{Script=Han})[.,!?;]/gu;
/** Bounds the work on a title that holds a whole text. */
const MAX_HEADLINE_TOKENS = 40;
const NO_CEILING = 0xffffffff;

export const startsWithNumber = (hash: number): boolean => (hash & 1) === 1;

const isNumber = (token: string): boolean => token.charCodeAt(0) <= '9'.charCodeAt(0);

/** The hashes that are not above the ceiling, in their order. */
export function upTo(ceiling: number, hashes: Uint32Array): Uint32Array {
  const kept = new Uint32Array(hashes.length);
  let count = 0;
  for (const hash of hashes) if (hash <= ceiling) kept[count++] = hash;
  return kept.subarray(0, count);
}

function distinctShingles(tokens: string[]): { hashes: Uint32Array; words: number } {
  const hashes = shingleHashes(tokens);
  const seen = new HashSet(hashes.length);
  let count = 0;
  let words = 0;
  for (let at = 0; at < hashes.length; at++) {
    const token = tokens[at] as string;
    const hash = (((hashes[at] as number) & ~1) | Number(isNumber(token))) >>> 0;
    if (!seen.add(hash)) continue;
    hashes[count++] = hash;
    words += wordShare(token);
  }
  return { hashes: hashes.subarray(0, count), words };
}

export function samplePage(page: Page): Sample {
  const text = wholeText(page);
  const tokens = characterTokens(text);
  const { hashes, words } = distinctShingles(tokens);
  const ceiling = hashes.length > MAX_SAMPLED ? (hashes.toSorted()[MAX_SAMPLED - 1] as number) : NO_CEILING;
  const marks = text.match(CLAUSE_MARK)?.length ?? 0;

  const headline = characterTokens(titleParts(page).find(Boolean) ?? '').slice(0, MAX_HEADLINE_TOKENS);
  const bodyStart = characterTokens(page.title).length;
  const inBody = headline.filter((token) => tokens.includes(token, bodyStart));
  return {
    hashes: upTo(ceiling, hashes),
    ceiling,
    words: Math.round(words),
    isProse: marks * MAX_WORDS_A_MARK >= words,
    headline: headline.length > 0 ? hash32(headline.join(' ')) : 0,
    isOnHeadline: 2 * inBody.length > headline.length,
  };
}
