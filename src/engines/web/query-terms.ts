import { foldText } from '../../text/fold.js';
import { parseOperators } from '../../text/operators.js';
import { bigramTokens } from '../../text/tokens.js';

/** A word of a query, or a pair of Chinese characters, as it is looked for in folded text. */
export interface Term {
  /** What all its inflections start with. */
  stem: string;
  /** How many characters of the query it stands for. */
  adds: number;
  /** Also finds it where it was mistyped. */
  looselyIn(text: string): boolean;
}

/** Words that a good result need not repeat: grammar, and those that only say "take me to the site". */
const FILLER = new Set(
  `the and for with from that this what who whom whose which when where why how are was were does did can could should
   would will has have had not you your about into near www com org net http https official site website web homepage
   home page login log sign signin online app please find search open`.split(/\s+/),
);
const CHINESE_FILLER =
  /官方网站|官网|网站|首页|主页|入口|登录|网页版|是什么|为什么|什么|怎么样|怎么|如何|哪些|意思|[的了吗呢]/g;
const ENDING = /(?<=.{3})(?:ations?|ings?|ies|ied|est|ers?|es|ed|ly|[sey])$/;
/** Cutting a long word here lets `optimise` meet `optimization`, in any language. */
const MAX_STEM_LENGTH = 5;
const ALPHABETIC = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\d]+$/u;
/** Shorter words occur inside too many others to prove anything, and numbers are often left out of good results. */
const TELLING = /^(?!\d+$).{3}/;
/** Beyond this a query has said what it is about. */
const MAX_TERMS = 40;
const MAX_WORD_LENGTH = 24;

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
  let mistyped: RegExp | undefined;
  return {
    stem,
    adds: word.length,
    looselyIn(text) {
      if (text.includes(stem)) return true;
      mistyped ??= misspellings(word.slice(0, MAX_WORD_LENGTH));
      return word.length >= MAX_STEM_LENGTH && mistyped.test(text);
    },
  };
}

function pairTerm(pair: string): Term {
  return { stem: pair, adds: 1, looselyIn: (text) => text.includes(pair) };
}

function termsIn(piece: string): Term[] {
  return bigramTokens(foldText(piece).replace(CHINESE_FILLER, ' ')).flatMap((token) => {
    const word = token.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
    if (!ALPHABETIC.test(word)) return pairTerm(word);
    return TELLING.test(word) && !FILLER.has(word) ? wordTerm(word) : [];
  });
}

export function termsOf(query: string): { head: Term[]; rest: Term[] } {
  const { words, phrases } = parseOperators(query);
  const [firstWord = '', ...others] = [...phrases, ...words].join(' ').split(' ');
  return { head: termsIn(firstWord).slice(0, MAX_TERMS), rest: others.flatMap(termsIn).slice(0, MAX_TERMS) };
}
