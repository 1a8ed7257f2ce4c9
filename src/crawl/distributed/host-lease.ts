import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { type DownloadJob, KEYS, LEASE_MS, RENEW_MS } from './protocol.js';

const POLL_MS = 50;

const TAKE = `
if redis.call('GET', KEYS[2]) ~= ARGV[2] then return 'void' end
return redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[3]) and 'taken' or 'busy'`;

/** For 0 ms, it lets go. */
const KEEP = `
if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end
return redis.call('PEXPIRE', KEYS[1], ARGV[2])`;

/**
 * Runs `request` while no other job has its host, or gives undefined for a void job. A crawl paces its own requests;
 * this covers those that it cannot know of: another crawl's, and its own from before a kill or a restart of Redis.
 */
export async function withHost<T>(
  redis: Redis,
  { crawl, session, order }: DownloadJob,
  signal: AbortSignal,
  request: () => Promise<T>,
  onLost: () => void,
): Promise<T | undefined> {
  const [key, token] = [KEYS.host(new URL(order.url).host), randomUUID()];
  for (;;) {
    const state = await redis.eval(TAKE, 2, key, KEYS.crawl(crawl), token, session, LEASE_MS);
    if (state === 'void') return undefined;
    if (state === 'taken') break;
    await sleep(POLL_MS, undefined, { signal });
  }
  const keep = (ms: number) => redis.eval(KEEP, 1, key, token, Math.ceil(ms)).catch(() => 0);
  const renewal = setInterval(async () => (await keep(LEASE_MS)) || onLost(), RENEW_MS);
  try {
    return await request();
  } finally {
    clearInterval(renewal);
    await keep(order.delayMs);
  }
}
