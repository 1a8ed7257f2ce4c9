import { type Operators, parseOperators } from '../../text/operators.js';
import { type Piece, phraseOf, piecesOf, tokensOf } from '../tokens.js';
import { takeAlternatives } from './alternatives.js';

/** Web engines stop at 32 words too. */
export const MAX_WORDS = 32;
/** As many characters or letters as that many words have. */
const MAX_RUN = 100;
/** Each is a look-up. 32 Chinese words come to this many characters and pairs. */
const MAX_TERMS = 128;
/** A longer query is a question, and not a name with a hint such as "function" or "how to use". */
const MAX_NAME_WORDS = 6;
/** Bounds the alternatives that `OR` joins, and the groups of them. */
const MAX_CHOICES = 8;

/**
 * Beside a word or character, which weighs 1. Like the weights of `score.ts` and `named.ts`, these are round values
 * from a flat optimum on the tuning parts of `bench/index-ranking.bench.mjs`.
 */
const PAIR_WEIGHT = { inChineseWord: 0.4, acrossWords: 0.2, withStopWord: 0.1 };

/** The words that turn a topic into a question. A page can answer without holding them. */
const STOP_WORDS = new Set(
  `a about an and are as at be been by can could did do does for from had has have how i in into is it its me my of on
   or s should that the their there these this to was we were what when where which who why will with would you your
   的 了 和 与 是 在 有 吗 呢 我 怎么 怎样 如何 什么 为什么 哪些 是什么 关于`.split(/\s+/),
);
export const isStopWord = (word: string): boolean => STOP_WORDS.has(word);
/** The segmenter cuts 服务器 into 服务 and 器, and by itself such an ending is on almost any page. */
const BEFORE_SUFFIX = /(?<=\S\S) (?=[器库机者性化员家学法式率力表图型品量费证](?: |$))/gu;
/** Kana and Hangul spell sounds, so one of them says nothing of the word that it is in. */
const SYLLABLE = /[\u3041-\u30ff\uac00-\ud7a3]/;

/** Something to look for: a word, a character, or some of those side by side. */
export interface Term {
  tokens: string[];
  /** What FTS5 finds it by. A pair of words has none, and only lifts the pages that its words have found. */
  match?: string;
  weight: number;
  /** The single words or characters of the query that a page has if it has this. */
  covers: string[];
}

export interface QueryName {
  text: string;
  tokens: string[];
}

export interface Query {
  terms: Term[];
  /** The words and phrases as one name, and then the runs of them that may be a name with a word or two beside it. */
  names: QueryName[];
  /** Expressions for MATCH: the phrases and choices that a page must hold, and what it must not. */
  required: string[];
  excluded: string[];
  /** As typed. */
  operators: Operators;
  choices: string[][];
}

let segmenter: Intl.Segmenter | undefined;

/** Any cut of a run finds the pages that hold the whole run, so the index does not depend on this segmenter. */
function wordsOf(piece: Piece): Piece[] {
  if (piece.kind === 'word') return [piece];
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
  const words = [...segmenter.segment(piece.text.slice(0, MAX_RUN))].map(({ segment }) => segment);
  return piecesOf(words.join(' ').replace(BEFORE_SUFFIX, ''));
}

const single = (token: string, covers = [token]): Term => ({ tokens: [token], match: `"${token}"`, weight: 1, covers });
const wordPair = (tokens: string[], weight: number): Term => ({ tokens, weight, covers: [] });

function characterPair(tokens: string[], weight: number, isWord = true): Term {
  const pair = tokens.join('');
  return { tokens, match: `"${pair}"`, weight, covers: isWord ? [pair] : [] };
}

function termsOfWord({ kind, text, tokens, joined = [] }: Piece): Term[] {
  if (kind === 'letters') return [{ tokens, match: phraseOf(tokens), weight: 1, covers: [text] }];
  const singles = tokens.map((token) => single(token));
  const pairs = tokens.slice(1).map((_, at) => tokens.slice(at, at + 2));
  if (kind === 'word') {
    const whole = joined.slice(0, 1).map((token) => single(token, tokens));
    return [...singles, ...pairs.map((pair) => wordPair(pair, PAIR_WEIGHT.acrossWords)), ...whole];
  }
  if (pairs.length > 0 && SYLLABLE.test(text)) return pairs.map((pair) => characterPair(pair, 1));
  return [...singles, ...pairs.map((pair) => characterPair(pair, PAIR_WEIGHT.inChineseWord))];
}

