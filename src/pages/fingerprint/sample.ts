import { hash32 } from '../../text/hash.js';
import { characterTokens } from '../../text/tokens.js';
import { type Page, shingleHashes, titleParts, wholeText, wordShare } from '../page-tokens.js';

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
  /** A hash of the title without the site's name, or 0 where there is none. */
  headline: number;
}

/** One kilobyte. On the CopyCat pairs, keeping every shingle judges no better. */
const MAX_SAMPLED = 256;
/** News has a stop or comma about every 10 words; menus, tag clouds and stemmed text have next to none. */
const MAX_WORDS_A_MARK = 40;
const CLAUSE_MARK = /[.,!?;](?![\p{L}\p{N}])|[。，！？；、｡،।]|(?<=\p{Script=Han})[.,!?;]/gu;
const NO_CEILING = 0xffffffff;

export const startsWithNumber = (hash: number): boolean => (hash & 1) === 1;

const isNumber = (token: string): boolean => token.charCodeAt(0) <= '9'.charCodeAt(0);

function headlineOf(page: Page): number {
  const longest = titleParts(page).reduce((best, part) => (part.length > best.length ? part : best));
  return longest ? hash32(characterTokens(longest).join(' ')) : 0;
}

export function samplePage(page: Page): Sample {
  const text = wholeText(page);
  const tokens = characterTokens(text);
  const distinct = new Set<number>();
  let words = 0;
  shingleHashes(tokens).forEach((hash, at) => {
    const token = tokens[at] as string;
    const known = distinct.size;
    distinct.add((hash & ~1) | Number(isNumber(token)));
    if (distinct.size > known) words += wordShare(token);
  });
  const all = Uint32Array.from(distinct);
  const ceiling = all.length > MAX_SAMPLED ? (all.toSorted()[MAX_SAMPLED - 1] as number) : NO_CEILING;
  const marks = text.match(CLAUSE_MARK)?.length ?? 0;
  return {
    hashes: all.filter((hash) => hash <= ceiling),
    ceiling,
    words: Math.round(words),
    isProse: marks * MAX_WORDS_A_MARK >= words,
    headline: headlineOf(page),
  };
}
