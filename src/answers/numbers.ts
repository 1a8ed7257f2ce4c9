import Fraction from 'fraction.js';

/** `1,234.5`, `.5` or `2e-3`. A leading zero marks a date, a code or a phone number, and `1,5` could be two numbers. */
export const DECIMAL = String.raw`(?:(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d*|0)(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,2})?`;
export const CHINESE_NUMERAL = '[零一二两三四五六七八九十百千万亿]+(?:点[零一二三四五六七八九]+)?';

const CHINESE_DIGITS = '零一二三四五六七八九';
const PLACES: Record<string, number> = { 十: 10, 百: 100, 千: 1000 };
/** Each place at most once and in order, so that `三四`, which means three or four, is no number. */
const BELOW_TEN_THOUSAND = /^(?:(\d)千)?0?(?:([1-9])百)?0?(?:([1-9]?)十)?0?([1-9])?$/;
const MULTIPLIERS: Record<string, number> = {
  k: 1e3,
  thousand: 1e3,
  million: 1e6,
  billion: 1e9,
  百: 100,
  千: 1e3,
  万: 1e4,
  百万: 1e6,
  千万: 1e7,
  亿: 1e8,
};
const AMOUNT = new RegExp(
  `^(-|零下|负)?(?:(${DECIMAL}) ?(${Object.keys(MULTIPLIERS).join('|')})?|(${CHINESE_NUMERAL}))$`,
  'i',
);
const COMMON_FRACTION = /^(?:([1-9]\d?) )?([1-9]\d?)\/([1-9]\d?)$/;
/** As many digits as a line holds. A longer number is rounded. */
const MAX_EXACT_DIGITS = 21;
const PLAIN_RANGE = [1e-7, 1e21] as const;

export function decimalOf(text: string): Fraction {
  const [digits = '', exponent = '0'] = text.replaceAll(',', '').toLowerCase().split('e');
  const [whole, decimals = ''] = digits.split('.');
  const shift = Number(exponent) - decimals.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  const number = BigInt(whole + decimals);
  return shift < 0 ? new Fraction(number, scale) : new Fraction(number * scale, 1n);
}

/** Takes digits with the Chinese signs for places. NaN for what is no number. */
function wholeOf(text: string): number {
  for (const [sign, size] of [
    ['亿', 1e8],
    ['万', 1e4],
  ] as const) {
    const at = text.lastIndexOf(sign);
    if (at < 0) continue;
    const rest = text.slice(at + 1);
    // In speech `一万五` is 15,000.
    return at === 0
      ? Number.NaN
      : wholeOf(text.slice(0, at)) * size + wholeOf(rest) * (rest.length === 1 && rest !== '十' ? size / 10 : 1);
  }
  const match = BELOW_TEN_THOUSAND.exec(text);
  if (!match) return Number.NaN;
  const [, thousands = 0, hundreds = 0, tens = 0, ones = 0] = match;
  const lastPlace = (PLACES[text.at(-2) ?? ''] ?? 10) / 10;
  return (
    Number(thousands) * 1000 + Number(hundreds) * 100 + Number(tens === '' ? 1 : tens) * 10 + Number(ones) * lastPlace
  );
}

/** `三百二十五点五` as `325.5`. */
export function chineseToDigits(text: string): string | undefined {
  const inDigits = text
    .replaceAll('两', '二')
    .replace(/./g, (sign) => `${CHINESE_DIGITS.includes(sign) ? CHINESE_DIGITS.indexOf(sign) : sign}`);
  const [whole = '', decimals] = inDigits.split('点');
  const value = wholeOf(whole);
  return Number.isSafeInteger(value) ? `${value}${decimals ? `.${decimals}` : ''}` : undefined;
}

/** The number before a unit: `2.5`, `-40`, `1 1/2`, `3 million`, `5万`, `一百`, `a`. */
export function amountOf(text: string): Fraction | undefined {
  if (/^(?:an?|one)$/i.test(text)) return new Fraction(1);
  const [, whole = 0, above, below] = COMMON_FRACTION.exec(text) ?? [];
  if (above) return new Fraction(Number(above), Number(below)).add(Number(whole));
  const [, minus, decimal, multiplier = '', chinese] = AMOUNT.exec(text) ?? [];
  const digits = chinese ? chineseToDigits(chinese) : decimal;
  return digits
    ? decimalOf(digits)
        .mul(MULTIPLIERS[multiplier.toLowerCase()] ?? 1)
        .mul(minus ? -1 : 1)
    : undefined;
}

/** The number in full where it ends within `exactDigits`, and else rounded to `digits`. */
export function written(
  value: Fraction,
  digits: number,
  exactDigits = MAX_EXACT_DIGITS,
): { text: string; exact: boolean } {
  const places = `${value.d}`.length + MAX_EXACT_DIGITS;
  const scaled = value.n * 10n ** BigInt(places);
  const figures = `${scaled / value.d}`;
  const exact = scaled % value.d === 0n && figures.replace(/0+$/, '').length <= exactDigits;
  const decimal = `${value.s < 0 ? '-' : ''}${figures}e-${places}`;
  const size = Math.abs(Number(decimal));
  const isPlain = size === 0 || (size >= PLAIN_RANGE[0] && size < PLAIN_RANGE[1]);
  const wholeDigits = isPlain ? figures.length - places : 0;
  const format = new Intl.NumberFormat('en', {
    maximumSignificantDigits: exact ? exactDigits : Math.max(digits, wholeDigits),
    notation: isPlain ? 'standard' : 'scientific',
    useGrouping: false,
  });
  // A string keeps the digits that a double would lose.
  return { text: format.format(decimal as `${number}`).toLowerCase(), exact };
}
