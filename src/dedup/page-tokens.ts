import type { MainText } from '../extract/types.js';

/** What the near-duplicate methods read of a page. */
export type Page = Pick<MainText, 'title' | 'paragraphs'>;

/** Kana and Han lie above this code unit. They come one to a token, and two make an average word. */
export const FIRST_UNSPACED = 0x3040;

export const wholeText = (page: Page): string => [page.title, ...page.paragraphs].join('\n');

/** Chinese sites set `_` or `-` between the parts of a title without spaces. Between letters they are part of a name. */
const TITLE_SEPARATOR = /\s[-–—_]{1,3}\s|[|｜·]|(?<=[\u3000-\uffef])[-_](?!\d)|(?<!\d)[-_](?=[\u3000-\uffef])/;

/** A title's parts: the headline, and the names of the site and section beside it. */
export const titleParts = ({ title }: Page): string[] =>
  title
    .split(TITLE_SEPARATOR)
    .map((part) => part.trim())
    .filter(Boolean);

/** Thai, Lao, Burmese and Khmer come one letter to a token, and three make an average word. */
const isSyllabic = (unit: number): boolean =>
  (unit >= 0xe00 && unit <= 0xeff) || (unit >= 0x1000 && unit <= 0x109f) || (unit >= 0x1780 && unit <= 0x17ff);

/** A token's share of a word, so that one length limit serves every script. */
export function wordShare(token: string): number {
  const unit = token.charCodeAt(0);
  if (isSyllabic(unit)) return 1 / 3;
  return token.length === 1 && unit >= FIRST_UNSPACED ? 0.5 : 1;
}

export const countWords = (tokens: Iterable<string>): number =>
  [...tokens].reduce((words, token) => words + wordShare(token), 0);

/** An alphabet soon runs out of new letters, so each different one counts for as much as a Chinese character. */
export const countDifferentWords = (tokens: string[]): number =>
  [...new Set(tokens)].reduce((words, token) => words + Math.max(wordShare(token), 0.5), 0);
