// Main text has lost its tags, so a paragraph's rank is read from its numbering and its length.
import { characterTokens } from '../../../text/tokens.js';
import { countWords } from '../../page-tokens.js';

/** From the highest rank to the lowest. */
const HEADING_MARKS = [
  /^(?:#{1,2} |第.{1,3}[章节節部]|[一二三四五六七八九十]+、|[IVX]+\. )/,
  /^(?:#{3,} |[(（][一二三四五六七八九十]+[)）]|\d+[.、](?!\d))/,
  /^(?:\d+(?:\.\d+)+ |[(（]\d+[)）])/,
];
const ENDS_SENTENCE = /[.!?。！？]["'”’)）]?$/;
/** A headline's length. */
const MAX_HEADING_WORDS = 14;
const MAX_HEADING_CHARACTERS = 120;

const UNNUMBERED_RANK = HEADING_MARKS.length;
export const BODY_RANK = UNNUMBERED_RANK + 1;

/** 0 for a main heading, up to `BODY_RANK` for running text. */
export function rankOf(paragraph: string): number {
  if (paragraph.length > MAX_HEADING_CHARACTERS) return BODY_RANK;
  if (countWords(characterTokens(paragraph)) > MAX_HEADING_WORDS) return BODY_RANK;
  const rank = HEADING_MARKS.findIndex((mark) => mark.test(paragraph));
  if (rank >= 0) return rank;
  return ENDS_SENTENCE.test(paragraph) ? BODY_RANK : UNNUMBERED_RANK;
}

export const isNumberedHeading = (paragraph: string): boolean => rankOf(paragraph) < UNNUMBERED_RANK;
