import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readExchange } from '../../src/answers/currencies.js';
import { calculate } from '../../src/answers/index.js';
import { hasShared, sharedPath } from '../helpers/shared.js';

const rows = (text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((row) => row.split(/\s+\|\s+/));
const textOf = (query) => calculate(query)?.text;

test.each(
  rows(`
  2+2 | 2+2 = 4
  12 * (3 + 4) | 12 * (3 + 4) = 84
  0.1+0.2-0.3 | 0.1+0.2-0.3 = 0
  100 - 37 | 100 - 37 = 63
  2025 - 1987 | 2025 - 1987 = 38
  100 - 20 - 3 | 100 - 20 - 3 = 77
  2(3+4) | 2×(3+4) = 14
  1.5万*12 | 15000*12 = 180000
  二的十次方 | 2^10 = 1024
  1 year in hours | 1 common year = 8760 h
  100/8 | 100/8 = 12.5
  1 / 3 | 1 / 3 ≈ 0.3333333333
  (10-4)/3 | (10-4)/3 = 2
  9/11= | 9/11 ≈ 0.8181818182
  calculate 1920x1080 | 1920x1080 = 2073600
  6 x 7 | 6 x 7 = 42
  1,234*5678 | 1,234*5678 = 7006652
  -2^2 | -2^2 = -4
  2^3^2 | 2^3^2 = 512
  2**-2 | 2^-2 = 0.25
  2^64 | 2^64 = 18446744073709551616
  2^100 | 2^100 ≈ 1.2676506e30
  9007199254740993+2 | 9007199254740993+2 = 9007199254740995
  1000*1.05^360 | 1000*1.05^360 ≈ 42476396409
  3²+4² | 3^2+4^2 = 25
  5! | 5! = 120
  -7 mod 3 | -7 mod 3 = 2
  sqrt(144) | sqrt(144) = 12
  square root of 2 | sqrt 2 ≈ 1.414213562
  log2(1024) | log2(1024) = 10
  sin(30°) | sin(30°) = 0.5
  sin(30) | sin(30) ≈ -0.9880316241 (radians)
  2*pi | 2*pi ≈ 6.283185307
  what is 15% of 80? | 15% × 80 = 12
  200 + 10% | 200 + 10% = 220
  9 divided by 12 | 9 ÷ 12 = 0.75
  3 minus 5 | 3 - 5 = -2
  （１＋２）×３ | (1+2)×3 = 9
  １２÷４＝？ | 12÷4 = 3
  3乘以7等于多少 | 3 × 7 = 21
  一加一等于几 | 1 + 1 = 2
  一百五加一万零五 | 150 + 10005 = 10155
  2的10次方是多少 | 2^10 = 1024
  200的百分之十五 | 15% × 200 = 30
  計算 10減3 | 10 - 3 = 7
  根号16 | sqrt 16 = 4
  10 km to miles | 10 km ≈ 6.21371 mi
  12 in in cm | 12 in = 30.48 cm
  convert 2.5kg to lbs | 2.5 kg ≈ 5.51156 lb
  how many feet are in a mile? | 1 mi = 5280 ft
  kg to pounds | 1 kg ≈ 2.20462 lb
  -40 c to f | -40 °C = -40 °F
  100 degrees Fahrenheit in Celsius | 100 °F ≈ 37.7778 °C
  ３７℃ to ℉ | 37 °C = 98.6 °F
  5'10" to cm | 70 in = 177.8 cm
  1½ cups to ml | 1.5 US cup = 354.88235475 mL
  8 oz to ml | 8 US fl oz = 236.5882365 mL
  8 oz to grams | 8 oz = 226.796185 g
  1 GiB in MB | 1 GiB = 1073.741824 MB
  100 m² to sq ft | 100 m² ≈ 1076.39 ft²
  60 mph to km/h | 60 mph = 96.56064 km/h
  3 litres in gallons | 3 L ≈ 0.792516 US gal
  5公里等于多少英里 | 5 公里 ≈ 3.10686 英里
  一斤是多少克 | 1 斤 = 500 克
  5千克多少斤 | 5 千克 = 10 斤
  两个小时有多少分钟 | 2 小时 = 120 分钟
  华氏100度是多少摄氏度 | 100 华氏度 ≈ 37.7778 摄氏度
  3畝換算成平方米 | 3 亩 = 2000 平方米
`),
)('%s gives %s', (query, answer) => {
  expect(textOf(query)).toBe(answer);
});

test.each(
  rows(`
  2024-12-25 | 12/25/2024 | 25.12.2024 | 2024/5 | 12/2024 | 2024-05 | 2024 - 12 - 25 | 2024-12-25+1 | 12/25 | 2023/24
  1.2.3 | 3.11 | 1.0.0+1 | 3.10-3.12 | v1+2 | 10.0.0.0/8 | 802.11 | 2.4/5 | 5.15.0-91 | ^1.2 | 1e-3 | 1e+5
  555-1234 | 800-555-1234 | (555) 123-4567 | (555)-123-4567 | +1-800-555-1234 | +86 138 1234 5678 | 010-12345678
  +44 (0)20 7946 0000 | 800 - 555 - 1234 | 978-3-16-148410-0 | 3-1 | 3 - 1 | 3:1 | 102-98 | 4-4-2 | 10-20 | 10 - 20
  1939-1945 | 1939–1945 | 2023 - 24 | 10-20% | 1920x1080 | 1920 x 1080 | 1920×1080 | 1920*1080 | 1366*768 | 4x4 | 0x10
  55 x 40 x 20 | 24/7 | 24/7/365 | 9/11 | what is 9/11 | ９／１１ | 7-11 | 50/50 | 80/20 | 20/20 | 120/80 | 205/55 | 4.5/5
  42 | -5 | (5) | 100% | 18+ | 5* | pi | e | e-2 | pi-3 | c++ 20 | log4j | log4 | blink-182 | covid-19 | f-16 | 一加8 | 一加13
  24 / 7 | 192.168/16 | 245/45 | 12(3) | 401(k) | 6/2(1+2) | 3千+1 | 1万5+1 | 25 - 12 - 11
  catch 22 | 2024! | 1+1 bar | 7 plus | 3 times | 30°+5 | 三四 | 十一 | 九一八 | 五四 | ①+② | 1,5+2 | iphone 15 plus 256
  1/0 | 1 / 0 | 0^0 | sqrt(-1) | ln(0) | tan(90°) | 9^9^9^9 | 99999! | 2^-99999 | 1.5! | (1+2 | sqrt(2)^2-2 | constructor(1)
  5 kg to km | 5g to 4g | c to f | 1 in a million | 9 to 5 | 100 Mb to MB | -500 c to f | 100 usd to eur | 80 days in europe
`).flat(),
)('%s has no answer', (query) => {
  expect(textOf(query)).toBeUndefined();
});

test.each(
  rows(`
  100 usd to eur | 100 USD EUR
  $1,250.50 in euros | 1250.5 USD EUR
  convert 20£ to ¥ | 20 GBP JPY
  ¥500 to yen | 500 CNY JPY
  $100 CAD to USD | 100 CAD USD
  HK$ 2k in pounds | 2000 HKD GBP
  EUR/USD | 1 EUR USD
  50 chf eur | 50 CHF EUR
  euro to dollar exchange rate | 1 EUR USD
  how many yen in a dollar | 1 USD JPY
  １００美元等于多少人民币？ | 100 USD CNY
  5万日元是多少元 | 50000 JPY CNY
  一百歐元兌換港幣 | 100 EUR HKD
  美元兑日元汇率 | 1 USD JPY
  100美元 人民币 | 100 USD CNY
  英镑汇率 | 1 GBP CNY
`),
)('%s is the exchange %s', (query, expected) => {
  const { amount, from, to } = readExchange(query);
  expect(`${amount} ${from} ${to}`).toBe(expected);
});

test.each([
  'try php',
  'euro 2024',
  '100 usd',
  '5 pounds to kg',
  'usd to usd',
  'dollar general',
  '人民币汇率',
  '100 usd to btc',
])('%s is no exchange', (query) => expect(readExchange(query)).toBeUndefined());

test('agrees with JavaScript on whole numbers', () => {
  const { sum } = fc.letrec((tie) => ({
    sum: fc.oneof(
      { maxDepth: 3 },
      fc.nat(99).map((value) => [`${value}`, value]),
      fc
        .tuple(tie('sum'), fc.constantFrom('+', '-', '*'), tie('sum'))
        .map(([[a, x], sign, [b, y]]) => [`(${a}${sign}${b})`, { '+': x + y, '-': x - y, '*': x * y }[sign]]),
    ),
  }));
  fc.assert(
    fc.property(sum, ([text, value]) => textOf(`${text}+1=`) === `${text}+1 = ${value + 1}`),
    { seed: 14, numRuns: 300 },
  );
});

test('never throws, and never gives what is no number', () => {
  const pieces =
    `0 1 9 99 .5 1e99 1e-99 + - * / ^ ( ) ! % mod sqrt ln( exp( tan( pi e = 万 十 零 点 加 km mi $ usd eur °`.split(
      ' ',
    );
  const query = fc.array(fc.constantFrom(...pieces, ' ', ' to '), { maxLength: 7 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(
      query,
      (text) =>
        !/NaN|∞|infinity|undefined/i.test(
          `${textOf(text) ?? ''}${textOf(`2^${text}=`) ?? ''}${readExchange(text)?.amount ?? ''}`,
        ),
    ),
    { seed: 14, numRuns: 4000 },
  );
  expect(textOf(`${'('.repeat(5000)}1+1${')'.repeat(5000)}`)).toBeUndefined();
});

test.skipIf(!hasShared('lists'))('no saved query has an answer', () => {
  const lines = ['en', 'en2', 'zh', 'world'].flatMap((name) =>
    readFileSync(sharedPath(`lists/${name}.jsonl`), 'utf8')
      .trim()
      .split('\n'),
  );
  const queries = lines.map((line) => JSON.parse(line).query).filter(Boolean);
  expect(queries.length).toBeGreaterThan(200);
  expect(queries.filter((query) => calculate(query) ?? readExchange(query))).toEqual([]);
});
