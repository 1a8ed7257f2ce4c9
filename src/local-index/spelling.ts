// Makes one word of the ways in which people write it. All of this is stored, so a change needs a new format.
import { stemmer } from 'stemmer';
import { normalizeText } from '../text/normalize.js';

const NOT_ASCII = /[^\0-\x7f]/;
/** Latin and Greek. In other scripts a mark makes another letter: й is not и, and दाल is not दिल. */
const ACCENTED = /[\xc0-\u024f\u0370-\u03ff\u1e00-\u1fff]/g;
/** Accents, Hebrew points, and Arabic vowel marks and stretching: what writers may add or leave out. */
const OPTIONAL_MARKS =
  /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u0640\u064b-\u065f\u0670\u06d6-\u06ed\u093c]/g;
const PLAIN_LETTERS = new Map(
  `ßss œoe æae øo łl đd ðd þth ħh ıi ςσ ёе أا إا آا ٱا ىي یي ةه کك ँं`
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);
const ODD_LETTER = new RegExp([...PLAIN_LETTERS.keys()].join('|'), 'g');
/** Arabic, Persian, Devanagari and Thai digits. Each row starts where the last four bits are 0, or for Devanagari 6. */
const OTHER_DIGIT = /[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\u0e50-\u0e59]/g;
const digitOf = (digit: string): string => `${(digit.charCodeAt(0) & 15) - (digit >= '०' && digit <= '९' ? 6 : 0)}`;

/** Lower case, simplified characters, and no accent or mark that a searcher may leave out. */
export function plainSpelling(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return normalizeText(text)
    .replace(ACCENTED, (letter) => letter.normalize('NFD'))
    .replace(OPTIONAL_MARKS, '')
    .replace(ODD_LETTER, (letter) => PLAIN_LETTERS.get(letter) ?? letter)
    .replace(OTHER_DIGIT, digitOf);
}

const ENGLISH = /^[a-z]+$/;
/** The case endings of Russian nouns and adjectives, after a stem of three letters or more. */
const RUSSIAN_ENDING =
  /(?<=[а-я]{3})(?:и?[ая]м[и]?|и?[ая]х|[ое]го|[ое]му|[иы]ми|[иы][хм]|[ое][вм]|[аеиоуыья]?[аеийоуыьюя])$/;
/** The Arabic article, with the conjunction or preposition that is written onto it. */
const ARABIC_ARTICLE = /^و?(?:[بكف]?ال|لل)(?=.{3})/;
/** No language inflects a longer word, and a hash or a line of base 64 should cost no time. */
const MAX_STEMMED_LENGTH = 40;
const MAX_REMEMBERED = 200_000;

const stems = new Map<string, string>();

/** A word in plain spelling, without its inflection. */
export function stemOf(word: string): string {
  if (word.length > MAX_STEMMED_LENGTH) return word;
  let stem = stems.get(word);
  if (stem !== undefined) return stem;
  if (stems.size >= MAX_REMEMBERED) stems.clear();
  // A copy, since a slice would keep its whole page in memory.
  const own = Buffer.from(word).toString();
  stem = ENGLISH.test(own) ? stemmer(own) : own.replace(RUSSIAN_ENDING, '').replace(ARABIC_ARTICLE, '');
  stems.set(own, stem);
  return stem;
}
