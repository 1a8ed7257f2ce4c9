import { isCharacter, lengthInWords, WORDS_PER_CHARACTER } from '../../text/words.js';
import type { Profile } from './profile.js';

/** How far two titles use the same words in the same order, function words and all. */
export interface Wording {
  /** The length of what they share, in words. */
  length: number;
  /** Its share of the longer title, or of a cut one. */
  share: number;
  /** One has all the words of the other. */
  isShortened: boolean;
}

/** Bounds the work on a pair. */
const MOST_TOKENS = 40;

/** The length in words of the longest common subsequence. */
function commonLength(a: readonly string[], b: readonly string[]): number {
  const row = new Array<number>(b.length + 1).fill(0);
  for (const token of a) {
    const size = isCharacter(token) ? WORDS_PER_CHARACTER : 1;
    for (let at = 0, diagonal = 0; at < b.length; at++) {
      const above = row[at + 1] as number;
      row[at + 1] = token === b[at] ? diagonal + size : Math.max(above, row[at] as number);
      diagonal = above;
    }
  }
  return row[b.length] as number;
}

/** The slug of an address often holds the rest of a title that the engine has cut. */
function wordsOf({ title, slug }: Profile): string[] {
  if (!title.isCut || !slug.join('').startsWith(title.key)) return title.tokens.slice(0, MOST_TOKENS);
  let start = 0;
  for (let letters = 0; letters < title.key.length; start++) letters += (slug[start] as string).length;
  return title.tokens.concat(slug.slice(start)).slice(0, MOST_TOKENS);
}

export function compareWording(a: Profile, b: Profile): Wording {
  if (a.title.key === b.title.key && !a.title.isCut && !b.title.isCut)
    return { length: lengthInWords(a.title.tokens), share: 1, isShortened: false };
  const [one, other] = [wordsOf(a), wordsOf(b)];
  const length = commonLength(one, other);
  const [lengthA, lengthB] = [lengthInWords(one), lengthInWords(other)];
  const compared = Math.min(
    Math.max(lengthA, lengthB),
    a.title.isCut ? lengthA : Number.POSITIVE_INFINITY,
    b.title.isCut ? lengthB : Number.POSITIVE_INFINITY,
  );
  return { length, share: length / (compared || 1), isShortened: length === Math.min(lengthA, lengthB) };
}
