import { hasHan } from '../../../text/han.js';
import { normalizeText } from '../../../text/normalize.js';
import { segment } from '../../../text/segment.js';
import { characterTokens } from '../../../text/tokens.js';

const STOP_WORDS = new Set(
  `a about after all also an and any are as at be been before being but by can could did do does for from had has have
  he her here him his how i if in into is it its just may me more most my no not of on one only or other our out over s
  said says she should so some such t than that the their them then there these they this those to up us very was we
  were what when where which while who will with would you your
  的 地 得 了 着 过 是 在 和 与 及 或 也 都 就 而 但 并 等 把 被 对 从 向 为 以 于 之 其 这 那 有 不 将 会 能 到 上 中 下
  个 更 很 还 又 让 来 说 要 我 你 他 她 它 我们 你们 他们 一个 这个 这些 这种 以及 可以 已经 没有 因为 所以 但是 如果`.split(
    /\s+/,
  ),
);
const NOT_WORD = /[^\p{L}\p{N}\p{M}]+/gu;

const singular = (word: string): string =>
  word.length > 3 && word.endsWith('s') ? word.replace(/ies$/, 'y').replace(/(?<![isu])s$/, '') : word;

/** A text's content words in order: folded, segmented, without stop words or English plurals. */
export function termsOf(text: string): string[] {
  const words = hasHan(text) ? segment(normalizeText(text).replace(NOT_WORD, ' ')) : characterTokens(text);
  return words.filter((word) => !STOP_WORDS.has(word)).map(singular);
}

export function countEach(terms: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  return counts;
}

/** The `count` heaviest terms. Ties go by spelling, so that the order of a text cannot matter. */
export const heaviest = (weights: Iterable<[string, number]>, count: number): [string, number][] =>
  [...weights].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).slice(0, count);
