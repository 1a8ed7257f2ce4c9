import { Readability } from '@mozilla/readability';
import { escapeAttribute, escapeText } from 'entities';
import { parseHTML } from 'linkedom';
import { type Block, BlockReader } from './blocks.js';
import { type Attributes, type Visitor, walk } from './walk.js';

/** Readability's time grows with elements times depth. Real articles stay under half of each. */
const MAX_DEPTH = 60;
const MAX_ELEMENTS = 15_000;

const KEPT_ATTRIBUTES = ['id', 'class', 'role', 'href', 'rel', 'itemprop'];
const LEFT_OUT = new Set(['html', 'head', 'body', 'meta', 'link', 'base', 'font']);
const EMPTY = new Set(['br', 'hr', 'img', 'input']);

/** Writes the page out again as small, well-formed HTML, which is what Readability works on. */
export class ArticleReader implements Visitor {
  #html = '';
  #depth = 0;
  #elements = 0;

  open(name: string, attributes: Attributes): void {
    if (LEFT_OUT.has(name)) return;
    if (++this.#depth > MAX_DEPTH) {
      this.#html += ' ';
      return;
    }
    this.#elements++;
    const kept = KEPT_ATTRIBUTES.filter((key) => attributes[key]);
    this.#html += `<${name}${kept.map((key) => ` ${key}="${escapeAttribute(attributes[key] ?? '')}"`).join('')}>`;
  }

  close(name: string): void {
    if (LEFT_OUT.has(name)) return;
    if (this.#depth-- <= MAX_DEPTH && !EMPTY.has(name)) this.#html += `</${name}>`;
  }

  text(text: string): void {
    this.#html += escapeText(text);
  }

  /** The article's blocks: none where there is no article or the page is too large to look for one. */
  finish(title: string): Block[] {
    if (this.#elements > MAX_ELEMENTS) return [];
    const page = `<html><head><title>${escapeText(title)}</title></head><body>${this.#html}</body></html>`;
    const article = new Readability(parseHTML(page).document).parse();
    const blocks = new BlockReader();
    walk(article?.content ?? '', [blocks]);
    return blocks.finish();
  }
}
