import { lookup } from 'node:dns/promises';
import { LRUCache } from 'lru-cache';
import { failure } from '../../model/failure.js';
import { NetError } from '../../net/errors.js';
import { retryAfterMs } from '../../net/retry-after.js';
import type { Client, NetRequest, NetResponse } from '../../net/types.js';
import { hostOf } from '../links/url.js';
import type { CrawlOptions } from '../types.js';
import { Gate } from './gate.js';
import { HostPace } from './host.js';
import { asNetError, troubleOf } from './trouble.js';

/** By the time that this many others have been asked, a host has had its rest and can be forgotten. */
const REMEMBERED_HOSTS = 20_000;

type PoliteRequest = Omit<NetRequest, 'timeoutMs'>;

const withAdvice = (error: NetError): NetError =>
  error.kind === 'refused-address'
    ? new NetError(error.failure, { message: `${error.message}, and no start URL names it` })
    : error;

/** As a refusal, it is not tried again. */
const givenUp = (message: string): NetError =>
  new NetError(failure('exchange_failed', { detail: message }), { kind: 'refused-address', message });

/** Makes single requests, paced for each host and each IP address. It follows no redirect: each hop comes back here. */
export class PoliteClient {
  readonly #client: Client;
  readonly #options: CrawlOptions;
  readonly #signal: AbortSignal;
  readonly #named: Set<string>;
  readonly #hosts: LRUCache<string, HostPace>;
  readonly #addresses: LRUCache<string, Gate>;

  constructor(client: Client, options: CrawlOptions, signal: AbortSignal) {
    this.#client = client;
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

  async ask(request: PoliteRequest): Promise<NetResponse | NetError> {
    const pace = this.paceOf(hostOf(request.url));
    if (pace.givenUp) return givenUp(pace.givenUp);
    const send = () => this.#send(request, pace);
    if (this.#options.addressDelayMs === 0) return pace.gate.pass(send, this.#signal);
    pace.addressGate ??= this.#addresses.memo(await this.#addressOf(request.url));
    const { addressGate } = pace;
    return pace.gate.pass(() => addressGate.pass(send, this.#signal), this.#signal);
  }

  async #send(request: PoliteRequest, pace: HostPace): Promise<NetResponse | NetError> {
    const answer = await this.#client
      .fetch({
        ...request,
        headers: { ...request.headers, 'user-agent': this.#options.userAgent },
        timeoutMs: this.#options.timeoutMs,
        signal: this.#signal,
        follow: () => false,
        guard: this.#named.has(hostOf(request.url)) ? undefined : () => false,
      })
      .catch((error) => withAdvice(asNetError(error)));
    // A request that we ended says nothing about its page.
    this.#signal.throwIfAborted();
    const trouble = troubleOf(answer);
    if (!trouble?.backOff) pace.answered();
    else pace.backOff(trouble.reason, answer instanceof NetError ? undefined : retryAfterMs(answer.headers));
    return answer;
  }

  /** A name that has no address here stands for itself. The request will say what is wrong, or the proxy knows it. */
  async #addressOf(url: string): Promise<string> {
    const { hostname } = new URL(url);
    const addresses = await lookup(hostname, { all: true }).catch(() => []);
    // Sorted, because name servers rotate their answers.
    return addresses.map(({ address }) => address).sort()[0] ?? hostname;
  }
}
