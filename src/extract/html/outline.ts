// What a page's blocks give a search index besides their text.
import { type Section, TERM_LEVEL, type TextLink } from '../types.js';
import type { Block } from './blocks.js';
import { isProse } from './region.js';

/** Longer text in a heading's tags is a paragraph set in large type, or follows an end tag that is missing. */
const MAX_HEADING_LENGTH = 500;
const LINKED_PAGE = /^(?:https?|file):/;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** A term that is only a link is an entry of a table of contents, unless it has an anchor of its own. */
const namesSection = (block: Block): boolean =>
  block.level > 0 &&
  block.text.length <= MAX_HEADING_LENGTH &&
  (block.level < TERM_LEVEL || isProse(block) || block.box.attributes.id !== undefined);

export const sectionsOf = (blocks: Block[]): Section[] =>
  blocks.flatMap((block, start) => {
    const { text, level, anchor } = block;
    return namesSection(block) ? { heading: text, level, ...(anchor && { anchor }), start } : [];
  });

/** The links of the blocks. `resolve` gives the address of a page, and is asked once for all its fragments. */
export function textLinksOf(blocks: Block[], resolve: (href: string) => string | undefined): TextLink[] {
  const pages = new Map<string, string | undefined>();
  const links = new Map<string, TextLink>();
  for (const { text, target: written } of blocks.flatMap((block) => block.links)) {
    const href = written.trim();
    const [path = ''] = href.split('#', 1);
    if (!pages.has(path)) pages.set(path, resolve(path));
    const page = pages.get(path);
    if (page === undefined || (SCHEME.test(page) && !LINKED_PAGE.test(page))) continue;
    const target = page + href.slice(path.length);
    links.set(`${target}\n${text}`, { text, target });
  }
  return [...links.values()];
}
