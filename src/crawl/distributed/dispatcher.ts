import { createHash, randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue, QueueEvents } from 'bullmq';
import type { Download, Downloader, Order, Readings } from '../fetch/download.js';
import { Link } from './link.js';
import { COUNT_WORKERS, type DownloadJob, KEYS, LEASE_MS, QUEUE, RENEW_MS, type Reply } from './protocol.js';

/** More than chance gives. Without a limit, a page that ends every worker would hold up its host for ever. */
const MAX_FAILED_JOBS = 10;
const POLL_MS = 100;

interface Pending {
  url: string;
  sentAt: number;
  settle(reply?: Reply): void;
}

/**
 * The crawl's side of the queue: one job a request. Whatever goes wrong with a job, its order counts as lost, and
 * the crawl gives it again.
 */
class Dispatcher implements Downloader {
  processes = 0;
  readonly #link: Link;
  readonly #crawl: string;
  readonly #onNotice: (message: string) => void;
  readonly #queue: Queue<DownloadJob>;
  readonly #events: QueueEvents;
  readonly #pending = new Map<string, Pending>();
  readonly #failedJobs = new Map<string, number>();
  readonly #heartbeat: NodeJS.Timeout;
  /** Lasts as long as one connection. */
  #session: string | undefined;
  #listening = false;
  #said = '';

  constructor(link: Link, crawl: string, onNotice: (message: string) => void) {
    this.#link = link;
    this.#crawl = crawl;
    this.#onNotice = onNotice;
    const connection = link.queueConnection;
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    // Their errors are about Redis, of which the heartbeat tells once.
    this.#queue = new Queue<DownloadJob>(QUEUE, { connection, defaultJobOptions }).on('error', () => {});
    // From the log's start, since a job may end before the first read.
    this.#events = new QueueEvents(QUEUE, { connection, autorun: false, lastEventId: '0' })
      .on('error', () => {})
      .on('completed', ({ jobId }) => this.#collect(jobId))
      .on('failed', ({ jobId, failedReason }) => this.#collect(jobId, failedReason));
    link.redis.on('close', () => {
      this.#session = undefined;
      for (const pending of this.#pending.values()) pending.settle();
    });
    this.#heartbeat = setInterval(() => this.#beat(), RENEW_MS);
    void this.#beat();
  }

  async download<As extends keyof Readings>(order: Order<As>, signal: AbortSignal): Promise<Download<As> | undefined> {
    while (!this.#session) await sleep(POLL_MS, undefined, { signal });
    signal.throwIfAborted();
    const job = { crawl: this.#crawl, session: this.#session, order };
    const jobId = randomUUID();
    const reply = await new Promise<Reply | undefined>((settle) => {
      this.#pending.set(jobId, { url: order.url, sentAt: performance.now(), settle });
      this.#queue.add('download', job, { jobId }).catch((error: Error) => {
        this.#pause(error);
        settle(undefined);
      });
    });
    this.#pending.delete(jobId);
    if (!reply) return undefined;
    this.#failedJobs.delete(order.url);
    return { trouble: reply.trouble, read: async () => reply.reading as Readings[As] };
  }

  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    // Any job that is left is void now, and the next worker drops it.
    await this.#link.redis.del(KEYS.crawl(this.#crawl)).catch(() => {});
    await this.#link.close([this.#queue, this.#events], RENEW_MS);
  }

  /** Takes the reply of a job that has ended. One that failed may have left its reply all the same. */
  async #collect(jobId: string, failure?: string): Promise<void> {
    const pending = this.#pending.get(jobId);
    if (!pending) return;
    const key = KEYS.reply(jobId);
    const replies = await this.#link.redis
      .multi()
      .get(key)
      .del(key)
      .exec()
      .catch(() => null);
    const text = replies?.[0]?.[1];
    if (typeof text === 'string') return pending.settle(JSON.parse(text));
    if (failure === undefined) return pending.settle();
    const failed = (this.#failedJobs.get(pending.url) ?? 0) + 1;
    this.#failedJobs.set(pending.url, failed);
    if (failed < MAX_FAILED_JOBS) return pending.settle();
    const reason = `a worker died or failed on it ${failed} times (${failure})`;
    pending.settle({ trouble: { reason, tries: 1, backOff: true }, reading: { kind: 'failed', reason } });
  }

  async #beat(): Promise<void> {
    const { redis } = this.#link;
    const session = this.#session ?? randomUUID();
    try {
      await redis.set(KEYS.crawl(this.#crawl), session, 'PX', LEASE_MS);
      if (this.#link.isUp) this.#session = session;
      this.#listen();
      this.processes = Number(await redis.eval(COUNT_WORKERS, 1, KEYS.workers));
      this.#say(
        this.processes > 0
          ? `Crawling with ${this.processes} ${this.processes === 1 ? 'worker' : 'workers'}.`
          : `Waiting for a worker: none is connected to Redis at ${this.#link.address}. Start one with "onefold worker".`,
      );
      await this.#collectVanished();
    } catch (error) {
      this.#pause(error as Error);
    }
  }

  /** Reading ends with any error that is not the connection's, as when Redis is still loading its data. */
  #listen(): void {
    if (this.#listening) return;
    this.#listening = true;
    this.#events.run().catch(() => {
      this.#listening = false;
    });
  }

  /** No event tells of a job that was flushed or evicted, and a full log drops its oldest events. */
  async #collectVanished(): Promise<void> {
    const old = [...this.#pending].filter(([, { sentAt }]) => performance.now() - sentAt > LEASE_MS / 2);
    await Promise.all(
      old.map(async ([jobId]) => (await this.#link.redis.exists(this.#queue.toKey(jobId))) || this.#collect(jobId)),
    );
  }

  /** Until the next heartbeat that Redis takes. */
  #pause(error: Error): void {
    this.#session = undefined;
    this.#say(`Waiting for Redis at ${this.#link.address} (${this.#link.fault ?? error.message}).`);
  }

  #say(notice: string): void {
    if (notice !== this.#said) this.#onNotice(notice);
    this.#said = notice;
  }
}

/** `stateDir` names the crawl, so that a run voids the jobs of the killed one before it. */
export async function openDispatcher(
  url: string,
  stateDir: string,
  onNotice: (message: string) => void = () => {},
): Promise<Downloader> {
  const link = new Link(url);
  await link.opened();
  const crawl = createHash('sha256')
    .update(`${hostname()} ${resolve(stateDir)}`)
    .digest('hex')
    .slice(0, 16);
  return new Dispatcher(link, crawl, onNotice);
}
