import { hasHan } from '../../text/han.js';
import { isCharacter } from '../../text/words.js';
import type { Title } from '../title.js';
import { ALIKE_FROM_SHARE } from './thresholds.js';
import type { Vocabulary } from './vocabulary.js';

/**
 * `same`: equal, or equal as far as a cut one goes. `contained`: one holds the other whole. `alike`: most words are
 * shared. `swapped`: one template filled with two subjects, as in "Plumbers in Leeds" and "Plumbers in York".
 */
type Likeness = 'same' | 'contained' | 'alike' | 'swapped' | 'different';

export interface TitleComparison {
  likeness: Likeness;
  /** The words that say something and are in both. */
  shared: string[];
  /** What those words prove in this list. */
  weight: number;
}

/** A subject that fills a template is a name of a word or two. Titles that each have more of their own are different. */
const LONGEST_SWAP = 2;

const isCutFrom = (cut: Title, whole: Title): boolean => cut.isCut && whole.wholeKey.startsWith(cut.key);
const holds = (outer: Title, inner: Title): boolean =>
  outer.key.includes(inner.key) && ` ${outer.tokens.join(' ')} `.includes(` ${inner.tokens.join(' ')} `);

/** A Chinese word is looked for in the text, because the segmenter may cut the same characters in two ways. */
const isIn = (word: string, title: Title, words: readonly string[]): boolean =>
  isCharacter(word) ? title.key.includes(word) : words.includes(word);

function isSwap(a: readonly string[], b: readonly string[]): boolean {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [ownA, ownB] = [a.slice(start, a.length - end), b.slice(start, b.length - end)];
  if (start + end === 0 || start + end === shorter || Math.max(ownA.length, ownB.length) > LONGEST_SWAP) return false;
  const [textA, textB] = [ownA.join(''), ownB.join('')];
  return !isCharacter(textA) || !(textA.includes(textB) || textB.includes(textA));
}

function compareWords(a: Title, b: Title, vocabulary: Vocabulary): Omit<TitleComparison, 'weight'> {
  if (!a.key || !b.key) return { likeness: 'different', shared: [] };
  const [short, long] =
    a.key.length < b.key.length || (a.key.length === b.key.length && a.key < b.key) ? [a, b] : [b, a];
  const words = vocabulary.wordsOf(short);
  const isSame = short.key === long.key || short.wholeKey === long.wholeKey;
  if (isSame || isCutFrom(short, long) || isCutFrom(long, short)) return { likeness: 'same', shared: words };

  const longWords = vocabulary.wordsOf(long);
  const shared = words.filter((word) => isIn(word, long, longWords));
  // What a cut title lacks may be in the part that was cut off.
  const compared = short.isCut ? words.length : Math.max(words.length, longWords.length);
  const isMost =
    shared.length >= ALIKE_FROM_SHARE * compared && shared.length > 0 && words.length - shared.length <= LONGEST_SWAP;
  if (holds(long, short) && 2 * short.key.length >= long.key.length) return { likeness: 'contained', shared };
  if (isSwap(words, longWords)) return { likeness: 'swapped', shared };
  return { likeness: isMost ? 'alike' : 'different', shared };
}

export function compareTitles(a: Title, b: Title, vocabulary: Vocabulary): TitleComparison {
  const { likeness, shared } = compareWords(a, b, vocabulary);
  return { likeness, shared, weight: vocabulary.weigh(shared) };
}

export const titlesAgree = ({ likeness }: TitleComparison): boolean =>
  likeness !== 'different' && likeness !== 'swapped';

/** On one site, what was stripped from two titles tells pages apart: `- Reviews`, or `- Chess Wiki` and `- Go Wiki`. */
export function asidesDiffer(a: Title, b: Title): boolean {
  const lacks = (one: Title, other: Title): boolean => one.asides.some((aside) => !other.wholeKey.includes(aside));
  const hasOwn = (one: Title, other: Title): boolean => lacks(one, other) && other.wholeKey !== other.key;
  const hasOwnSource = (one: Title, other: Title): boolean =>
    one.sources.some((source) => !other.wholeKey.includes(source));
  return hasOwn(a, b) || hasOwn(b, a) || (!hasHan(a.key) && hasOwnSource(a, b) && hasOwnSource(b, a));
}
