import { type Element, textOf } from '../read/dom.js';
import { children } from '../read/feed.js';
import { tidyText } from '../read/hit.js';
import { API_HEADERS } from '../request.js';

export const rssHeaders = (): Record<string, string> => ({ ...API_HEADERS, accept: 'application/rss+xml, text/xml' });

/** By the name as written, since the address of Bing's namespace changes with each request. */
export const fieldText = (item: Element, name: string): string => tidyText(textOf(children(item, name)[0]));
