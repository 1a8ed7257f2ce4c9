import type { IncomingHttpHeaders } from 'node:http';
import { posix } from 'node:path';
import { unescape as decode } from 'node:querystring';
import type { PageOptions } from '../../extract/html/source.js';
import { isPdf, readPdfInThread } from '../../extract/pdf.js';
import { readPlainText } from '../../extract/plain-text.js';
import type { ScannedPage } from '../../extract/scan.js';
import type { MainText } from '../../extract/types.js';
import { redirectTarget } from '../../net/redirect.js';
import { ROBOTS_NAME } from '../../net/robots.js';
import type { NetResponse } from '../../net/types.js';
import { decodeText } from '../../text/decode.js';
import { normalise, pathOf, webUrlsAmong } from '../links/url.js';
import type { HeldPage } from '../state/visits.js';
import { readSitemap, type Sitemap } from './sitemap.js';

export type Failed = { kind: 'failed'; reason: string; tries?: number };

/** What a URL turned out to be. */
export type Answer =
  | { kind: 'page'; text: MainText; noindex: boolean; page: HeldPage }
  | { kind: 'sitemap'; sitemap: Sitemap }
  | { kind: 'redirect'; target: string; permanent: boolean }
  | { kind: 'gone'; reason: string }
  | Failed
  | { kind: 'not-modified' | 'not-a-page' | 'disallowed' };

export type ScanPage = (body: Uint8Array, options: PageOptions) => ScannedPage | Promise<ScannedPage>;

const GONE_STATUSES = new Set([404, 410]);
const PERMANENT_REDIRECTS = new Set([301, 308]);
/** Directives that have a value. Any other word before a colon names a crawler. */
const NAMES_A_CRAWLER = /^(?!max-|unavailable_after)([a-z][\w-]*)\s*:(.*)/;

/** A page with more text than this is no mere notice of a move, like one that starts a download. */
const MAX_NOTICE_CHARACTERS = 1000;

/** What servers and object stores send for any file that they offer as a download. */
const UNKNOWN_TYPE = /\/(octet-stream|(force-|x-)?download)$/;

/** Undefined for what the crawler cannot read. */
export function formatOf(url: string, headers: IncomingHttpHeaders): 'html' | 'pdf' | 'text' | undefined {
  const type = (headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase();
  if (/^application\/(x-)?pdf$/.test(type)) return 'pdf';
  if (UNKNOWN_TYPE.test(type) && /\.pdf\b/i.test(`${pathOf(url)} ${headers['content-disposition']}`)) return 'pdf';
  if (/^text\/(plain|(x-)?markdown|x-rst)\b/.test(type)) return 'text';
  return /^(text\/html|application\/xhtml\+xml|$)/.test(type) ? 'html' : undefined;
}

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

/** A file has no links and no say on robots. Without a title it goes by its name. */
function asPage(text: MainText, url: string): ScannedPage {
  const name = text.paragraphs.length > 0 ? decode(posix.basename(new URL(url).pathname)) : '';
  return { ...text, title: text.title || name, links: [], noindex: false, nofollow: false };
}

async function contentOf({ url, headers, body }: NetResponse, scan: ScanPage): Promise<ScannedPage | undefined> {
  const format = formatOf(url, headers);
  const contentType = headers['content-type'];
  if (format === 'pdf' || isPdf(body)) return asPage(await readPdfInThread(body), url);
  if (format === 'html') return scan(body, { url, contentType });
  const text = format && decodeText(body, contentType);
  // Some servers call every file that they do not know plain text.
  return text === undefined || text.includes('\0') ? undefined : asPage(readPlainText(text), url);
}

function pageOf({ url, headers, rawHeaders }: NetResponse, content: ScannedPage): Answer {
  const { links, noindex, nofollow, redirect, ...text } = content;
  const directives = rawHeaders
    .filter((_, at) => at % 2 === 1 && /^x-robots-tag$/i.test(rawHeaders[at - 1] ?? ''))
    .flatMap(directivesOf);
  const asks = (directive: string) => directives.includes(directive) || directives.includes('none');
  const [target = url] = webUrlsAmong(redirect ? [redirect] : []);
  if (target !== url && text.paragraphs.join('').length <= MAX_NOTICE_CHARACTERS) {
    return { kind: 'redirect', target, permanent: true };
  }
  const follows = !nofollow && !asks('nofollow');
  const page = {
    validators: { etag: headers.etag, lastModified: headers['last-modified'] },
    links: follows ? webUrlsAmong(links) : [],
  };
  return { kind: 'page', text, noindex: noindex || asks('noindex'), page };
}

export async function answerOf(response: NetResponse, as: 'page' | 'sitemap', scan: ScanPage): Promise<Answer> {
  const { status } = response;
  const target = redirectTarget(response);
  if (target) return { kind: 'redirect', target: normalise(target), permanent: PERMANENT_REDIRECTS.has(status) };
  if (status === 304) return { kind: 'not-modified' };
  if (status >= 300) return { kind: GONE_STATUSES.has(status) ? 'gone' : 'failed', reason: `HTTP ${status}` };
  try {
    if (as === 'sitemap') return { kind: 'sitemap', sitemap: readSitemap(response.body) };
    const content = await contentOf(response, scan);
    return content ? pageOf(response, content) : { kind: 'not-a-page' };
  } catch (error) {
    // One unreadable response must not end the crawl, or it would end every resumed run as well.
    return { kind: 'failed', reason: `cannot be read: ${(error as Error).message}` };
  }
}
