/** What engines, consent walls, paywalls, footers and fresh installations say in place of a page's own text. */
const STOCK_PHRASES = [
  'no (?:information|description|snippet|preview) (?:is )?available',
  'description (?:here|for this result)',
  'cannot provide a description',
  String.raw`robots\.txt`,
  'uses? (?:of )?cookies|(?:accept|allow|manage|disable|enable) (?:all )?cookies|cookie (?:policy|settings)',
  'enable javascript|javascript (?:is|must be|seems to be|appears to be) (?:not|dis|en|req|turned)|turn on javascript',
  'your browser (?:is|does|doesn|before)|(?:update|upgrade) your browser|supported browser',
  'access denied|verify(?:ing)? (?:that )?you are|not a robot|unusual traffic|security (?:service|of your connection)',
  'page (?:you (?:are looking for|requested)|not found|could not be found)',
  '(?:sign|log) (?:in|up) (?:or|to|for)|create an? (?:free )?account',
  'subscribe (?:to|now|today|for)|already a (?:subscriber|member)',
  'by (?:continuing|clicking|signing|using this)',
  'privacy policy|terms (?:of (?:use|service)|and conditions)|all rights reserved',
  'affiliate (?:links?|commission)|earn (?:a |an )?(?:small )?commission|informational purposes',
  'forward-looking statements|views expressed|substitute for (?:professional|medical)',
  'free (?:shipping|delivery)|money-back guarantee|add to (?:cart|basket)|domain (?:name )?(?:is|may be) for sale',
  'if you (?:can )?(?:see|read) this page|this is your first post|edit or delete it|lorem ipsum',
  'not available in your|try again later|(?:under|down for) (?:\\w+ )?(?:maintenance|construction)',
  'enjoy the videos and music you love',
  'from wikipedia, the free',
  '(?:没有|无法提供|暂无).{0,6}(?:信息|描述|简介|说明)|网站不允许',
  '版权(?:所有|归|声明)|(?:免责|特别)声明|信息存储|如有侵权|不代表.{0,8}(?:观点|立场)|未经.{0,6}(?:授权|许可)|转载请|仅供参考|不构成.{0,4}建议',
  '为您提供|请(?:先)?登录|(?:启用|开启) ?javascript|浏览器版本|隐私政策|扫码|扫描二维码|页面不存在|网站.{0,6}(?:维护|建设)中|请稍后再',
];
const STOCK = new RegExp(STOCK_PHRASES.join('|'), 'i');
/** The titles of error and challenge pages, as title keys. */
const STOCK_TITLE =
  /^(?:error)?(?:[45]\d\d)?(?:justamoment|attentionrequired|accessdenied|forbidden|(?:page)?notfound|error|redirecting|loading|安全验证|页面不存在)$/;
const SENTENCE_END = /(?<=[.!?] |[。！？!?])/;

export const isStockText = (text: string): boolean => STOCK.test(text);

export const isStockTitle = (key: string): boolean => STOCK_TITLE.test(key);

/** The text without the sentences that are stock. */
export function withoutStockText(text: string): string {
  if (!isStockText(text)) return text;
  return text
    .split(SENTENCE_END)
    .filter((sentence) => !isStockText(sentence))
    .join('');
}
