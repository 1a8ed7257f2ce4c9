import { hasHan } from '../../text/han.js';
import { hashedTokens, sizeOf } from '../../text/hashed-tokens.js';
import { normalizeText } from '../../text/normalize.js';
import { parseOperators } from '../../text/operators.js';
import { segmentAll } from '../../text/segment.js';
import { isCharacter, tokensOf } from '../../text/words.js';
import type { Title } from '../title.js';
import { singular, tellingWords } from './empty-words.js';
import { HashSet } from './hash-set.js';
import { COMMON_FROM_SHARE, COMMON_FROM_TITLES, COMMON_WORD, QUERY_FROM_SHARE, QUERY_WORD } from './thresholds.js';

/** A Chinese character that is left on its own is mostly a particle or a piece of an unknown word. */
const LONE_CHARACTER = 0.5;

/** The words of each title. Chinese goes to the segmenter, all in one batch. */
function wordsOfAll(titles: readonly Title[]): Map<string, string[]> {
  const words = new Map<string, string[]>();
  const chinese = new Map<string, string>();
  for (const { key, topic, tokens } of titles) {
    if (hasHan(key)) chinese.set(key, topic);
    else if (!words.has(key)) words.set(key, tellingWords(tokens));
  }
  if (chinese.size === 0) return words;
  const segmented = segmentAll([...chinese.values()].map(normalizeText));
  for (const [at, key] of [...chinese.keys()].entries()) words.set(key, tellingWords(segmented[at] ?? []));
  return words;
}

/** What each word proves in one list. Worked out at the first need, so a list without candidates loads no dictionary. */
export class Vocabulary {
  readonly #titles: readonly Title[];
  readonly #query: string;
  readonly #queryWords: Set<string>;
  readonly #queryTokens: HashSet;
  #words?: Map<string, string[]>;
  #titleCounts?: Map<string, number>;

  constructor(titles: readonly Title[], query = '') {
    const { words, phrases } = parseOperators(query);
    this.#titles = titles;
    this.#query = normalizeText([...words, ...phrases].join(' '));
    this.#queryWords = new Set(tokensOf(this.#query).map(singular));
    this.#queryTokens = new HashSet().fill(hashedTokens(this.#query));
  }

  /** The words of a title that say something, in order. */
  wordsOf(title: Title): string[] {
    this.#words ??= wordsOfAll(this.#titles);
    return this.#words.get(title.key) ?? [];
  }

  #titlesWith(word: string): number {
    if (!this.#titleCounts) {
      this.#titleCounts = new Map();
      for (const words of this.#words?.values() ?? []) {
        for (const [at, each] of words.entries()) {
          if (words.indexOf(each) === at) this.#titleCounts.set(each, (this.#titleCounts.get(each) ?? 0) + 1);
        }
      }
    }
    return this.#titleCounts.get(word) ?? 0;
  }

  #weightOf(word: string): number {
    const isChinese = isCharacter(word);
    const size = isChinese && word.length === 1 ? LONE_CHARACTER : 1;
    if (isChinese ? this.#query.includes(word) : this.#queryWords.has(word)) return size * QUERY_WORD;
    const count = this.#titlesWith(word);
    const share = count / (this.#words?.size ?? 1);
    if (count < COMMON_FROM_TITLES || share < COMMON_FROM_SHARE) return size;
    return size * (share < QUERY_FROM_SHARE ? COMMON_WORD : QUERY_WORD);
  }

  /** What it proves that two titles share these words, which come from `wordsOf`. */
  weigh(words: readonly string[]): number {
    return words.reduce((sum, word, at) => (words.indexOf(word) === at ? sum + this.#weightOf(word) : sum), 0);
  }

  /** What it proves that two summaries share this token as part of a run. */
  weighInRun(token: number): number {
    return sizeOf(token) * (this.#queryTokens.has(token) ? QUERY_WORD : 1);
  }
}
