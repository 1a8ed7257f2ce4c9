import { once } from 'node:events';
import { Redis } from 'ioredis';
import type { State, Values } from './types.js';

/** The number is the format of the values, so that releases which differ in it can share a server. */
const PREFIX = 'onefold:1:';
/** A search makes a few calls in a row and must not spend its deadline on them. A far server gets more. */
const COMMAND_TIMEOUT_MS = { least: 200, most: 1000 };
const ROUND_TRIPS_A_TIMEOUT = 3;
/** The greeting takes three round trips. */
const CONNECT_TIMEOUT_MS = 1500;
/** After a failed call, Redis is left out for this long. */
const RETRY_MS = 1000;

/** By the server's clock, since those of the replicas differ. */
const PACE = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local paid = math.max(now, tonumber(redis.call('GET', KEYS[1]) or 0))
local wait = math.max(0, paid - (ARGV[3] - 1) * ARGV[1] - now)
if wait > tonumber(ARGV[2]) then return -1 end
redis.call('SET', KEYS[1], paid + ARGV[1], 'PX', paid - now + ARGV[1])
return wait`;

/** A replica that counted while Redis was away brings its count along. */
const COUNT = `
local sum = math.max(tonumber(redis.call('GET', KEYS[1]) or 0) + 1, tonumber(ARGV[2]))
local ttl = redis.call('PTTL', KEYS[1])
redis.call('SET', KEYS[1], sum, 'PX', ttl > 0 and ttl or ARGV[1])
return sum`;

const SETTLE = `
redis.call('SET', KEYS[1], ARGV[1], 'NX')
return redis.call('GET', KEYS[1])`;

const SPEND = `
local used = redis.call('INCR', KEYS[1])
if used == 1 then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
if used <= tonumber(ARGV[1]) then return 0 end
return math.max(1, redis.call('PTTL', KEYS[1]))`;

const whole = (ms: number): number => Math.max(1, Math.ceil(ms));

/** State in Redis. While Redis is away, `fallback` serves, and `warn` hears of each change. */
export async function redisState(url: string, fallback: State, warn: (message: string) => void): Promise<State> {
  const redis = new Redis(url, {
    keyPrefix: PREFIX,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT_MS.most,
    // Drops a connection that has gone silent, and with it the commands that pile up there.
    socketTimeout: 5 * RETRY_MS,
    disconnectTimeout: COMMAND_TIMEOUT_MS.least,
    retryStrategy: (attempt) => Math.min(100 * attempt, RETRY_MS),
  });
  let away = false;
  let retryAt = 0;

  function lose(error: Error): void {
    if (!away)
      warn(`Redis cannot be used (${error.message || error.name}); this process keeps its own state meanwhile`);
    away = true;
  }

  async function fitTimeout(): Promise<void> {
    const sent = performance.now();
    await redis.ping();
    const { least, most } = COMMAND_TIMEOUT_MS;
    redis.options.commandTimeout = Math.min(Math.max(least, ROUND_TRIPS_A_TIMEOUT * (performance.now() - sent)), most);
  }
  let fitted: Promise<void> | undefined;
  redis.on('error', lose);
  redis.on('ready', () => {
    fitted = fitTimeout().catch(lose);
  });
  redis.on('close', () => {
    redis.options.commandTimeout = COMMAND_TIMEOUT_MS.most;
  });
  await once(redis, 'ready', { signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) }).catch(lose);
  await fitted;

  async function either<T>(shared: () => Promise<T>, own: () => Promise<T>): Promise<T> {
    if (redis.status !== 'ready' || Date.now() < retryAt) return own();
    try {
      const value = await shared();
      if (away) warn('Redis is in use again');
      away = false;
      return value;
    } catch (error) {
      retryAt = Date.now() + RETRY_MS;
      lose(error as Error);
      return own();
    }
  }

  const values = (own: Values): Values => ({
    get: (key) =>
      either(
        async () => (await redis.get(key)) ?? undefined,
        () => own.get(key),
      ),
    set: (key, value, ttlMs) =>
      either(
        async () => void (await redis.set(key, value, 'PX', whole(ttlMs))),
        () => own.set(key, value, ttlMs),
      ),
  });

  /** As last seen, so that they last while Redis is away and return to one that has lost them. */
  const secrets = new Map<string, string>();
  const notes = values(fallback.notes);
  return {
    cache: values(fallback.cache),
    ownCache: fallback.ownCache,
    // Each process keeps a copy of the notes that it wrote, so that no engine's rest ends with Redis.
    notes: {
      get: async (key) => (await notes.get(key)) ?? fallback.notes.get(key),
      set: async (key, value, ttlMs) =>
        void (await Promise.all([notes.set(key, value, ttlMs), fallback.notes.set(key, value, ttlMs)])),
      async delete(key) {
        await fallback.notes.delete(key);
        await either(
          () => redis.del(key),
          async () => 0,
        );
      },
      claim: (key, ttlMs) =>
        either(
          async () => (await redis.set(key, '1', 'PX', whole(ttlMs), 'NX')) === 'OK',
          () => fallback.notes.claim(key, ttlMs),
        ),
      async count(key, ttlMs) {
        const own = await fallback.notes.count(key, ttlMs);
        return either(
          async () => Number(await redis.eval(COUNT, 1, key, whole(ttlMs), own)),
          async () => own,
        );
      },
    },
    pace: (key, pace, maxWaitMs) =>
      either(
        async () => {
          const wait = Number(
            await redis.eval(PACE, 1, key, whole(pace.intervalMs), Math.floor(maxWaitMs), pace.burst),
          );
          return wait < 0 ? undefined : wait;
        },
        () => fallback.pace(key, pace, maxWaitMs),
      ),
    spend: (key, limit, windowMs) =>
      either(
        async () => Number(await redis.eval(SPEND, 1, key, limit, whole(windowMs))),
        () => fallback.spend(key, limit, windowMs),
      ),
    async secret(name) {
      const own = secrets.get(name) ?? (await fallback.secret(name));
      const shared = await either(
        async () => String(await redis.eval(SETTLE, 1, `secret:${name}`, own)),
        async () => own,
      );
      secrets.set(name, shared);
      return shared;
    },
    close: async () => redis.disconnect(),
  };
}
