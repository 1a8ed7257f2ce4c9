// Much that people search for can be read as a sum. In doubt it is none, and an `=` after it makes it one.

const DATE = /\b(?:\d{4}([-/])\d\d?\1\d\d?|\d\d?([-/])\d\d?\2\d{4})\b/;
const PAIR = /^([\d.,]+)( ?)([-/*x×]) ?([\d.,]+)$/;
/** 5:4, 4:3, 3:2, 16:10, 16:9, 2:1, 19.5:9, 20:9 and two kinds of 21:9. */
const SCREEN_SHAPES = [1.25, 1.333, 1.5, 1.6, 1.778, 2, 2.165, 2.222, 2.37, 2.389];
/** Two sayings, however they are spaced, and a private network's short form. */
const IDIOM = /^(?:24 ?\/ ?7|9 ?\/ ?11|(?:192\.168|172\.16|169\.254)\/\d+)$/;
const SCREEN_SIDES = [240, 8192] as const;

const isYear = (number: number): boolean => Number.isInteger(number) && number >= 1900 && number < 2100;

function isScreen(a: number, b: number): boolean {
  const [short, long] = [Math.min(a, b), Math.max(a, b)];
  const hasShape = SCREEN_SHAPES.some((shape) => Math.abs(long / short - shape) < 0.005);
  return hasShape && short >= SCREEN_SIDES[0] && long <= SCREEN_SIDES[1];
}

/** Not a day (`9/11`), a season (`2023/24`), a rating (`4.5/5`), a split (`80/20`) or a reading (`120/80`). */
function isDivision(a: number, b: number): boolean {
  if (a <= b || isYear(a) || a + b === 100) return false;
  if (a < 100) return !Number.isInteger(a) || (a > 31 && b <= 12 && a % b === 0);
  const isTyre = a < 400 && a % 10 === 5 && b % 5 === 0;
  return b < 20 || (a > 240 && b < 100 && !isTyre) || (a % b === 0 && a > 240) || (a > 1e4 && b < a / 10);
}

/** Not a range (`10 - 20`), a score (`3 - 1`) or a season (`2023 - 24`). */
const isSubtraction = (a: number, b: number): boolean =>
  a > b && !(a < 10 && Number.isInteger(a) && Number.isInteger(b)) && !(isYear(a) && (b <= 12 || b === (a + 1) % 100));

function isPairASum(a: number, sign: string, b: number, spaced: boolean): boolean {
  if (sign === '-') return spaced && isSubtraction(a, b);
  if (sign === '/') return spaced ? !isYear(a) && !isYear(b) : isDivision(a, b);
  if (sign === '*') return !isScreen(a, b);
  const isSize = isScreen(a, b) || (Math.min(a, b) >= 100 && a % 2 === 0 && b % 2 === 0);
  return !isSize && (spaced || sign === '×');
}

/** Whether an expression, in lower case and with its signs as typed, is more likely something else. */
export function looksLikeOther(text: string): boolean {
  if (IDIOM.test(text)) return true;
  const [, a = '', space, sign, b = ''] = PAIR.exec(text) ?? [];
  if (sign) return !isPairASum(Number(a.replaceAll(',', '')), sign, Number(b.replaceAll(',', '')), space === ' ');
  if (DATE.test(text) || /\dx|x\d/.test(text) || /^[\d. ]+(?:[x×][\d. ]+){2}$/.test(text)) return true;
  // `2024!` is an exclamation, `e-2` a visa and `10-20%` a range.
  if (/^\d{3,}!$|\be ?[-/]|^pi-|^[\d.]+%?-[\d.]+%$|^[\d.]+% - [\d.]+%$/.test(text)) return true;
  // Phone numbers, dates and line-ups have nothing but dashes and slashes. A sum has spaces, and both signs or brackets.
  if (/[^-/\d.,() ]/.test(text)) return false;
  const [first = 0, ...others] = text.split(' - ').map(Number);
  if (others.length > 1 && first > 31 && !isYear(first) && first > others.reduce((sum, one) => sum + one)) return false;
  const isGrouped = /\([^()]*\d ?[-/][^()]*\) ?\/|[-/] ?\([^()]*\d ?[-/]/.test(text);
  return !isGrouped && !(text.includes(' - ') && text.includes(' / '));
}
