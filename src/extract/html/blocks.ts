import type { Attributes, Visitor } from './walk.js';

/** A run of text that a browser would set on lines of its own. */
export interface Block {
  text: string;
  /** The share of its characters that are inside links. */
  linkShare: number;
  region: Region;
}

/**
 * `main` is what the page marks as its content. `top` is what it marks as a header or menu, which stand before the
 * content and so take it in when their end tag is missing. `boilerplate` is all else that it marks as not content.
 */
export type Region = 'body' | 'main' | 'top' | 'boilerplate';

const BREAKS = new Set([
  ...['p', 'div', 'br', 'hr', 'pre', 'blockquote', 'address', 'center', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
  ...['ul', 'ol', 'li', 'dl', 'dt', 'dd', 'table', 'caption', 'tr', 'figure', 'figcaption', 'details', 'summary'],
  ...['body', 'main', 'article', 'section', 'nav', 'header', 'footer', 'aside', 'form', 'fieldset', 'legend'],
]);
const TOP_ROLES = new Set(['navigation', 'banner', 'menu']);
const BOILERPLATE_ROLES = new Set(['contentinfo', 'complementary', 'search', 'dialog']);
const named = (names: string): RegExp =>
  new RegExp(String.raw`(?:^|\s)(?:(?:site|page|top|main|global)[-_]?)?(?:${names})(?:\s|$)`, 'i');
const TOP_NAME = named('nav|navbar|navigation|menu|header|breadcrumbs?');
const BOILERPLATE_NAME = named('footer|sidebar|comments');
/** Documentation tools set footnotes and call-outs as `aside`. */
const CONTENT_ASIDE = /note|topic|admonition|callout|tip|warning|caution/i;

/** White space as one space, without the control and zero-width characters that pages carry unseen. */
export const tidy = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu, ' ')
    .replace(/[\u00ad\u200b]/g, '')
    .trim();

function regionOf(name: string, attributes: Attributes, parent: Region): Region {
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

/** Cuts a page into blocks. A table's row is one block. */
export class BlockReader implements Visitor {
  readonly #blocks: Block[] = [];
  readonly #regions: Region[] = [];
  #region: Region = 'body';
  #pending = '';
  #linkDepth = 0;
  #linked = '';
  #inLink: boolean[] = [];

  open(name: string, attributes: Attributes): void {
    const region = regionOf(name, attributes, this.#region);
    if (BREAKS.has(name) || region !== this.#region) this.#flush();
    if (name === 'td' || name === 'th') this.#pending += ' ';
    this.#regions.push(this.#region);
    this.#region = region;
    if (name !== 'a') return;
    this.#inLink.push(attributes.href !== undefined);
    if (attributes.href !== undefined) this.#linkDepth++;
  }

  close(name: string): void {
    const region = this.#regions.pop() ?? 'body';
    if (BREAKS.has(name) || region !== this.#region) this.#flush();
    this.#region = region;
    if (name === 'a' && this.#inLink.pop()) this.#linkDepth--;
  }

  text(text: string): void {
    this.#pending += text;
    if (this.#linkDepth > 0) this.#linked += text;
  }

  finish(): Block[] {
    this.#flush();
    return this.#blocks;
  }

  #flush(): void {
    if (!this.#pending) return;
    const text = tidy(this.#pending);
    if (text) this.#blocks.push({ text, linkShare: tidy(this.#linked).length / text.length, region: this.#region });
    this.#pending = '';
    this.#linked = '';
  }
}

/** A block that is nearly all link text is a menu entry or a teaser. A sentence with links stays well below this. */
const MAX_LINK_SHARE = 0.8;

export const isProse = (block: Block): boolean => block.linkShare <= MAX_LINK_SHARE;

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
