import type { MainText } from '../extract/types.js';
import { normalizeText } from '../text/normalize.js';

/** What the near-duplicate methods read of a page. */
export type Page = Pick<MainText, 'title' | 'paragraphs'>;

/** Kana and Han lie above this code unit. They come one to a token, and two make an average word. */
const FIRST_UNSPACED = 0x3040;

export const wholeText = (page: Page): string => [page.title, ...page.paragraphs].join('\n');

/** A title's folded parts: the headline, and the names of the site and section beside it. */
export const titleParts = ({ title }: Page): string[] =>
  normalizeText(title)
    .split(/ [-–—] |[|_·]/)
    .map((part) => part.trim());

/** A token's share of a word, so that one length limit serves English and Chinese. */
export const wordShare = (token: string): number =>
  token.length === 1 && token.charCodeAt(0) >= FIRST_UNSPACED ? 0.5 : 1;

export const countWords = (tokens: Iterable<string>): number =>
  [...tokens].reduce((words, token) => words + wordShare(token), 0);
