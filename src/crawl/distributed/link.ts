import { setMaxListeners } from 'node:events';
import type { ConnectionOptions } from 'bullmq';
import { Redis, type RedisOptions, ReplyError } from 'ioredis';
import { InputError } from '../../model/input-error.js';
import { LEASE_MS, RENEW_MS } from './protocol.js';

const RETRY_MS = 500;
/** A worker that is cut off knows it, and has ended its requests, before their hosts pass to another. */
const SILENCE_MS = LEASE_MS - 4 * RENEW_MS;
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
  #connection = new AbortController();

  constructor(url: string) {
    this.address = new URL(url).host;
    this.queueConnection = { ...SHARED, url, maxRetriesPerRequest: null };
    this.redis = new Redis(url, {
      ...SHARED,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      socketTimeout: SILENCE_MS,
    });
    this.#connection.abort();
    this.redis.on('ready', () => {
      this.fault = undefined;
      this.#connection = new AbortController();
      setMaxListeners(0, this.#connection.signal);
    });
    this.redis.on('error', (error: NodeJS.ErrnoException) => {
      this.fault ??= error.message || error.code;
    });
    this.redis.on('close', () => {
      this.fault ??= 'the connection was closed';
      this.#connection.abort();
    });
  }

  /** Aborted when the present connection ends, and already while there is none. */
  get signal(): AbortSignal {
    return this.#connection.signal;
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

  /** Closes BullMQ's connections too. Those would wait for a Redis that is away. */
  async close(...users: { close(): Promise<void> }[]): Promise<void> {
    const closed = Promise.allSettled(users.map((user) => user.close()));
    if (!this.signal.aborted) await closed;
    this.redis.disconnect();
  }
}
