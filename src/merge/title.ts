import { normalizeText } from '../text/normalize.js';
import { lengthInWords, tokensOf } from '../text/words.js';

/** A title, parted into what it is about and where it is from. */
export interface Title {
  /** The whole title, as far as it is read. */
  written: string;
  /** The title without its source, as written. */
  topic: string;
  /** The topic's normalised tokens. */
  tokens: string[];
  /** Those tokens joined, so that spacing and punctuation do not count. */
  key: string;
  /** The key of the whole title. */
  wholeKey: string;
  /** The key of its first piece. */
  headKey: string;
  /** The keys of the stripped pieces that plainly name a site. */
  sources: string[];
  /** The keys of the other stripped pieces: a section or an author, but perhaps a part of the topic. */
  asides: string[];
  /** It has more than one piece, whether or not the last could be stripped. */
  hasSuffix: boolean;
  /** The topic ends in an ellipsis. */
  isCut: boolean;
}

/** A hyphen or an underscore parts a title only beside a space or Chinese: `COVID-19` and `size_t` stay whole. */
const SEPARATOR =
  /( (?:[-–—_·•»]{1,2}|::|:(?= r\/)) | ?[|｜丨] ?|(?<=[\u3400-\u9fff）】》」？！…]|\.\.\.) ?[-–—_]+ ?| ?[-–—_]+ ?(?=[\u3400-\u9fff])|[-_](?=[A-Za-z\d]+[\u3400-\u9fff]{0,3}(?:博客|网|社区)))/;
const ELLIPSIS = / ?(?:\.{3}|…)$/;
/** A list's numbering, and the labels that editors and engines put before a title without changing its subject. */
const LABEL =
  /^(?:\d\d?\. (?=\D)|[[(](?:pdf|doc|\d{4}\.\d{4,5}(?:v\d+)?)[\])] ?|(?:breaking|exclusive|opinion|analysis|explainer|watch)(?:: |-| \| )|view of |update \d-|[【[]?[\u3400-\u9fff]{0,4}(?:干货|重磅|收藏|视频|组图|原创|转载|独家|快讯|深度|观察|动态|关注|聚焦) ?[】\]丨|｜] ?)(?=.{6})/i;
/** What Chinese blog sites append to say whether a post is original. */
const BADGE = /(?<=.{4}) ?(?:原创|转载|[(（](?:组?图|转载?)[)）]|\.(?:docx?|pdf|pptx?))$/;
/** What GitHub puts after the title of an issue. */
const ISSUE_SUFFIX = / · (?:Issue|Pull Request|Discussion) #\d+.*/;
const SITE_WORD =
  /(?:wikipedia|encyclopedia|wiki|blog|news|times|magazine|journal|forums?|\.(?:com|org|net|io)|网|网站|博客|博客园|专栏|频道|社区|论坛|百科|全书|文库|知道|知乎|新闻|财经|日报|晚报|头条|平台|有限公司)$|^r\//;
/** `Part 2`, `3.12` or `std::map` after a separator is what tells this page from its neighbours. */
const PART_OF_TOPIC =
  /(?<![a-z\d\u3400-\u9fff])\d+(?![a-z\d\u3400-\u9fff])|\d[年版]|::|\(\)|\b(?:part|chapter|episode|volume|windows|linux|macos|android|ios)\b|第.{1,3}[章节部集期页季篇]/;
/** Few site names are longer. */
const LONGEST_SOURCE_WORDS = 9;
const LONGEST_ASIDE_WORDS = 6;
/** A site name this short is also the start of ordinary words. */
const SHORT_NAME = 3;
/** Before a piece of unknown kind is stripped, at least this much topic must remain. */
const SHORTEST_TOPIC_WORDS = 3;
/** Bounds the work on a title. Engines cut theirs far shorter. */
const LONGEST_TITLE = 300;

interface Piece {
  text: string;
  folded: string;
  tokens: string[];
  key: string;
}

function readPiece(text: string): Piece {
  const folded = normalizeText(text);
  const tokens = tokensOf(folded);
  return { text, folded, tokens, key: tokens.join('') };
}

function namesSite({ folded, key, tokens }: Piece, name: string): boolean {
  if (lengthInWords(tokens) > LONGEST_SOURCE_WORDS) return false;
  return SITE_WORD.test(folded) || key === name || key === `the${name}`;
}

function isAside(piece: Piece, before: readonly Piece[], name: string): boolean {
  if (PART_OF_TOPIC.test(piece.folded)) return false;
  const size = lengthInWords(piece.tokens);
  const rest = before.reduce((sum, { tokens }) => sum + lengthInWords(tokens), 0);
  const isBranded = name.length > SHORT_NAME && piece.key.startsWith(name);
  return size <= LONGEST_ASIDE_WORDS && rest >= Math.max(isBranded ? 0 : size + 1, SHORTEST_TOPIC_WORDS);
}

/** Engines cut a topic and keep the source after it, and Chinese sites put an underscore between the two. */
function endsTopic({ text, tokens }: Piece, separator = ''): boolean {
  return ELLIPSIS.test(text) || (separator.includes('_') && lengthInWords(tokens) > LONGEST_ASIDE_WORDS);
}

/** `brand` is the site's name, where the address gives it. */
export function readTitle(title: string, brand = ''): Title {
  const written = title.slice(0, LONGEST_TITLE).replace(LABEL, '').replace(ISSUE_SUFFIX, '');
  const parts = written.split(SEPARATOR);
  const pieces = parts.filter((_, at) => at % 2 === 0).map(readPiece);
  const wholeKey = pieces.map(({ key }) => key).join('');
  const name = brand.replaceAll('-', '');
  const hasSuffix = pieces.length > 1;
  const sources: string[] = [];
  const asides: string[] = [];
  while (pieces.length > 1) {
    const last = pieces.at(-1) as Piece;
    const before = pieces.slice(0, -1);
    const isPastTopic = before.some((piece, at) => endsTopic(piece, parts[2 * at + 1]));
    if (namesSite(last, name)) sources.push(last.key);
    else if ((isPastTopic && !PART_OF_TOPIC.test(last.folded)) || isAside(last, before, name))
      (last.tokens[0] === name ? sources : asides).push(last.key);
    else break;
    pieces.pop();
  }
  const kept = parts.slice(0, 2 * pieces.length - 1).join('');
  const topic = kept.replace(ELLIPSIS, '').replace(BADGE, '');
  const head = pieces[0] as Piece;
  const { tokens, key } = pieces.length === 1 && topic === kept ? head : readPiece(topic);
  return {
    written,
    topic,
    tokens,
    key,
    wholeKey,
    headKey: head.key,
    sources,
    asides,
    hasSuffix,
    isCut: ELLIPSIS.test(kept),
  };
}

export const endsInEllipsis = (text: string): boolean => text.endsWith('...') || text.endsWith('…');
