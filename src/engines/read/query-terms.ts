import { normalizeText } from '../../text/normalize.js';
import { parseOperators } from '../../text/operators.js';
import { bigramTokens } from '../../text/tokens.js';

/** A word of a query, or a pair of Chinese characters, as it is looked for in text that `comparable` has prepared. */
export interface Term {
  /** Its length in letters. */
  weight: number;
  /** Whether the text has it, in any inflection. */
  isIn(text: string): boolean;
  /** Whether the text has the word spelt otherwise, or the two characters apart. */
  isVariedIn(text: string): boolean;
}

/** Words that a good result need not repeat: grammar, languages, and those that only say "take me to the site". */
const FILLER = new Set(
  `the and for with from that this what who whom whose which when where why how are was were does did can could should
   would will has have had not you your about into near www com org net http https official site website web homepage
   home page login log sign signin online app please find search open english francais deutsch espanol
   italiano portugues
   an as at be by do if in is it me my of on or to vs we de en la le el`.split(/\s+/),
);
const CHINESE_FILLER =
  /官方网站|官网|网站|首页|主页|入口|登录|网页版|是什么|为什么|什么|怎么样|怎么|如何|哪些|意思|[的了吗呢]/g;
const ENDING = /(?<=.{3})(?:ations?|ings?|ies|ied|est|ers?|es|ed|ly|[sey])$/;
/** Cutting a long word here lets `optimise` meet `optimization`, in any language. */
const MAX_STEM_LENGTH = 5;
const ALPHABETIC = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\d]+$/u;
/** A shorter word occurs inside too many others, and counts only where it stands alone. */
const MIN_STEM_LENGTH = 3;
/** A single letter proves nothing, and good results often leave out a query's numbers. */
const WORTH_SEEKING = /^(?!\d+$).{2}/;
/** Beyond this a query has said what it is about. */
const MAX_TERMS = 40;
const MAX_WORD_LENGTH = 24;
/** A shorter word is one letter away from too many others. */
const MIN_MISTYPED_LENGTH = 5;
/** A word this long can be a compound, as in German or Danish, whose last part stands alone in a good page. */
const MIN_COMPOUND_LENGTH = 12;
const LAST_PART_LENGTH = 8;
/** So that one pair of characters weighs as a short word, and two as more. */
const LETTERS_A_CHARACTER = 2;
/** With the vowel points of Hebrew and Arabic. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd\u05c1\u05c2]|[\u064b-\u065f]|\u0640/g;
/** Scripts without spaces whose letters are too few for pairs of them to mean anything. */
const NEEDS_DICTIONARY = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]+/gu;
/** Korean joins endings to its words, and is often typed without spaces. */
const HANGUL_WORD = /\p{Script=Hangul}{3}/u;
let segmenter: Intl.Segmenter | undefined;

function spacedOut(run: string): string {
  segmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
  return ` ${Array.from(segmenter.segment(run), ({ segment }) => segment).join(' ')} `;
}

const pairsOf = (token: string): string[] =>
  HANGUL_WORD.test(token) ? Array.from(token.slice(1), (_, at) => token.slice(at, at + 2)) : [token];

/** The word with any one letter added, dropped or changed, or any two swapped. */
function misspellings(word: string): RegExp {
  const variants = [...word].flatMap((letter, at) => [
    `${word.slice(0, at)}.?${word.slice(at + 1)}`,
    `${word.slice(0, at)}.${word.slice(at)}`,
    `${word.slice(0, at)}${word[at + 1] ?? ''}${letter}${word.slice(at + 2)}`,
  ]);
  return new RegExp(`(?<![a-z])(?:${variants.join('|')})`);
}

function wordTerm(word: string): Term {
  const stem = word.replace(ENDING, '').slice(0, MAX_STEM_LENGTH);
  const alone = stem.length < MIN_STEM_LENGTH && new RegExp(`(?<![a-z])${stem}(?![a-z])`);
  let mistyped: RegExp | undefined;
  return {
    weight: word.length,
    isIn: (text) => (alone ? alone.test(text) : text.includes(stem)),
    isVariedIn(text) {
      if (word.length >= MIN_COMPOUND_LENGTH && text.includes(word.slice(-LAST_PART_LENGTH))) return true;
      mistyped ??= misspellings(word.slice(0, MAX_WORD_LENGTH));
      return word.length >= MIN_MISTYPED_LENGTH && mistyped.test(text);
    },
  };
}

const unspacedTerm = (token: string): Term => ({
  weight: token.length * LETTERS_A_CHARACTER,
  isIn: (text) => text.includes(token),
  isVariedIn: (text) => [...token].every((character) => text.includes(character)),
});

function termsIn(tokens: readonly string[]): Term[] {
  return [...new Set(tokens.flatMap(pairsOf))].slice(0, MAX_TERMS).flatMap((token) => {
    if (!ALPHABETIC.test(token)) return unspacedTerm(token);
    return WORTH_SEEKING.test(token) && !FILLER.has(token) ? wordTerm(token) : [];
  });
}

/** The form in which terms are looked for: normalised, and without accents, which people often do not type.
 * Persian is typed with the Arabic forms of two letters as often as with its own. */
export const comparable = (text: string): string =>
  normalizeText(text).normalize('NFD').replace(ACCENTS, '').replaceAll('ی', 'ي').replaceAll('ک', 'ك').normalize();

/** The terms of a query's first word and of the others. The first word of unspaced Chinese is its first pair. */
export function termsOf(query: string): { head: Term[]; rest: Term[] } {
  const { words, phrases } = parseOperators(query);
  const text = comparable([...phrases, ...words].join(' ').replace(NEEDS_DICTIONARY, spacedOut));
  const tokens = bigramTokens(text.replace(CHINESE_FILLER, ' '));
  return { head: termsIn(tokens.slice(0, 1)), rest: termsIn(tokens.slice(1)) };
}
