/** Longer than any sum or conversion that people type. It bounds all the work on one. */
const MAX_LENGTH = 200;
const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+/g;
/** Signs that the compatibility form would turn into digits: `1½` must not become `11/2`, nor `①` a 1. */
const NUMBER_LIKE = /\p{No}/u;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/g;
const TRADITIONAL = '於計減換轉兌為幾萬億兩點負號開根餘請問當幣圓歐鎊韓臺匯盧紐蘭華攝釐噸畝頃鐘時週節碼侖個價錢';
const SIMPLIFIED = '于计减换转兑为几万亿两点负号开根余请问当币元欧镑韩台汇卢纽兰华摄厘吨亩顷钟时周节码仑个价钱';
const ORDER = /^(?:(?:calculate|calc|compute|evaluate)\b:?|计算:?|算一下|=)|(?:=|equals|等于)(?:多少|几)?$/gi;
const QUESTION = /^(?:(?:what is|what's|whats|how much is|how much are|convert)\b|请问)|(?:是|得|为)(?:多少|几)$/gi;

export interface Question {
  /** Without the words around it, in half-width and simplified characters. */
  text: string;
  /** The words around it say that it is a sum. `what is` does not, as in `what is 9/11`. */
  ordered: boolean;
}

export function readQuestion(typed: string): Question | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  const spelt = typed
    .replace(SUPERSCRIPTS, (power) => `^${power.normalize('NFKC')}`)
    .replace(VULGAR_FRACTION, (sign) => ` ${sign.normalize('NFKC').replace('⁄', '/')}`);
  if (NUMBER_LIKE.test(spelt)) return undefined;
  const plain = spelt
    .normalize('NFKC')
    .replace(/\p{Script=Han}/gu, (sign) => SIMPLIFIED[TRADITIONAL.indexOf(sign)] ?? sign)
    .replaceAll('−', '-')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .replace(/[?。 ]+$/, '')
    .trim();
  const asked = plain.replace(QUESTION, '').trim();
  const text = asked.replace(ORDER, '').trim();
  return { text, ordered: text !== asked };
}