/** The end of one word and the start of the next. */
function bridge(before: Piece, after: Piece, isTelling: (word: Piece) => boolean): Term[] {
  const telling = [before, after].filter(isTelling).length;
  if (before.kind === 'letters' || after.kind === 'letters' || telling === 0) return [];
  const tokens = [...before.tokens.slice(-1), ...after.tokens.slice(0, 1)];
  if (before.kind === 'characters' && after.kind === 'characters') {
    return [characterPair(tokens, PAIR_WEIGHT.acrossWords, false)];
  }
  return [wordPair(tokens, telling === 2 ? PAIR_WEIGHT.acrossWords : PAIR_WEIGHT.withStopWord)];
}

function termsOf(text: string): Term[] {
  const words = piecesOf(text).slice(0, MAX_WORDS).flatMap(wordsOf);
  const hasTelling = words.some((word) => !isStopWord(word.text));
  const isTelling = (word: Piece): boolean => !hasTelling || !isStopWord(word.text);
  return words.flatMap((word, at) => [
    ...(isTelling(word) ? termsOfWord(word) : []),
    ...(at > 0 ? bridge(words[at - 1] as Piece, word, isTelling) : []),
  ]);
}

function phrasesOf(texts: string[]): string[] {
  const phrases = texts.slice(0, MAX_WORDS).map((text) => tokensOf(text).slice(0, MAX_RUN));
  return phrases.filter((tokens) => tokens.length > 0).map(phraseOf);
}

function namesIn(text: string): QueryName[] {
  const words = text.split(' ');
  const runs = new Set([text]);
  for (let from = 0; from < words.length && words.length <= MAX_NAME_WORDS; from++) {
    for (let to = from + 1; to <= words.length; to++) runs.add(words.slice(from, to).join(' '));
  }
  return [...runs].map((run) => ({ text: run, tokens: tokensOf(run) }));
}

/** Those of web engines. In a manual, `py:class` and `IS NOT NULL` are names. */
const OPERATOR =
  /^(?:site|filetype|ext|(?:all)?in(?:title|url|text|body|anchor)|before|after|lang|language|loc|related|cache|define):$/i;

const parse = (text: string): Operators => parseOperators(text, (typed) => !OPERATOR.test(typed));
const textsOf = ({ words, phrases }: Operators): string[] => [...phrases, ...words];

/** Undefined if there is nothing to look for. */
export function readQuery(typed: string): Query | undefined {
  const { rest, choices } = takeAlternatives(typed);
  const operators = parse(rest);
  const text = textsOf(operators).join(' ');
  const eitherOr = choices
    .slice(0, MAX_CHOICES)
    .map((choice) => choice.slice(0, MAX_CHOICES).flatMap((one) => textsOf(parse(one))));
  // No one alternative is needed, and `required` sees to it that a page has some.
  const optional = eitherOr.flat().flatMap((one) => termsOf(one).map((term) => ({ ...term, covers: [] })));
  const terms = new Map<string, Term>();
  for (const term of [...termsOf(text), ...optional]) {
    const key = term.tokens.join(' ');
    const isNew = !terms.has(key) && terms.size < MAX_TERMS;
    if (isNew || term.covers.length > (terms.get(key)?.covers.length ?? Infinity)) terms.set(key, term);
  }
  if (terms.size === 0) return undefined;
  const anyOf = eitherOr.map((choice) => phrasesOf(choice).join(' OR ')).filter(Boolean);
  return {
    terms: [...terms.values()],
    names: namesIn(text),
    required: [...phrasesOf(operators.phrases), ...anyOf.map((choice) => `(${choice})`)],
    excluded: phrasesOf(operators.excluded),
    operators,
    choices: eitherOr,
  };
}
