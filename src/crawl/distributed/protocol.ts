// What a crawl and its workers share in Redis. None of it needs to last: the crawl's own state has all that is owed.
import { z } from 'zod';
import type { Order, Readings } from '../fetch/download.js';
import type { Trouble } from '../fetch/trouble.js';

/** The number is the format of jobs and replies, so that releases which differ in it never get each other's. */
export const QUEUE = 'onefold-crawl-1';

export const KEYS = {
  /** Holds the crawl's session. A job of any other session is void, since nobody waits for it. */
  crawl: (name: string) => `${QUEUE}:crawl:${name}`,
  /** Held by the job that has a request open to the host, and then for the host's delay. */
  host: (host: string) => `${QUEUE}:host:${host}`,
  /** Beside the job, because BullMQ would keep a job's result in its log of events, and send it to every crawl. */
  reply: (jobId: string) => `${QUEUE}:reply:${jobId}`,
  /** The workers, each scored by when it counts as dead. */
  workers: `${QUEUE}:workers`,
};

/** How long a job, a host or a session stays with a process that has gone silent. */
export const LEASE_MS = 10_000;
export const RENEW_MS = 1000;

export interface DownloadJob {
  crawl: string;
  session: string;
  order: Order;
}

export const jobSchema: z.ZodType<DownloadJob> = z.object({
  crawl: z.string(),
  session: z.string(),
  order: z.object({
    url: z.url({ protocol: /^https?$/ }),
    as: z.enum(['page', 'sitemap', 'robots']),
    userAgent: z.string(),
    etag: z.string().optional(),
    lastModified: z.string().optional(),
    maxBytes: z
      .number()
      .min(1)
      .max(2 ** 28),
    timeoutMs: z
      .number()
      .min(1)
      .max(2 ** 31),
    delayMs: z
      .number()
      .min(0)
      .max(2 ** 31),
    allowPrivate: z.array(z.string()),
  }),
});

export interface Reply {
  trouble?: Trouble;
  reading: Readings[keyof Readings];
}

/** By the server's clock, since those of the machines differ. */
const NOW = "local time = redis.call('TIME') local now = time[1] * 1000 + math.floor(time[2] / 1000)";

export const ANNOUNCE_WORKER = `${NOW}
redis.call('ZADD', KEYS[1], now + ${LEASE_MS}, ARGV[1])
redis.call('PEXPIRE', KEYS[1], ${LEASE_MS})`;

export const COUNT_WORKERS = `${NOW}
redis.call('ZREMRANGEBYSCORE', KEYS[1], 0, now)
return redis.call('ZCARD', KEYS[1])`;
