import { evaluate } from './evaluate.js';
import { looksLikeOther } from './look-alikes.js';
import { CHINESE_NUMERAL, chineseToDigits, decimalOf, written } from './numbers.js';
import type { Question } from './question.js';

/** As on a pocket calculator, and well within what a double is sure of. */
const DIGITS = 10;
const NUMERALS = new RegExp(CHINESE_NUMERAL, 'g');
/** Words become signs that nothing but a sum is written with, so `9 divided by 11` is not taken for `9/11`. */
const WORDS: readonly (readonly [words: RegExp, sign: string])[] = [
  [/ ?(?:percent|per cent)\b/g, '%'],
  [/% of /g, '% · '],
  [/^ ?([\d.,]+) ?的 ?([\d.]+%)$/g, '$2 · $1'],
  [/\bplus\b|加上?/g, ' + '],
  [/\bminus\b|减去?/g, ' − '],
  [/\btimes\b|\bmultiplied by\b|乘以?/g, ' · '],
  [/\bdivided by\b|除以/g, ' ÷ '],
  [/ ?\*\* ?| to the power of /g, '^'],
  [/的 ?([\d.]+) ?次(?:方|幂)/g, '^$1'],
  [/ squared\b|的平方(?!根)/g, '^2'],
  [/ cubed\b|的立方(?!根)/g, '^3'],
  [/^ ?([\d.,]+) ?(?:的平方根|开根号|开平方)$/g, 'sqrt $1'],
  [/(?:the )?square root of |根号|√/g, 'sqrt '],
  [/ factorial$|的阶乘/g, '!'],
  [/(\d)π/g, '$1·pi'],
  [/π/g, 'pi'],
  // Only before a sum: `12(3)` cites an issue. And people disagree on `6/2(1+2)`.
  [/(?<=^[^/÷a-z]*[\d)])(?=\([\d. ]+[+*][^()]*\))/g, '·'],
];
const OPERATION = /[\d)%!ie] ?(?:[-+*/^]|mod\b)|[a-z]\d*\(|sqrt|[\d)]!/;
/** A degree sign outside an angle's function is a temperature or a place. */
const STRAY_DEGREES = /(?<!(?:sin|cos|tan)\(-?[\d.]+ ?)(?:°|deg)/;
const BARE_ANGLE = /(?:sin|cos|tan)\((?![^)]*(?:°|deg|pi))/;

/** Unless it is asked as a sum, `一加8` is a phone. The space keeps `3千` from becoming one number. */
function inDigits({ text, ordered }: Question): string {
  const shares = text
    .replace(/百分之([^的加减乘除]+)/g, '$1%')
    .replace(
      /(?<![\d.,])([1-9]\d*(?:\.\d+)?)([万亿])(?![\d千百十])/g,
      (_, count, sign) => written(decimalOf(count).mul(sign === '万' ? 1e4 : 1e8), DIGITS).text,
    );
  const mayConvert = ordered || !text.startsWith('一加');
  return mayConvert ? shares.replace(NUMERALS, (numeral) => ` ${chineseToDigits(numeral) ?? '?'}`) : shares;
}

export function answerSum(question: Question): string | undefined {
  const typed = WORDS.reduce((text, [words, sign]) => text.replace(words, sign), inDigits(question).toLowerCase())
    .replace(/ +/g, ' ')
    .trim();
  if (!/\d/.test(typed) || STRAY_DEGREES.test(typed) || (!question.ordered && looksLikeOther(typed))) return undefined;
  const expression = typed
    .replace(/[·×]|(?<![a-z])x(?![a-z])/g, '*')
    .replaceAll('÷', '/')
    .replaceAll('−', '-');
  const result = OPERATION.test(expression.replace(/\de[+-]?\d/g, '0')) && evaluate(expression);
  if (!result) return undefined;
  const { text, exact } = written(result.value, DIGITS, result.rounded ? DIGITS : undefined);
  const shown = typed.replaceAll('·', '×').replaceAll('−', '-');
  return `${shown} ${exact ? '=' : '≈'} ${text}${BARE_ANGLE.test(typed) ? ' (radians)' : ''}`;
}
