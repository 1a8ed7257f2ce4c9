import { load } from 'cheerio/slim';
import { compile } from 'css-select';
import { type AnyNode, type Element, isTag, isText, type ParentNode } from 'domhandler';
import { Parser, parseDocument } from 'htmlparser2';
import { FailureError, failure } from '../../model/failure.js';
import { withoutDeadWeight } from './prune.js';

export type { Element, ParentNode };

/** A CSS selector, compiled once. */
export type Selector = (element: Element) => boolean;

/** Where Chromium stops nesting. The parser's time grows with the square of the depth, so deeper pages are refused. */
const MAX_DEPTH = 512;
/** Selectors cost up to the sum of all elements' depths. The largest saved page comes to about 25,000. */
const MAX_TOTAL_DEPTH = 2_000_000;
/** A page with fewer tags is parsed within milliseconds however it nests, and is spared the check. */
const HARMLESS_TAGS = 2000;
const BREAKS_LINE = /^(br|p|div|li|ul|ol|dd|dt|tr|td|th|h\d|pre|blockquote|section)$/;

export function css(selector: string): Selector {
  let compiled: Selector | undefined;
  return (element) => {
    // The selector outlives every page, and its cache of their elements costs more than it saves.
    compiled ??= compile<AnyNode, Element>(selector, { cacheResults: false });
    return compiled(element);
  };
}

function hasManyTags(markup: string): boolean {
  let tags = 0;
  for (let at = markup.indexOf('<'); at >= 0 && tags <= HARMLESS_TAGS; at = markup.indexOf('<', at + 1)) tags++;
  return tags > HARMLESS_TAGS;
}

function refuseDeepNesting(markup: string, xmlMode: boolean): void {
  let depth = 0;
  let totalDepth = 0;
  const onopentagname = (): void => {
    totalDepth += ++depth;
    if (depth > MAX_DEPTH || totalDepth > MAX_TOTAL_DEPTH) throw new FailureError(failure('too_deep'));
  };
  new Parser({ onopentagname, onclosetag: () => depth-- }, { xmlMode, decodeEntities: false }).end(markup);
}

/** One cheerio for all pages. Each `load` makes a class, which would keep its page alive until a full garbage collection. */
export const $ = load('');

export function parseMarkup(markup: string, xmlMode = false): ParentNode {
  if (hasManyTags(markup)) refuseDeepNesting(markup, xmlMode);
  return parseDocument(markup, { xmlMode });
}

export function first(parent: ParentNode | undefined, selector: Selector): Element | undefined {
  for (const child of parent?.children ?? []) {
    if (!isTag(child)) continue;
    const found = selector(child) ? child : first(child, selector);
    if (found) return found;
  }
  return undefined;
}

export function all(parent: ParentNode, selector: Selector, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (!isTag(child)) continue;
    if (selector(child)) found.push(child);
    all(child, selector, found);
  }
  return found;
}

/** The first match of the first selector that has one. */
export function preferred(parent: ParentNode, selectors: readonly Selector[]): Element | undefined {
  for (const selector of selectors) {
    const found = first(parent, selector);
    if (found) return found;
  }
  return undefined;
}

/** The text as a reader sees it, with a space between lines, and without the elements that match `noise`. */
export function textOf(parent: ParentNode | undefined, noise?: Selector): string {
  let text = '';
  for (const child of parent?.children ?? []) {
    if (isText(child)) text += child.data;
    else if (!isTag(child)) text += 'children' in child ? textOf(child) : '';
    else if (noise?.(child)) continue;
    else text += BREAKS_LINE.test(child.name) ? ` ${textOf(child, noise)} ` : textOf(child, noise);
  }
  return text;
}

/** Enough markup for any snippet. Stack Exchange sends whole questions. */
const MAX_FRAGMENT_LENGTH = 4000;

/** The text of a piece of HTML that an API sent. */
export function textOfHtml(html: string): string {
  if (!/[<&]/.test(html)) return html;
  return textOf(parseMarkup(withoutDeadWeight(html).slice(0, MAX_FRAGMENT_LENGTH)));
}
