// Pages that stand in for a document: errors, walls and stubs. Two of them look alike whatever they stand in for.
import { createHash } from 'node:crypto';
import { normalizeText } from '../text/normalize.js';
import { characterTokens } from '../text/tokens.js';
import { countDifferentWords, countWords, type Page, titleParts, wholeText } from './page-tokens.js';

/** About one sentence. Below it, a shared byline or menu outweighs what a page says. */
const MIN_WORDS = 20;
/** A short sentence. Below it even the same words, such as "Coming soon", do not make one document. */
const MIN_EXACT_WORDS = 8;
/** A notice with a site's menu and footer fits in this. A longer page that uses its words is about errors. */
const MAX_WORDS = { inText: 150, inTitle: 500 };
/** Twice the average in UTF-8, for English and Chinese alike. It only saves counting the words of long pages. */
const MAX_WORD_BYTES = 12;

const GONE = `(?:not (?:be )?found|can(?:not|.t) be found|could(?: not|n.t) be found|does(?: not|n.t) exist|no longer (?:exists|available)|(?:is )?(?:unavailable|not available)|(?:been|was) (?:removed|deleted|moved))`;
const NOTICES = [
  String.raw`\b(?:page|file|url|article|content|resource|document|video|post|story)\b[^.!?\n]{0,50}? ${GONE}`,
  String.raw`(?:can(?:not|.t)|could(?: not|n.t)|unable to) (?:seem to )?find (?:the|that|this|what you)\b[^.!?\n]{0,20}?(?:page|looking)`,
  String.raw`\b(?:error|http|status)(?: code)?:? [45]\d\d\b|\b[45]\d\d\W{1,3}(?:error|not found|forbidden|unauthorized|gone)`,
  'access (?:is )?denied|permission to (?:access|view)|internal server error|bad gateway|gateway time-?out',
  '(?:service|temporarily) unavailable|too many requests|(?:down for|under|undergoing)(?: scheduled)? maintenance',
  'under construction|domain (?:name )?(?:is|may be) for sale|account has been suspended',
  '(?:enable|turn on|requires) (?:javascript|cookies)|javascript (?:is|must be) (?:disabled|required|enabled)',
  'checking your browser|(?:you are|you.re) (?:a |not a )?(?:human|robot)|unusual traffic',
  '(?:complete|solve) the (?:following )?(?:security check|challenge|captcha)|no results (?:were )?(?:found|for)',
  '(?:log ?in|sign in|subscribe) to (?:continue|view|read)',
  '(?:页面|网页|文章|内容|文件|视频|资源)[^。!?\n]{0,12}?(?:不存在|未找到|找不到|没有找到|删除|丢失|走丢|失效|无法(?:访问|显示|查看))',
  '(?:找不到|未找到|没有找到|无法找到)[^。!?\n]{0,10}?(?:页面|网页|文件)|[45]\\d\\d ?错误|服务器(?:内部)?(?:错误|繁忙)',
  '访问(?:被拒绝|受限|过于频繁)|(?:禁止|拒绝|无权)访问|(?:安全|人机)验证|(?:输入|出现|此)验证码|访问异常|(?:网站|系统)(?:正在)?(?:维护|升级|建设)中',
  '(?:启用|开启) ?javascript|请先?登录后',
].join('|');
const NOTICE = new RegExp(NOTICES);
/** Footers say this too, so it counts only in a title. */
const CONSENT =
  'before you continue(?: to \\w+)?|your privacy choices|we (?:value|care about) your privacy|cookie consent';
const GAP = String.raw`[^\p{L}\p{N}]*`;
/** A part of a title that is nothing but the notice. */
const NOTICE_TITLE = new RegExp(
  String.raw`^(?:oops|sorry|抱歉)?${GAP}(?:[45]0\d${GAP})?(?:40[34]|error|not found|forbidden|just a moment|attention required|出错了|${CONSENT}|${NOTICES})${GAP}$`,
  'u',
);

/** Whether the page is an error, a login wall, a bot check or the like. */
export function isNotice(page: Page): boolean {
  const text = wholeText(page);
  const mayFit = (words: number): boolean => Buffer.byteLength(text) <= words * MAX_WORD_BYTES;
  const fits = (words: number): boolean => countWords(characterTokens(text)) <= words;
  if (mayFit(MAX_WORDS.inTitle) && titleParts(page).some((part) => NOTICE_TITLE.test(normalizeText(part))))
    return fits(MAX_WORDS.inTitle);
  return mayFit(MAX_WORDS.inText) && NOTICE.test(normalizeText(text)) && fits(MAX_WORDS.inText);
}

/** Words count once, so that "loading" said forty times is still a stub. */
function isShort({ paragraphs }: Page): boolean {
  const hasEnough = (text: string): boolean => countDifferentWords(characterTokens(text)) >= MIN_WORDS;
  const body = paragraphs.join('\n');
  return !hasEnough(body.slice(0, MIN_WORDS * MAX_WORD_BYTES)) && !hasEnough(body);
}

/** Whether likeness to this page would say anything about the document behind it. */
export const canBeJudged = (page: Page): boolean => !isShort(page) && !isNotice(page);

/** What a page that the method cannot judge must share with another: every word. The service stores it. */
export function exactKey(page: Page): string | undefined {
  if (isNotice(page) || countDifferentWords(page.paragraphs.flatMap(characterTokens)) < MIN_EXACT_WORDS) return;
  return createHash('sha256')
    .update(characterTokens(wholeText(page)).join(' '))
    .digest('base64');
}
