const UNSPACED = String.raw`\u3040-\u30fa\u3400-\u9fff`;
/** Keeps the signs of `c++` and `c#`, and the point of `3.12`: they tell one name from another. */
const ASCII_TOKEN = /\d+(?:\.\d+)+|[a-z\d]+(?:\+\+|#(?!\w))?/g;
const TOKEN = new RegExp(
  String.raw`[${UNSPACED}]|\d+(?:\.\d+)+|(?:[\d\p{M}]|[^\P{L}${UNSPACED}])+(?:\+\+|#(?!\w))?`,
  'gu',
);
const BEYOND_ASCII_WORDS = /[\xc0-\u1fff\u2c00-\uffff]/;

/** A Chinese word has a little under two characters. */
export const WORDS_PER_CHARACTER = 0.6;

/** The words of folded text, with each Chinese or Japanese character on its own. */
export const tokensOf = (folded: string): string[] =>
  folded.match(BEYOND_ASCII_WORDS.test(folded) ? TOKEN : ASCII_TOKEN) ?? [];

/** Whether a token starts with a character of a script that has no spaces. */
export function isCharacter(token: string): boolean {
  const code = token.charCodeAt(0);
  return code >= 0x3040 && code <= 0x9fff;
}

/** How many words the tokens count for, so that one threshold serves English and Chinese. */
export function lengthInWords(tokens: readonly string[]): number {
  return tokens.reduce((sum, token) => sum + (isCharacter(token) ? WORDS_PER_CHARACTER : 1), 0);
}
