import { hash32 } from '../../text/hash.js';
import { characterTokens } from '../../text/tokens.js';
import { type Page, titleParts, wholeText } from '../page-tokens.js';
import { hashTokens, shingleHashes, type TokenHashes } from '../token-hashes.js';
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

/** One kilobyte. On the CopyCat pairs, keeping every shingle adds 0.01 to the mean F1 over hash functions. */
const MAX_SAMPLED = 256;
/** News has a stop or comma about every 10 words; menus, tag clouds and stemmed text have next to none. */
const MAX_WORDS_A_MARK = 40;
const CLAUSE_MARK = /[.,!?;](?![\p{L}\p{N}])|[。，！？；、｡،।]|(?<=\p{Script=Han})[.,!?;]/gu;
/** Bounds the work on a title that holds a whole text. */
const MAX_HEADLINE_TOKENS = 40;
const NO_CEILING = 0xffffffff;
/** What stands in for the title of a file that has none. */
const FILE_NAME = /\.(?:txt|text|md|markdown|rst|[sx]?html?)$/i;

export const startsWithNumber = (hash: number): boolean => (hash & 1) === 1;

/** The hashes that are not above the ceiling, in their order. */
export function upTo(ceiling: number, hashes: Uint32Array): Uint32Array {
  const kept = new Uint32Array(hashes.length);
  let count = 0;
  for (let at = 0; at < hashes.length; at++)
    if ((hashes[at] as number) <= ceiling) kept[count++] = hashes[at] as number;
  return kept.subarray(0, count);
}

function distinctShingles(tokens: TokenHashes): { hashes: Uint32Array; words: number } {
  const hashes = shingleHashes(tokens);
  const seen = new HashSet(hashes.length);
  let count = 0;
  let words = 0;
  for (let at = 0; at < hashes.length; at++) {
    const hash = (((hashes[at] as number) & ~1) | (tokens.isNumber[at] as number)) >>> 0;
    if (!seen.add(hash)) continue;
    hashes[count++] = hash;
    words += tokens.shares[at] as number;
  }
  return { hashes: hashes.subarray(0, count), words };
}

/** Hashes are spread evenly, so only the low ones need sorting: twice as many as are wanted nearly always do. */
function ceilingOf(hashes: Uint32Array): number {
  if (hashes.length <= MAX_SAMPLED) return NO_CEILING;
  const low = upTo((NO_CEILING * 2 * MAX_SAMPLED) / hashes.length, hashes);
  return (low.length >= MAX_SAMPLED ? low : hashes).toSorted()[MAX_SAMPLED - 1] as number;
}

export function samplePage(page: Page): Sample {
  const text = wholeText(page);
  const tokens = hashTokens(text);
  const { hashes, words } = distinctShingles(tokens);
  const ceiling = ceilingOf(hashes);
  const marks = text.match(CLAUSE_MARK)?.length ?? 0;

  const firstPart = FILE_NAME.test(page.title) ? '' : titleParts(page).find(Boolean);
  const headline = characterTokens(firstPart ?? '').slice(0, MAX_HEADLINE_TOKENS);
  const bodyStart = characterTokens(page.title).length;
  const inBody = headline.filter((token) => tokens.hashes.includes(hash32(token), bodyStart));
  return {
    hashes: upTo(ceiling, hashes),
    ceiling,
    words: Math.round(words),
    isProse: marks * MAX_WORDS_A_MARK >= words,
    headline: headline.length > 0 ? hash32(headline.join(' ')) : 0,
    isOnHeadline: 2 * inBody.length > headline.length,
  };
}
