import { mix32 } from '../../text/hash.js';
import { type Page, titleParts } from '../page-tokens.js';
import { hashTokens, shingleHashes, type TokenHashes, tokensFrom } from '../token-hashes.js';
import { HashSet } from './hash-set.js';
import { type Subject, subjectOf } from './subject.js';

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
  /** Whether it is written in markup, and so differs in stray words from the page that is made from it. */
  isSource: boolean;
  /** Whether it is code or a list of signatures, more than a text about them. */
  isListing: boolean;
  /** A hash of all the words below the title, or 0 where they are too few to be a text of their own. */
  body: number;
  subject: Subject;
}

/** Two or three sentences. A shorter text is too easily a form with other values, or a site's stock phrase. */
export const MIN_ARTICLE_WORDS = 50;
/** One kilobyte. On the CopyCat pairs, keeping every shingle adds 0.01 to the mean F1 over hash functions. */
const MAX_SAMPLED = 256;
/** News has a stop or comma about every 10 words; menus, tag clouds and stemmed text have next to none. */
const MAX_WORDS_A_MARK = 40;
/** In Thai and Lao a space is that mark. */
const CLAUSE_MARK = /[.,!?;](?![\p{L}\p{N}])|[。，！？；、｡،।។။]|\p{Script=Han}[.,!?;]|[\u0e00-\u0eff]\s/gu;
/** The names of reStructuredText's roles and directives, which its source has and the page made from it has not. */
const MARKUP = /:[a-z][\w:-]{0,30}:`|^\.\. [a-z][\w:-]{0,30}::/gm;
const SOURCE = /`[^`\n]{1,80}`|\]\(|\w:\S{0,80}\[/;
/** Of the languages that are written like C. */
const CODE_SIGN = /[{}]|\w\(|\);/g;
/** A star starts each line of a comment. In a text without comments it is a bullet. */
const COMMENT_START = /(?<![a-z/])\/\*\*?\s/;
const CODE_OR_COMMENT_SIGN = /[{}]|\w\(|\);|\/\*|\*\/|\s\*\s/g;
/** Room for sources that are mostly comments, and for lists of signatures. */
const MAX_WORDS_A_SIGN = 15;
const NO_CEILING = 0xffffffff;
/** A page repeats its headline among its first lines, after a breadcrumb or a label. */
const MAX_LINES_TO_HEADLINE = 3;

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

function isDenseIn(pattern: RegExp, text: string, words: number, maxWordsApart: number): boolean {
  const marks = text.matchAll(pattern);
  for (let covered = 0; covered < words; covered += maxWordsApart) if (marks.next().done) return false;
  return true;
}

export function samplePage(page: Page): Sample {
  const parts = titleParts(page);
  const isHeadline = (line: string, at: number): boolean =>
    at < MAX_LINES_TO_HEADLINE && (parts.includes(line) || (line.length > 0 && page.title.startsWith(line)));
  const lines = page.paragraphs.filter((line, at) => !isHeadline(line, at));
  const text = `${page.title}\n${lines.join('\n').replace(MARKUP, ' ')}`;
  const tokens = hashTokens(text);
  const title = hashTokens(page.title);
  const body = tokensFrom(tokens, title.hashes.length);
  const { hashes, words } = distinctShingles(tokens);
  const ceiling = ceilingOf(hashes);
  const bodyWords = words - title.shares.reduce((sum, share) => sum + share, 0);
  return {
    hashes: upTo(ceiling, hashes),
    ceiling,
    words: Math.round(words),
    isProse: isDenseIn(CLAUSE_MARK, text, words, MAX_WORDS_A_MARK),
    isSource: SOURCE.test(text),
    isListing: isDenseIn(COMMENT_START.test(text) ? CODE_OR_COMMENT_SIGN : CODE_SIGN, text, words, MAX_WORDS_A_SIGN),
    body: bodyWords < MIN_ARTICLE_WORDS ? 0 : body.hashes.reduce((hash, token) => mix32(hash + token), 0),
    subject: subjectOf(parts, body),
  };
}
