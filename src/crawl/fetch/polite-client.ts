import { lookup } from 'node:dns/promises';
import { LRUCache } from 'lru-cache';
import { bareHost } from '../../net/guard.js';
import { resolvesRemotely } from '../../net/socks.js';
import { hostOf } from '../links/url.js';
import type { CrawlOptions } from '../types.js';
import type { Failed } from './answer.js';
import type { Download, Downloader, Order, Readings } from './download.js';
import { Gate } from './gate.js';
import { HostPace } from './host.js';

/** By the time that this many others have been asked, a host has had its rest and can be forgotten. */
const REMEMBERED_HOSTS = 20_000;

type Wish<As extends keyof Readings> = Pick<Order<As>, 'url' | 'as' | 'maxBytes' | 'etag' | 'lastModified'>;

/**
 * Makes single requests, paced for each host and each IP address, whichever machine sends them. It follows no
 * redirect: each hop comes back here.
 */
export class PoliteClient {
  readonly #downloader: Downloader;
  readonly #options: CrawlOptions;
  readonly #signal: AbortSignal;
  readonly #named: Set<string>;
  readonly #hosts: LRUCache<string, HostPace>;
  readonly #addresses: LRUCache<string, Gate>;

  constructor(downloader: Downloader, options: CrawlOptions, signal: AbortSignal) {
    this.#downloader = downloader;
    this.#options = options;
    this.#signal = signal;
    this.#named = new Set(options.startUrls.map(hostOf));
    this.#hosts = new LRUCache({ max: REMEMBERED_HOSTS, memoMethod: () => new HostPace(options.delayMs) });
    this.#addresses = new LRUCache({ max: REMEMBERED_HOSTS, memoMethod: () => new Gate(options.addressDelayMs) });
  }

  paceOf(host: string): HostPace {
    return this.#hosts.memo(host);
  }

  waitMs(host: string): number {
    return this.#hosts.peek(host)?.waitMs ?? 0;
  }

  async ask<As extends keyof Readings>(wish: Wish<As>): Promise<Readings[As] | Failed> {
    const pace = this.paceOf(hostOf(wish.url));
    if (pace.givenUp) return { kind: 'failed', reason: pace.givenUp };
    if (this.#options.addressDelayMs > 0) pace.addressGate ??= this.#addresses.memo(await this.#addressOf(wish.url));
    const send = () => this.#send(wish, pace);
    for (;;) {
      // A lost order may have reached the host, so the next one waits its turn like any other.
      const download = await pace.gate.pass(() => pace.addressGate?.pass(send, this.#signal) ?? send(), this.#signal);
      if (download) return download.read();
    }
  }

  async #send<As extends keyof Readings>(wish: Wish<As>, pace: HostPace): Promise<Download<As> | undefined> {
    const { userAgent, timeoutMs, allowPrivate: configured = [] } = this.#options;
    const allowPrivate = this.#named.has(hostOf(wish.url)) ? [bareHost(new URL(wish.url))] : configured;
    const order = { ...wish, userAgent, timeoutMs, allowPrivate, delayMs: pace.delayMs };
    const download = await this.#downloader.download(order, this.#signal);
    if (download?.trouble?.backOff) pace.backOff(download.trouble.reason, download.trouble.retryAfterMs);
    else if (download) pace.answered();
    return download;
  }

  /** A name that has no address here stands for itself. The request will say what is wrong, or the proxy knows it. */
  async #addressOf(url: string): Promise<string> {
    const { hostname } = new URL(url);
    const { proxy } = this.#options;
    // A look-up here would tell the local network what a user of Tor crawls.
    if (proxy && resolvesRemotely(new URL(proxy))) return hostname;
    const addresses = await lookup(hostname, { all: true }).catch(() => []);
    // Sorted, because name servers rotate their answers.
    return addresses.map(({ address }) => address).sort()[0] ?? hostname;
  }
}
