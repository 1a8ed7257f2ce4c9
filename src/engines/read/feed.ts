import { failure } from '../../model/failure.js';
import type { EngineResponse, Outcome } from '../types.js';
import { all, type Element, first, parseMarkup, type Selector, textOf, textOfHtml } from './dom.js';
import { type RawHit, readHits } from './hit.js';
import { answered, failed, isSuccess, notInFormat, unlessTooDeep } from './outcome.js';

const named =
  (...names: string[]): Selector =>
  (element) =>
    names.includes(element.name.slice(element.name.indexOf(':') + 1));
const FEED = named('feed', 'rss', 'RDF');
const ENTRY = named('entry', 'item');
/** A feed that was cut off before its first entry is not an empty one. */
const FEED_END = /<\/(?:\w+:)?(?:feed|rss|RDF)\s*>|<feed\b[^<>]*\/>/;

export const children = (entry: Element, ...names: string[]): Element[] =>
  names.flatMap((name) => entry.children.filter((child): child is Element => 'name' in child && child.name === name));

function linkOf(entry: Element): string {
  const link = children(entry, 'link').find(({ attribs }) => (attribs.rel ?? 'alternate') === 'alternate');
  if (link) return link.attribs.href ?? textOf(link);
  const id = textOf(children(entry, 'guid', 'id')[0]).trim();
  return id.startsWith('http') ? id : '';
}

/** Atom says which of its texts are HTML. In RSS, descriptions are and titles are not. */
function contentOf(element: Element | undefined): string {
  const isHtml = element?.name === 'description' || element?.attribs.type === 'html';
  return isHtml ? textOfHtml(textOf(element)) : textOf(element);
}

const readEntry = (entry: Element): RawHit => ({
  url: linkOf(entry),
  title: contentOf(children(entry, 'title')[0]),
  snippet: contentOf(children(entry, 'summary', 'description', 'content')[0]),
  date: textOf(children(entry, 'published', 'pubDate', 'updated', 'dc:date')[0]),
});

/** Reads the results of a search from Atom or RSS. `more` reads what only this feed's entries have. */
export function readFeed(response: EngineResponse, base?: string, more?: (entry: Element) => Partial<RawHit>): Outcome {
  return unlessTooDeep(() => {
    const feed = isSuccess(response) && first(parseMarkup(response.body, true), FEED);
    if (!feed) return notInFormat(response, 'feed');
    const entries = all(feed, ENTRY);
    const hits = readHits(entries, (entry) => ({ ...readEntry(entry), ...more?.(entry) }), base);
    const isEmpty = entries.length === 0 && FEED_END.test(response.body);
    return hits.length > 0 || isEmpty ? answered(hits) : failed(failure('no_usable_hit', { feed: true }));
  });
}
