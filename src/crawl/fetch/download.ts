import { NetError } from '../../net/errors.js';
import { type AllowPrivate, allowList } from '../../net/guard.js';
import { redirectTarget } from '../../net/redirect.js';
import type { Client, NetRequest, NetResponse } from '../../net/types.js';
import { normalise } from '../links/url.js';
import { type Answer, answerOf, type Failed, formatOf, type ScanPage } from './answer.js';
import { asNetError, type Trouble, troubleOf } from './trouble.js';

/** One request, as plain data, so that another machine can make it. */
export interface Order<As extends keyof Readings = keyof Readings> {
  url: string;
  as: As;
  userAgent: string;
  etag?: string;
  lastModified?: string;
  maxBytes: number;
  timeoutMs: number;
  /** The host's delay. */
  delayMs: number;
  /** The private addresses that the crawl allows it. */
  allowPrivate: string[];
}

/** What a response becomes, as plain data too. */
export interface Readings {
  page: Answer;
  sitemap: Answer;
  robots: { kind: 'file'; status: number; base64: string } | { kind: 'redirect'; target: string } | Failed;
}

export interface Download<As extends keyof Readings = keyof Readings> {
  trouble?: Trouble;
  /** Apart from the request, so that a host's delay runs while its page is read. */
  read(): Promise<Readings[As]>;
}

/** Shkapenyuk and Suel's downloader: it makes requests, and leaves it to its caller which and when. */
export interface Downloader {
  /** How many processes take orders. */
  readonly processes: number;
  /** Undefined where the order or its outcome was lost on the way, so that the request may have been made or not. */
  download<As extends keyof Readings>(order: Order<As>, signal: AbortSignal): Promise<Download<As> | undefined>;
  close(): Promise<void>;
}

interface DownloadSettings {
  client: Client;
  scan: ScanPage;
  /** A worker's own setting. No order can widen it. */
  workerAllows?: AllowPrivate;
}

function requestOf({ url, as, userAgent, etag, lastModified, maxBytes, timeoutMs }: Order): NetRequest {
  const request = { url, maxBytes, timeoutMs, follow: () => false };
  if (as === 'robots') return { ...request, headers: { 'user-agent': userAgent }, truncate: true };
  return {
    ...request,
    headers: {
      'user-agent': userAgent,
      accept: 'text/html, application/xhtml+xml, */*;q=0.1',
      ...(etag && { 'if-none-match': etag }),
      ...(lastModified && { 'if-modified-since': lastModified }),
    },
    // Error pages are read too: they are short, and leaving one unread would cost the connection.
    wantsBody: (status, headers) => status >= 300 || as === 'sitemap' || formatOf(url, headers) !== undefined,
  };
}

function robotsFileOf(response: NetResponse): Readings['robots'] {
  const target = redirectTarget(response);
  if (target) return { kind: 'redirect', target: normalise(target) };
  return { kind: 'file', status: response.status, base64: response.body.toString('base64') };
}

/** Makes the request from this machine. It follows no redirect. */
export async function download<As extends keyof Readings>(
  order: Order<As>,
  { client, scan, workerAllows = () => true }: DownloadSettings,
  signal: AbortSignal,
): Promise<Download<As>> {
  const crawlAllows = allowList(order.allowPrivate);
  let advice = '';
  const guard: AllowPrivate = (url, address) => {
    if (!crawlAllows(url, address)) advice = ', and no start URL names it, nor crawl.allowPrivate';
    else if (!workerAllows(url, address)) advice = ", and the worker's own crawl.allowPrivate does not name it";
    else return true;
    return false;
  };
  const response = await client.fetch({ ...requestOf(order), guard, signal }).catch(asNetError);
  // A request that we ended says nothing about its page.
  signal.throwIfAborted();
  const trouble = troubleOf(response);

  async function read(): Promise<Readings[keyof Readings]> {
    if (trouble) return { kind: 'failed', reason: trouble.reason, tries: trouble.tries };
    if (response instanceof NetError) {
      return { kind: 'failed', reason: response.message + (response.kind === 'refused-address' ? advice : '') };
    }
    return order.as === 'robots' ? robotsFileOf(response) : answerOf(response, order.as, scan);
  }
  return { trouble, read: read as Download<As>['read'] };
}
