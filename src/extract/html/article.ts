import { Readability } from '@mozilla/readability';
import { escapeAttribute, escapeText } from 'entities';
import { parseHTML } from 'linkedom';
import { type Block, BlockReader } from './blocks.js';
import { isProse } from './region.js';
import { type Attributes, type Visitor, walk } from './walk.js';

/** Readability recurses. Real pages stay under half of this. */
const MAX_DEPTH = 60;
/** Readability visits each node once more for every element around it. This much work takes it about a second. */
const MAX_WORK = 300_000;
/** Fitted to its times on wide, deep and wordy pages: the work of an element itself, and of a character at each visit. */
const WORK = { element: 10, character: 1 / 200 };

const KEPT_ATTRIBUTES = ['id', 'class', 'role', 'href', 'rel', 'itemprop'];
/** Longer ones say no more about an element, and a list of a million classes overflows linkedom's stack. */
const MAX_ATTRIBUTE_LENGTH = 500;
/** Their text stays. Type styles say nothing about where the article is, and in a manual they are most of the nodes. */
const LEFT_OUT = new Set([
  ...['html', 'head', 'body', 'meta', 'link', 'base'],
  ...['span', 'font', 'b', 'i', 'u', 'em', 'strong', 'code', 'tt', 'kbd', 'var', 'samp', 'sub', 'sup'],
]);
const EMPTY = new Set(['br', 'hr', 'img', 'input']);
const CAPTION_CLASS = /(?:^|[\s_-])(?:caption|credit)s?(?:$|\s|[_-]text)/i;
/** Boxes whose class speaks of a caption that they hold among other things. */
const WRAPPERS = new Set(['html', 'body', 'main', 'article', 'section']);

/** Readability keeps these, but they differ from one reprint of an article to the next. */
export const isBesideArticle = (name: string, attributes: Attributes): boolean =>
  name === 'figcaption' || (!WRAPPERS.has(name) && CAPTION_CLASS.test(attributes.class ?? ''));

/** Writes the page out again as small, well-formed HTML, which is what Readability works on. */
export class ArticleReader implements Visitor {
  #html = '';
  #depth = 0;
  #work = 0;

  open(name: string, attributes: Attributes): void {
    if (LEFT_OUT.has(name)) return;
    if (++this.#depth > MAX_DEPTH) {
      this.#html += ' ';
      return;
    }
    this.#work += WORK.element + this.#depth;
    const kept = KEPT_ATTRIBUTES.filter((key) => attributes[key]);
    this.#html += `<${name}${kept.map((key) => ` ${key}="${escapeAttribute(attributes[key]?.slice(0, MAX_ATTRIBUTE_LENGTH) ?? '')}"`).join('')}>`;
  }

  close(name: string): void {
    if (LEFT_OUT.has(name)) return;
    if (this.#depth-- <= MAX_DEPTH && !EMPTY.has(name)) this.#html += `</${name}>`;
  }

  text(text: string): void {
    this.#work += text.length * WORK.character * (WORK.element + this.#depth);
    this.#html += escapeText(text);
  }

  /** The article's blocks: none where there is no article or the page is too large to look for one. */
  finish(title: string): Block[] {
    if (this.#work > MAX_WORK) return [];
    const page = `<html><head><title>${escapeText(title)}</title></head><body>${this.#html}</body></html>`;
    const article = new Readability(parseHTML(page).document).parse();
    const blocks = new BlockReader();
    walk(article?.content ?? '', [blocks]);
    return blocks.finish().filter(isProse);
  }
}
