import { hasHan } from '../../text/han.js';
import { hashedTokens, sizeOf } from '../../text/hashed-tokens.js';
import { normalizeText } from '../../text/normalize.js';
import { parseOperators } from '../../text/operators.js';
import { segmentAll } from '../../text/segment.js';
import { isCharacter, tokensOf } from '../../text/words.js';
import type { Title } from '../title.js';
import { HashSet } from './hash-set.js';
import { COMMON_FROM_SHARE, COMMON_FROM_TITLES, COMMON_WORD, QUERY_FROM_SHARE, QUERY_WORD } from './thresholds.js';

/** Function words, and the words that any title may have whatever it is about. */
const EMPTY_WORDS = new Set(
  `a about after all an and any are as at be been before but by can could did do does for from get had has have he her
  his how i if in into is it its know many me more most much my need new no not of on or our out over s she should so
  t than that the their them there these they this to up us vs was we were what when where which who why will with
  would you your
  basic beginner best buy cheap complete comprehensive contact default definition detail document download easy
  everything example explained fact faq free full getting guide history home homepage index introduction latest learn
  list login main make meaning near official online overview page price product quick review sale sign simple site
  started step thing tip top tutorial ultimate untitled use using video watch way website welcome work
  的 了 是 在 和 与 及 或 之 其 有 为 对 中 吗 呢 么 个 一 将 等 于 从 到 也 都 就 你 我 这 那 及其 以及 一个 我们 什么 怎么 怎样 怎么样 如何
  哪些 哪个 多少 为什么 可以 关于 首页 主页 官网 官方 网站 官方网站 登录 下载 免费 最新 大全 教程 入门 简介 介绍 详解 方法 攻略 指南 在线
  新手 基础 完整 步骤 技巧 注意事项`.split(/\s+/),
);
/** A Chinese character that is left on its own is mostly a particle or a piece of an unknown word. */
const LONE_CHARACTER = 0.5;

const singular = (word: string): string => (word.endsWith('s') && /..[^su]s$/.test(word) ? word.slice(0, -1) : word);
const tellingWords = (words: readonly string[]): string[] =>
  words.filter((word) => !EMPTY_WORDS.has(word) && !EMPTY_WORDS.has(singular(word))).map(singular);

/** The words of each title. Chinese goes to the segmenter, all in one batch. */
function wordsOfAll(titles: readonly Title[]): Map<string, string[]> {
  const distinct = [...new Map(titles.map((title) => [title.key, title])).values()];
  const chinese = distinct.filter(({ key }) => hasHan(key));
  const segmented = segmentAll(chinese.map(({ topic }) => normalizeText(topic)));
  const words = new Map(distinct.map(({ key, tokens }) => [key, tokens]));
  for (const [at, { key }] of chinese.entries()) words.set(key, segmented[at] ?? []);
  return new Map([...words].map(([key, all]) => [key, tellingWords(all)]));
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
        for (const each of new Set(words)) this.#titleCounts.set(each, (this.#titleCounts.get(each) ?? 0) + 1);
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
    let sum = 0;
    for (const word of new Set(words)) sum += this.#weightOf(word);
    return sum;
  }

  /** What it proves that two summaries share this token as part of a run. */
  weighInRun(token: number): number {
    return sizeOf(token) * (this.#queryTokens.has(token) ? QUERY_WORD : 1);
  }
}
