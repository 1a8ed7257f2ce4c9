// The parts of a page as its markup names them.
import type { Block } from './blocks.js';
import type { Attributes } from './walk.js';

/**
 * `main` is what the page marks as its content. `top` is what it marks as a header or menu, which stand before the
 * content and so take it in when their end tag is missing. `boilerplate` is all else that it marks as not content.
 */
export type Region = 'body' | 'main' | 'top' | 'boilerplate';

const TOP_ROLES = new Set(['navigation', 'banner', 'menu']);
const BOILERPLATE_ROLES = new Set(['contentinfo', 'complementary', 'search', 'dialog']);
const named = (names: string): RegExp =>
  new RegExp(String.raw`(?:^|\s)(?:(?:site|page|top|main|global)[-_]?)?(?:${names})(?:\s|$)`, 'i');
const TOP_NAME = named('nav|navbar|navheader|navigation|menu|header|breadcrumbs?');
const BOILERPLATE_NAME = named('footer|navfooter|sidebar|comments');
/** Documentation tools set footnotes and call-outs as `aside`. */
const CONTENT_ASIDE = /note|topic|admonition|callout|tip|warning|caution/i;

export function regionOf(name: string, attributes: Attributes, parent: Region): Region {
  const { role = '', id = '', class: classes = '' } = attributes;
  if (name === 'main' || role === 'main') return 'main';
  if (name === 'footer' || BOILERPLATE_ROLES.has(role)) return 'boilerplate';
  if (name === 'nav' || TOP_ROLES.has(role)) return parent === 'body' ? 'top' : 'boilerplate';
  if (name === 'aside') return CONTENT_ASIDE.test(`${role} ${classes}`) ? parent : 'boilerplate';
  // Inside the content, a header holds the headline and an id is the name of a section.
  if (parent === 'main' || parent === 'boilerplate' || name === 'body' || name === 'html') return parent;
  const names = `${id} ${classes}`;
  if (BOILERPLATE_NAME.test(names)) return 'boilerplate';
  return name === 'header' || TOP_NAME.test(names) ? 'top' : parent;
}

/** A block that is nearly all link text is a menu entry or a teaser. A sentence with links stays well below this. */
const MAX_LINK_SHARE = 0.8;

export const isProse = (block: Block): boolean => block.linkShare <= MAX_LINK_SHARE;

export const bytesOf = (blocks: Block[]): number => blocks.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);

const lengthOf = (blocks: Block[]): number => blocks.reduce((sum, block) => sum + block.text.length, 0);

/** A header's own prose is a motto or a notice: shorter than this, and not several times all the rest. */
const MAX_TOP_PROSE = { length: 300, timesTheBody: 3 };

/** A header that runs to the end of the page and holds most of its prose was never closed. */
function proseOutsideBoilerplate(blocks: Block[]): Block[] {
  const prose = blocks.filter((block) => block.region !== 'boilerplate' && isProse(block));
  const body = prose.filter((block) => block.region === 'body');
  if (blocks.findLast((block) => block.region !== 'boilerplate')?.region !== 'top') return body;
  const inTop = lengthOf(prose) - lengthOf(body);
  return inTop > Math.max(MAX_TOP_PROSE.length, MAX_TOP_PROSE.timesTheBody * lengthOf(body)) ? prose : body;
}

/** The marked content if there is any, else the prose or the links outside the boilerplate, else whatever there is. */
export function mainRegion(blocks: Block[]): Block[] {
  const choices = [
    blocks.filter((block) => block.region === 'main'),
    proseOutsideBoilerplate(blocks),
    blocks.filter((block) => block.region === 'body'),
  ];
  return choices.find((choice) => choice.length > 0) ?? blocks;
}

/** Whether most of the text is that of links, as in an index or a table of contents. */
export const isLinkList = (blocks: Block[]): boolean =>
  blocks.reduce((sum, { text, linkShare }) => sum + text.length * linkShare, 0) > lengthOf(blocks) / 2;
