import type { IncomingHttpHeaders } from 'node:http';
import { scanPage } from '../../extract/scan.js';
import type { MainText } from '../../extract/types.js';
import { redirectTarget } from '../../net/redirect.js';
import { ROBOTS_NAME } from '../../net/robots.js';
import type { NetResponse } from '../../net/types.js';
import { normalise, webUrlsAmong } from '../links/url.js';
import type { HeldPage } from '../state/visits.js';
import type { Task } from '../types.js';
import { readSitemap, type Sitemap } from './sitemap.js';

/** What a URL turned out to be. */
export type Answer =
  | { kind: 'page'; text: MainText; noindex: boolean; page: HeldPage }
  | { kind: 'sitemap'; sitemap: Sitemap }
  | { kind: 'redirect'; target: string; permanent: boolean }
  | { kind: 'gone'; reason: string }
  | { kind: 'failed'; reason: string; tries?: number }
  | { kind: 'not-modified' | 'not-a-page' | 'disallowed' };

const GONE_STATUSES = new Set([404, 410]);
const PERMANENT_REDIRECTS = new Set([301, 308]);
/** Directives that have a value. Any other word before a colon names a crawler. */
const NAMES_A_CRAWLER = /^(?!max-|unavailable_after)([a-z][\w-]*)\s*:(.*)/;

export const isHtml = (headers: IncomingHttpHeaders): boolean =>
  /^\s*(text\/html|application\/xhtml\+xml|$)/i.test(headers['content-type'] ?? '');

/** The directives of one `X-Robots-Tag` line that are for all crawlers or for this one. */
function directivesOf(line: string): string[] {
  const parts = line.toLowerCase().split(',');
  let forUs = true;
  return parts.flatMap((part) => {
    const [, crawler, directive = part] = NAMES_A_CRAWLER.exec(part.trim()) ?? [];
    if (crawler) forUs = crawler === ROBOTS_NAME.toLowerCase();
    return forUs && !directive.includes(':') ? directive.trim().split(/\s+/) : [];
  });
}

function pageOf({ url, headers, rawHeaders, body }: NetResponse): Answer {
  const { links, noindex, nofollow, ...text } = scanPage(body, { url, contentType: headers['content-type'] });
  const directives = rawHeaders
    .filter((_, at) => at % 2 === 1 && /^x-robots-tag$/i.test(rawHeaders[at - 1] ?? ''))
    .flatMap(directivesOf);
  const asks = (directive: string) => directives.includes(directive) || directives.includes('none');
  const page = {
    validators: { etag: headers.etag, lastModified: headers['last-modified'] },
    links: nofollow || asks('nofollow') ? [] : webUrlsAmong(links),
  };
  return { kind: 'page', text, noindex: noindex || asks('noindex'), page };
}

export function answerOf(task: Task, response: NetResponse): Answer {
  const { status } = response;
  const target = redirectTarget(response);
  if (target) return { kind: 'redirect', target: normalise(target), permanent: PERMANENT_REDIRECTS.has(status) };
  if (status === 304) return { kind: 'not-modified' };
  if (status >= 300) return { kind: GONE_STATUSES.has(status) ? 'gone' : 'failed', reason: `HTTP ${status}` };
  if (!task.sitemap && !isHtml(response.headers)) return { kind: 'not-a-page' };
  try {
    return task.sitemap ? { kind: 'sitemap', sitemap: readSitemap(response.body) } : pageOf(response);
  } catch (error) {
    // One unreadable response must not end the crawl, or it would end every resumed run as well.
    return { kind: 'failed', reason: `cannot be read: ${(error as Error).message}` };
  }
}
