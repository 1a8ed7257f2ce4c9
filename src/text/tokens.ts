// Tokens that need no dictionary, so stored data does not depend on which segmenter a machine has.
import { normalizeText } from './normalize.js';

const UNSPACED = String.raw`\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー`;
const WORD = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`;
/** The letters of Thai, Lao, Burmese and Khmer, which have no spaces between words either. */
const SYLLABIC = String.raw`(?=\p{L})[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]`;
const CHARACTER = `[${UNSPACED}]|${SYLLABIC}`;
const WORD_OR_CHARACTER = new RegExp(String.raw`(?:${CHARACTER})\p{M}*|(?:(?!${CHARACTER})[\p{L}\p{N}\p{M}])+`, 'gu');
const WORD_OR_RUN = new RegExp(`([${UNSPACED}]+)|${WORD}`, 'gu');

/** The folded words of a text, with each character of a script without spaces, and its marks, as a token of its own. */
export const characterTokens = (text: string): string[] => normalizeText(text).match(WORD_OR_CHARACTER) ?? [];

/** The folded words of a text, with Chinese and Japanese as overlapping pairs. A lone character stands as it is. */
export function bigramTokens(text: string): string[] {
  const tokens: string[] = [];
  for (const [token, run] of normalizeText(text).matchAll(WORD_OR_RUN)) {
    const characters = run ? [...run] : [];
    if (characters.length < 2) tokens.push(token);
    for (let at = 1; at < characters.length; at++) tokens.push(`${characters[at - 1]}${characters[at]}`);
  }
  return tokens;
}
