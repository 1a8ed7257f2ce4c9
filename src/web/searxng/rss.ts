import { escapeUTF8 } from 'entities';
import type { SearxngResult } from './wire.js';

const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const NAMESPACES = 'xmlns:opensearch="http://a9.com/-/spec/opensearch/1.1/" xmlns:atom="http://www.w3.org/2005/Atom"';

export interface Feed {
  query: string;
  page: number;
  /** Onefold's own address, ending in a slash. */
  base: string;
  note?: string;
  items: string[];
}

const xml = (text: string | number): string => escapeUTF8(String(text).replace(NOT_IN_XML, ''));
const element = (name: string, text: string | number): string => `<${name}>${xml(text)}</${name}>`;
/** Feed readers take a description for HTML, so what could open a tag is escaped for that as well. */
const description = (text: string): string => element('description', text.replace(/<(?=[a-z/!?])/gi, '&lt;'));

export function resultItem({ title, url, content, metadata, publishedDate }: SearxngResult): string {
  const date = new Date(publishedDate ?? Number.NaN);
  const pubDate = Number.isNaN(date.getTime()) ? '' : element('pubDate', date.toUTCString());
  const text = metadata ? `${content} — ${metadata}` : content;
  return element('title', title) + element('type', 'result') + element('link', url) + description(text) + pubDate;
}

export const errorItem = (message: string): string => element('title', 'Error') + description(message);

export const rssFeed = ({ query, page, base, note, items }: Feed): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<rss version="2.0" ${NAMESPACES}>`,
    '<channel>',
    element('title', `Onefold search: ${query}`),
    element('link', `${base}search?${new URLSearchParams({ q: query })}`),
    description(note || `Search results for "${query}"`),
    element('opensearch:totalResults', items.length),
    element('opensearch:startIndex', 1),
    element('opensearch:itemsPerPage', items.length),
    `<atom:link rel="search" type="application/opensearchdescription+xml" href="${xml(base)}opensearch.xml"/>`,
    `<opensearch:Query role="request" searchTerms="${xml(query)}" startPage="${page}"/>`,
    ...items.map((item) => `<item>${item}</item>`),
    '</channel>',
    '</rss>\n',
  ].join('\n');
