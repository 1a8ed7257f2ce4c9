import { setTimeout as sleep } from 'node:timers/promises';
import type { ConnectionOptions, QueueBase } from 'bullmq';
import { Redis, type RedisOptions, ReplyError } from 'ioredis';
import { InputError } from '../../model/input-error.js';
import { LEASE_MS, RENEW_MS } from './protocol.js';

const RETRY_MS = 500;
/** A worker that is cut off knows it, and has ended its requests, before their hosts pass to another. */
const SILENCE_MS = LEASE_MS - 4 * RENEW_MS;
/** Twice as long as BullMQ's reads block. */
const QUEUE_SILENCE_MS = 20_000;
const SHARED = { retryStrategy: () => RETRY_MS, disconnectTimeout: 200 } satisfies RedisOptions;

/** The connection to Redis, which comes back by itself. While it is down, commands fail at once. */
export class Link {
  readonly redis: Redis;
  /** For BullMQ, whose commands wait for Redis instead. */
  readonly queueConnection: ConnectionOptions;
  /** Without the password. */
  readonly address: string;
  /** Why Redis cannot be used, while that is so. */
  fault: string | undefined;

  constructor(url: string) {
    this.address = new URL(url).host;
    this.queueConnection = { ...SHARED, url, maxRetriesPerRequest: null, socketTimeout: QUEUE_SILENCE_MS };
    this.redis = new Redis(url, {
      ...SHARED,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      socketTimeout: SILENCE_MS,
    });
    this.redis.on('ready', () => {
      this.fault = undefined;
    });
    this.redis.on('error', (error: NodeJS.ErrnoException) => {
      this.fault ??= error.message || error.code;
    });
    this.redis.on('close', () => {
      this.fault ??= 'the connection was closed';
    });
  }

  get isUp(): boolean {
    return this.redis.status === 'ready';
  }

  /** Waits for the first try. A Redis that is down may come up, but one that refuses the login will not relent. */
  async opened(): Promise<void> {
    const error = await new Promise<Error | undefined>((resolve) => {
      for (const event of ['ready', 'error', 'close']) this.redis.once(event, resolve);
    });
    if (!(error && error instanceof ReplyError)) return;
    this.redis.disconnect();
    throw new InputError(
      'bad_redis',
      `Redis at ${this.address} refuses the connection (${error.message}). Check the redis setting.`,
    );
  }

  /** Closes BullMQ's connections too. Those would wait for a Redis that is away, so after `waitMs` they are cut. */
  async close(users: QueueBase[], waitMs: number): Promise<void> {
    const closed = Promise.allSettled(users.map((user) => user.close()));
    await Promise.race([closed, sleep(this.isUp ? waitMs : 0, undefined, { ref: false })]);
    for (const user of users) user.disconnect().catch(() => {});
    this.redis.disconnect();
  }
}
