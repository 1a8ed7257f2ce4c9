import { hasHan } from '../text/han.js';
import { ONE, type Quantity, quantityOf, readings } from './conversion.js';
import { amountOf } from './numbers.js';
import { readQuestion } from './question.js';

/** The currencies that the European Central Bank quotes or once quoted. English plurals in `s` follow by rule. */
const NAMES = {
  EUR: '€,euro,欧元',
  USD: '$,us$,dollar,us dollar,american dollar,buck,美元,美金,美刀',
  CNY: 'cn¥,rmb,yuan,renminbi,chinese yuan,人民币,元,块,块钱,元人民币,块人民币',
  JPY: 'jp¥,円,yen,japanese yen,日元,日币',
  GBP: '£,pound,british pound,pound sterling,pounds sterling,sterling,英镑',
  HKD: 'hk$,hong kong dollar,hk dollar,港币,港元',
  AUD: 'a$,au$,australian dollar,澳元,澳币,澳大利亚元',
  CAD: 'c$,ca$,canadian dollar,加元,加币,加拿大元',
  NZD: 'nz$,new zealand dollar,nz dollar,新西兰元,纽币,纽元',
  SGD: 's$,singapore dollar,新加坡元,新元,新币',
  CHF: 'franc,swiss franc,瑞士法郎,瑞郎',
  KRW: '₩,won,korean won,south korean won,韩元,韩币',
  INR: '₹,rupee,indian rupee,印度卢比,卢比',
  THB: '฿,baht,thai baht,泰铢',
  MYR: 'ringgit,malaysian ringgit,林吉特,马币,令吉',
  IDR: 'rupiah,indonesian rupiah,印尼盾,印尼卢比',
  PHP: '₱,philippine peso,菲律宾比索',
  MXN: 'mx$,mexican peso,墨西哥比索',
  BRL: 'r$,reais,brazilian real,巴西雷亚尔,雷亚尔',
  ZAR: 'rand,south african rand,南非兰特,兰特',
  TRY: '₺,lira,turkish lira,土耳其里拉,里拉',
  ILS: '₪,shekel,israeli shekel,谢克尔',
  SEK: 'swedish krona,swedish kronor,瑞典克朗',
  NOK: 'norwegian krone,norwegian kroner,挪威克朗',
  DKK: 'danish krone,danish kroner,丹麦克朗',
  ISK: 'icelandic krona,冰岛克朗',
  CZK: 'kč,koruna,czech koruna,捷克克朗',
  PLN: 'zł,zloty,złoty,polish zloty,兹罗提',
  HUF: 'forint,hungarian forint,福林',
  RON: 'romanian leu,罗马尼亚列伊',
  BGN: 'bulgarian lev,保加利亚列弗',
  HRK: 'kuna,croatian kuna,克罗地亚库纳',
  RUB: '₽,ruble,rouble,russian ruble,卢布',
};
const CODES = new Map(
  Object.entries(NAMES).flatMap(([code, names]) =>
    [code.toLowerCase(), ...names.split(',')].map((name) => [name, code] as const),
  ),
);
const RATE_WORDS = /^(?:今日|今天)|(?: exchange rate| rate|的?汇率)?(?: today)?$/gi;
/** `usd eur`, `100 usd/cny`. Two codes alone can be words, as in `try php`, so one must be a major currency. */
const CODE_PAIR = /^(.*\b[a-z]{3}|[\d.,]+[a-z]{3})[ /]([a-z]{3})$/i;
const MAJOR = /usd|eur|gbp|jpy|cny|rmb/i;
const SIGN_FIRST = /^([^\d.]+?) ?([\d.].*)$/;

export interface Exchange {
  amount: number;
  from: string;
  to: string;
}

/** The exchange that a query asks for: `100 usd to eur`, `£20 in yen`, `100美元等于多少人民币`, `日元汇率`. */
export function readExchange(typed: string): Exchange | undefined {
  const asked = readQuestion(typed)?.text;
  if (!asked) return undefined;
  const text = asked.replace(RATE_WORDS, '');
  const spelt = MAJOR.test(text) ? text.replace(CODE_PAIR, '$1 to $2') : text;
  // Yuan and yen share a sign. The other currency tells which is meant, or else the language.
  const isYuan = hasHan(text) ? !/人民币/.test(text) : /yen|jpy/i.test(text);
  const codeOf = (name: string): string | undefined =>
    name === '¥'
      ? isYuan
        ? 'CNY'
        : 'JPY'
      : (CODES.get(name.toLowerCase()) ?? CODES.get(name.toLowerCase().replace(/(?<=[a-z]{3})s$/, '')));

  function moneyOf(source: string): Quantity<string> | undefined {
    const [, sign = '', rest = ''] = SIGN_FIRST.exec(source) ?? [];
    const unit = codeOf(sign);
    if (!unit) return quantityOf(source, codeOf);
    const amount = amountOf(rest);
    // In `$100 CAD` the name says which dollar.
    return amount ? { amount, unit } : quantityOf(rest, codeOf);
  }

  const inYuan = asked.endsWith('汇率') ? [{ source: text, to: 'CNY' }] : [];
  for (const { source, to } of [...readings(spelt, codeOf), ...inYuan]) {
    const money = moneyOf(source);
    const amount = (money?.amount ?? ONE).valueOf();
    if (money && money.unit !== to && amount > 0 && amount < 1e15) return { amount, from: money.unit, to };
  }
  return undefined;
}
