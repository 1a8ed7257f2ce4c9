import { normalizeText } from '../../text/normalize.js';
import type { CleanHit } from '../clean-hit.js';
import { dateInUrl } from '../dates.js';
import type { Title } from '../title.js';
import { type Place, seriesOf } from '../url/place.js';
import { THREAD } from '../url/schemes.js';

/** What tells a hit from its look-alikes. */
export interface Marks {
  /** The numbers of the title's topic, in digits. */
  numbers: string[];
  /** The part or page that the title names, unless it is the first. */
  part: string;
  /** A thread, or a reply to another text. */
  isDiscussion: boolean;
  /** On a Chinese bulletin board, where a thread is as often a reprint as a discussion. */
  isOnBoard: boolean;
  /** A dated address without its digits: `/briefing/2024-05-13` and `/briefing/2024-05-14` share one. */
  column: string | undefined;
  /** `/3.11/os` and `/3.12/os` are two editions of one series. */
  series: string | undefined;
  edition: string | undefined;
}

const NUMBER_WORDS = [
  'one first i 一 上',
  'two second ii 二',
  'three third iii 三',
  'four fourth iv 四',
  'five fifth v 五',
  'six sixth vi 六',
  'seven seventh vii 七',
  'eight eighth viii 八',
  'nine ninth ix 九',
  'ten tenth x 十',
];
const DIGITS = new Map(NUMBER_WORDS.flatMap((words, at) => words.split(' ').map((word) => [word, String(at + 1)])));
const IN_WORDS = [...DIGITS.keys()].filter((word) => /\w/.test(word)).join('|');
const IN_CHINESE = '[一二三四五六七八九十百]+';

const PART = new RegExp(
  [
    String.raw`\b(?:part|pt|page|chapter|episode|ep|season|volume|vol|lesson)\.? ?(\d+|(?:${IN_WORDS})\b)`,
    String.raw`第 ?(\d+|${IN_CHINESE}) ?[章节部集期页季篇卷课讲回版]`,
    String.raw`\b(\d\d?|${IN_WORDS})(?:st|nd|rd|th)? edition|\b(continued)\)?(?:$| [-|])`,
    String.raw`[([【](\d\d?|${IN_CHINESE}|[上中下续])(?:[篇集]|/\d+| of \d+)?[)\]】]`,
    `之(${IN_CHINESE})(?:$|[ :_-])`,
    '([上中下])[篇集册]',
    String.raw`#(\d\d?)(?:$|[ :])`,
  ].join('|'),
  'g',
);
const NUMBER = new RegExp(
  [
    String.raw`\d+(?:\.\d+)*`,
    String.raw`\b(?:ii|iii|iv|vi|vii|viii)\b`,
    String.raw`\b(?:${IN_WORDS})(?=[ -](?:edition|quarter|half|generation|round))`,
    String.raw`\b(?:january|february|march|april|june|july|august|september|october|november|december)\b`,
    `(?<=第)${IN_CHINESE}|${IN_CHINESE}(?=季度|月份|年级)|[上下](?=半年)`,
  ].join('|'),
  'g',
);
const DISCUSSION_TITLE =
  /: r\/\w|[-|] (?:reddit|hacker news|lobsters|quora|v2ex|discussions?|comments|[\w ]{0,30}forums?)$|^(?:re|discussion|thread):|^(?:comments?|reply|response) (?:on|to)\b|如何(?:看待|评价)|读后感|百度贴吧/;
const REPLY_COUNT = /^(?:\d+ (?:votes|points), )?\d+ (?:comments|replies)\b|^\d+ points by /;

const inDigits = (number: string): string => DIGITS.get(number) ?? number.replace(/^0+(?=\d)/, '');

function partsIn(title: string): string[] {
  if (title.search(PART) < 0) return [];
  return [...title.matchAll(PART)].map((found) => inDigits(found.slice(1).join('')));
}

export function readMarks(hit: CleanHit, title: Title, place: Place | undefined): Marks {
  const whole = normalizeText(title.written);
  const topic = normalizeText(title.topic).replace(/(?<=\d),(?=\d{3})/g, '');
  // The number before an ellipsis may be the start of a longer one.
  const numbers = (title.isCut ? topic.replace(/\d+$/, '') : topic).match(NUMBER) ?? [];
  const parts = partsIn(whole);
  return {
    numbers: [...numbers.map(inDigits), ...parts],
    part: parts.filter((part) => part !== '1').join(' '),
    isDiscussion: DISCUSSION_TITLE.test(whole) || THREAD.test(hit.address.bare) || REPLY_COUNT.test(hit.summary),
    isOnBoard: hit.address.bare.startsWith('bbs.') || whole.endsWith('论坛'),
    column: place && dateInUrl(hit) && hit.address.bare.replace(/\d+/g, ''),
    series: undefined,
    edition: undefined,
    ...(place && seriesOf(place)),
  };
}
