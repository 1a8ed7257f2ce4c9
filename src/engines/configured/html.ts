import type { Cheerio } from 'cheerio/slim';
import { failure } from '../../model/failure.js';
import { $, css, type Element, type ParentNode, parseMarkup, textOf } from '../read/dom.js';
import { type RawHit, readHits } from '../read/hit.js';
import { answered, challenged, isChallenge, isSuccess, isWholePage, unlessTooDeep, unusable } from '../read/outcome.js';
import { withoutDeadWeight } from '../read/prune.js';
import type { EngineResponse, Outcome } from '../types.js';

interface HtmlSelectors {
  result: string;
  url: string;
  title: string;
  snippet?: string;
  date?: string;
  empty?: string;
  blocked?: string;
}

/** `a@data-url` reads an attribute, and `@data-url` one of the result itself. */
const ATTRIBUTE = /@([\w:-]+)$/;
const NOTHING_FOUND =
  /\b(?:no|(?<![,.])0|zero) (?:more |matching |search )?(?:results?|matches|hits|documents|pages)\b|nothing (?:was )?(?:found|matche)|(?:not|n.t) (?:match|find|return) any|没有找到|未找到|找不到|(?:没有|暂无|无)(?:相关|搜索|更多)?结果/i;
const MANY_CHILDREN = 500;
const HEAD = css('head, title');

export function selectorFault(selector: string): string | undefined {
  if (selector.trim() === '') return 'must be a CSS selector, but is empty';
  try {
    if (/[>+~]$/.test(selector.trim())) throw new Error('nothing follows its last combinator');
    if (ATTRIBUTE.test(selector)) throw new Error('no attribute can be read here');
    $('<p><b></b></p>').find(selector);
    return undefined;
  } catch (error) {
    return `"${selector}" is not a CSS selector: ${(error as Error).message.trim()}`;
  }
}

export const fieldFault = (field: string): string | undefined => selectorFault(field.replace(ATTRIBUTE, ' *'));

/**
 * Cheerio starts a search at an element's children and compares each with all the others, which takes seconds for
 * 40,000. A selector that leads with `:scope`, even one that matches nothing, makes it start at the element itself.
 */
function find(parent: ParentNode | undefined, selector: string): Cheerio<Element> {
  const isWide = (parent?.children.length ?? 0) > MANY_CHILDREN;
  return $(parent).find(isWide ? `:scope:not(*), ${selector}` : selector);
}

/** Looks inside the result, and then at the result itself, which can be the link. */
function readField(result: Cheerio<Element>, field: string, read: (element: Cheerio<Element>) => string): string {
  const selector = field.replace(ATTRIBUTE, '');
  const inside = selector ? find(result[0], selector).first() : result;
  const element = inside.length > 0 ? inside : result.filter(selector);
  const attribute = ATTRIBUTE.exec(field)?.[1];
  return attribute ? (element.attr(attribute) ?? '') : read(element);
}

const text = (element: Cheerio<Element>): string => textOf(element[0]);
const link = (element: Cheerio<Element>): string =>
  element.attr('href') ??
  find(element[0], 'a').attr('href') ??
  element.closest('a').attr('href') ??
  addressIn(text(element));
const addressIn = (shown: string): string => (/^\s*https?:\/\//.test(shown) ? shown : '');

function readResult(result: Cheerio<Element>, select: HtmlSelectors): RawHit {
  return {
    url: readField(result, select.url, link),
    title: readField(result, select.title, text),
    snippet: select.snippet && readField(result, select.snippet, text),
    date: select.date && readField(result, select.date, (element) => element.attr('datetime') ?? text(element)),
  };
}

/** Without a selector for it, the page has to say so in words, or be a whole page with no text and no script to add any. */
function saysNothingFound(page: ParentNode, body: string, empty: string | undefined): boolean {
  if (empty) return find(page, empty).length > 0;
  const shown = textOf(page, HEAD).replace(/\s+/g, ' ').trim();
  return shown ? NOTHING_FOUND.test(shown) : isWholePage(body) && !/<(?:script|iframe|img)/i.test(body);
}

export function readHtml(response: EngineResponse, select: HtmlSelectors): Outcome {
  return unlessTooDeep(() => {
    const page = parseMarkup(withoutDeadWeight(response.body));
    const results = isSuccess(response) ? find(page, select.result).toArray() : [];
    const hits = readHits(results, (result) => readResult($(result), select), response.url);
    if (hits.length > 0) return answered(hits);
    if (isChallenge(page) || (select.blocked && find(page, select.blocked).length > 0)) return challenged();
    if (isSuccess(response) && saysNothingFound(page, response.body, select.empty)) return answered([]);
    return unusable(response, failure(results.length > 0 ? 'field_selectors' : 'result_selector'));
  });
}
