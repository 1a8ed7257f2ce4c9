import { TERM_LEVEL, type TextLink } from '../types.js';
import { type Region, regionOf } from './region.js';
import type { Attributes, Visitor } from './walk.js';

/** An element that holds blocks. Boxes are all that is kept of the page's tree. */
export interface Box {
  /** Its place in the order of start tags, so a box comes after all that are around it. */
  index: number;
  parent: Box | undefined;
  name: string;
  attributes: Attributes;
  region: Region;
}

/** A run of text that a browser would set on lines of its own. */
export interface Block {
  text: string;
  /** The share of its characters that are inside links. */
  linkShare: number;
  /** With their targets as the page wrote them. */
  links: TextLink[];
  region: Region;
  box: Box;
  /** As in `Section`, or 0 for ordinary text. */
  level: number;
  anchor: string | undefined;
}

const BREAKS = new Set([
  ...['p', 'div', 'br', 'hr', 'pre', 'blockquote', 'address', 'center', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
  ...['ul', 'ol', 'li', 'dl', 'dt', 'dd', 'table', 'caption', 'tr', 'figure', 'figcaption', 'details', 'summary'],
  ...['body', 'main', 'article', 'section', 'nav', 'header', 'footer', 'aside', 'form', 'fieldset', 'legend'],
]);
const LEVELS = new Map(Object.entries({ h1: 1, h2: 2, h3: 3, h4: 4, h5: 5, h6: 6, dt: TERM_LEVEL }));
/** Manuals without `<dt>` define a name in a row or paragraph that has an anchor and starts with one of these. */
const TERM_MARKUP = new Set(['code', 'tt', 'dfn', 'var', 'kbd', 'b', 'strong']);
/** A long signature. */
const MAX_TERM_LENGTH = 200;
const NOT_SPACE = /\S/;
const UNSEEN = /[\u00ad\u200b]/g;
const UNTIDY_SPACE = /[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu;

/** White space as one space, without the control and zero-width characters that pages carry unseen. */
export const tidy = (text: string): string => text.replace(UNSEEN, '').replace(UNTIDY_SPACE, ' ').trim();

/** Cuts a page into blocks. A table's row is one block. */
export class BlockReader implements Visitor {
  readonly #blocks: Block[] = [];
  readonly #regions: Region[] = [];
  readonly #outerBoxes: Box[] = [];
  #region: Region = 'body';
  #box: Box = { index: 0, parent: undefined, name: '', attributes: {}, region: 'body' };
  readonly boxes: Box[] = [this.#box];
  #pending = '';
  /** The box in which the pending text began, once there is more than white space. */
  #startedIn: Box | undefined;
  /** The outermost heading or term that is open. */
  #heading: Box | undefined;
  #termMarkupDepth = 0;
  #startsAsTerm = false;
  /** Since the last text: the id of the innermost box, and the first anchor among inline elements. */
  #boxAnchor: string | undefined;
  #inlineAnchor: string | undefined;
  #link: { target: string; from: number } | undefined;
  #links: TextLink[] = [];

  open(name: string, attributes: Attributes): void {
    const region = regionOf(name, attributes, this.#region);
    const breaks = BREAKS.has(name) || region !== this.#region;
    const isCell = name === 'td' || name === 'th';
    if (breaks) this.#flush();
    this.#regions.push(this.#region);
    this.#outerBoxes.push(this.#box);
    this.#region = region;
    if (isCell) this.#pending += ' ';
    if (isCell || (breaks && name !== 'br')) this.#openBox(name, attributes);
    else this.#openInline(name, attributes);
  }

  close(name: string): void {
    const region = this.#regions.pop() ?? 'body';
    if (BREAKS.has(name) || region !== this.#region) this.#flush();
    this.#region = region;
    const outer = this.#outerBoxes.pop() ?? this.#box;
    if (outer !== this.#box) {
      if (this.#box === this.#heading) this.#heading = undefined;
      this.#box = outer;
    } else if (name === 'a') {
      this.#noteLink();
      this.#link = undefined;
    } else if (TERM_MARKUP.has(name)) this.#termMarkupDepth--;
  }

  text(text: string): void {
    this.#pending += text;
    if (this.#startedIn || !NOT_SPACE.test(text)) return;
    this.#startedIn = this.#box;
    this.#startsAsTerm = this.#termMarkupDepth > 0 && (this.#boxAnchor ?? this.#inlineAnchor) !== undefined;
  }

  finish(): Block[] {
    this.#flush();
    return this.#blocks;
  }

  #openBox(name: string, attributes: Attributes): void {
    this.#box = { index: this.boxes.length, parent: this.#box, name, attributes, region: this.#region };
    this.boxes.push(this.#box);
    if (LEVELS.has(name) && (!this.#heading || this.#heading.name === 'dt')) this.#heading = this.#box;
    if (attributes.id && !this.#startedIn) this.#boxAnchor = attributes.id;
  }

  #openInline(name: string, attributes: Attributes): void {
    this.#inlineAnchor ??= attributes.id || (name === 'a' && attributes.name) || undefined;
    if (TERM_MARKUP.has(name)) this.#termMarkupDepth++;
    const { href } = attributes;
    if (name !== 'a' || href === undefined) return;
    // A heading that links to itself, or back to the table of contents, is no entry of a menu.
    if (href.startsWith('#') && this.#heading && this.#heading.name !== 'dt') return;
    this.#noteLink();
    this.#link = { target: href, from: this.#pending.length };
  }

  #noteLink(): void {
    if (!this.#link) return;
    const text = tidy(this.#pending.slice(this.#link.from));
    if (text) this.#links.push({ text, target: this.#link.target });
    this.#link.from = 0;
  }

  #levelOf(text: string): number {
    if (this.#heading) return LEVELS.get(this.#heading.name) ?? 0;
    return this.#startsAsTerm && text.length <= MAX_TERM_LENGTH ? TERM_LEVEL : 0;
  }

  #flush(): void {
    this.#noteLink();
    const box = this.#startedIn;
    const text = box ? tidy(this.#pending) : '';
    this.#pending = '';
    if (!box) return;
    const links = this.#links;
    const linkShare = links.reduce((sum, link) => sum + link.text.length, 0) / text.length;
    const anchor = this.#boxAnchor ?? this.#inlineAnchor;
    if (text)
      this.#blocks.push({ text, linkShare, links, region: this.#region, box, level: this.#levelOf(text), anchor });
    this.#links = [];
    this.#startedIn = this.#boxAnchor = this.#inlineAnchor = undefined;
  }
}
