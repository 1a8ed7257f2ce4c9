// What sites set in and around an article, by the names that they give it. It differs from one reprint to the next.
import type { Box } from './blocks.js';

const ELEMENTS = new Set(['nav', 'footer', 'figcaption']);
/** Boxes whose classes speak of what they hold among other things, such as a post's tags or its open comments. */
const WRAPPERS = new Set(['body', 'main', 'article']);

const NAMES = [
  'comments?|commentlist|replies|reply|respond|disqus|pinglun|feedback',
  'related|recommend\\w*|recirc\\w*|popular|trending|teasers?|outbrain|taboola|xiangguan|tuijian',
  'shar(?:e|ing)\\w*|social|follow|newsletter|subscri\\w+|signup|login|toolbar|tags',
  'ads?|advert\\w*|sponsor\\w*|promo\\w*|banner|cookies?|consent|gdpr|popup|modal',
  'sidebar|footer|foot|nav|navbar|navigation|menu|breadcrumbs?|crumbs?|pager|pagination',
  'captions?|credits?|byline|author|bio|meta|copyright|disclaimer|statement',
];
const NAME = new RegExp(`(?:^|[^a-z])(?:${NAMES.join('|')})(?![a-z])`);
/** Names that outrank those: of the article's own text, and of a post that it quotes. */
const CONTENT = /(?:^|\s)(?:article|entry|post|story)[_-]*(?:body|content|text)(?:\s|$)|embed|tweet/;
/** A class that tells of a state or a subject, as in `has-sidebar` and `tag-social`, and not what the box is. */
const QUALITY = /(?:^|\s)(?:tag|category)-\S*|(?:^|[\s_-])(?:has|with|no|is|and)[_-]\S*/g;
/** Longer lists of classes say no more about a box. */
const MAX_NAMES_LENGTH = 300;

export function isTrimming({ name, attributes, parent, region }: Box): boolean {
  if (ELEMENTS.has(name)) return true;
  if (region !== parent?.region && (region === 'boilerplate' || region === 'top')) return true;
  if (WRAPPERS.has(name) || parent?.name === 'pre' || region !== parent?.region) return false;
  const { id = '', class: classes = '' } = attributes;
  // The id of a section or a heading is made of its words.
  const names = name === 'div' && classes !== 'section' ? `${id} ${classes}` : classes;
  const words = names
    .slice(0, MAX_NAMES_LENGTH)
    .replace(/(?<=[a-z])(?=[A-Z])/g, '-')
    .toLowerCase();
  return NAME.test(words.replace(QUALITY, '')) && !CONTENT.test(words);
}
