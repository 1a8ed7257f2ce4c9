import { normalizeText } from '../text/normalize.js';
import type { ParsedQuery } from '../text/operators.js';
import { pairsOf, UNSPACED_RUN } from './terms.js';

/** Web engines stop at 32 words too. Each further one costs a pass over its pages. */
const MAX_WORDS = 32;
/** Bounds the alternatives that `OR` joins, and the groups of them, for the same reason. */
const MAX_CHOICES = 8;

/** The words that turn a topic into a question. A page can answer without holding them. */
const STOP_WORDS = new Set(
  `a an and are as at be by can do does for from how i in is it my of on or that the to what when where which who why
   with 的 了 和 与 是 在 吗 呢 我 怎么 怎样 如何 什么 为什么 哪些 是什么`.split(/\s+/),
);
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
/** The segmenter cuts 服务器 into 服务 and 器, and by itself such an ending is on almost any page. */
const BEFORE_SUFFIX = /(?<=\S\S) (?=[器库机者性化员家学法式率力表图型品量费证](?: |$))/gu;

let segmenter: Intl.Segmenter | undefined;

export interface Match {
  /** Expressions for FTS5's MATCH. */
  anywhere: string;
  inTitle: string;
  excludes: boolean;
  /** The folded words that a snippet should show. */
  words: string[];
}

/** Alternately what is written with spaces and what is not. The first can be empty. */
const piecesOf = (text: string): string[] => normalizeText(text).split(UNSPACED_RUN);

/** Only letters and digits get between the quotes, so nothing that a user types is read as FTS5's syntax. */
function phraseOf(piece: string): string {
  const tokens = piece.replace(UNSPACED_RUN, (run) => ` ${pairsOf(run)} `).match(WORD);
  return tokens ? `"${tokens.join(' ')}"` : '';
}

/** Any cut of a run finds the pages that hold the whole run, so the index does not depend on this segmenter. */
function wordsOf(typed: string): string[] {
  return piecesOf(typed).flatMap((piece, at) => {
    if (at % 2 === 0) return piece;
    segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
    const words = [...segmenter.segment(piece)].map((part) => part.segment);
    return words.join(' ').replace(BEFORE_SUFFIX, '').split(' ');
  });
}

const tokensOf = (piece: string): string[] => piece.match(WORD) ?? [];
const searchable = (pieces: string[]): string[] =>
  [...new Set(pieces.map((piece) => tokensOf(piece).slice(0, MAX_WORDS).join(' ')))]
    .filter(Boolean)
    .slice(0, MAX_WORDS);
const isSome = (list: unknown[]): boolean => list.length > 0;
const allOf = (pieces: string[]): string => `(${pieces.map(phraseOf).join(' AND ')})`;

/** The phrases and words of a query that a page must hold. */
function requiredBy(query: ParsedQuery): string[] {
  const phrases = searchable(query.phrases.flatMap(piecesOf));
  const typed = searchable(query.words.flatMap(wordsOf));
  const telling = typed.filter((word) => !STOP_WORDS.has(word));
  return [...phrases, ...(telling.length + phrases.length > 0 ? telling : typed)];
}

/**
 * Pages must hold every word and phrase, one alternative of each choice, and nothing excluded. Undefined if there is
 * nothing to look for.
 */
export function matchOf(query: ParsedQuery, choices: ParsedQuery[][]): Match | undefined {
  const required = requiredBy(query);
  const eitherOr = choices
    .slice(0, MAX_CHOICES)
    .map((choice) => choice.slice(0, MAX_CHOICES).map(requiredBy).filter(isSome))
    .filter(isSome);
  const parts = [...required.map(phraseOf), ...eitherOr.map((choice) => `(${choice.map(allOf).join(' OR ')})`)];
  if (parts.length === 0) return undefined;
  const all = `(${parts.join(' AND ')})`;

  // This adds no page, since the run holds all the words, but it lifts the pages that have them side by side.
  const [run, ...others] = searchable(piecesOf(query.words.join(' ')));
  const liftsRun = run && others.length + query.phrases.length + choices.length === 0 && run !== required[0];
  const wanted = liftsRun ? `(${all} OR ${phraseOf(run)})` : all;
  const excluded = query.excluded
    .slice(0, MAX_WORDS)
    .map((text) => searchable(piecesOf(text)))
    .filter(isSome);
  const rest = excluded.map((pieces) => ` NOT ${allOf(pieces)}`).join('');
  return {
    anywhere: wanted + rest,
    inTitle: `title : ${all}${rest}`,
    excludes: rest !== '',
    words: [...required, ...eitherOr.flat(2)].flatMap(tokensOf),
  };
}
