import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type Job, Worker } from 'bullmq';
import { scanInThread } from '../../extract/threaded.js';
import { createClient } from '../../net/client.js';
import { allowList } from '../../net/guard.js';
import { download } from '../fetch/download.js';
import { withHost } from './host-lease.js';
import { Link } from './link.js';
import { ANNOUNCE_WORKER, jobSchema, KEYS, LEASE_MS, QUEUE, RENEW_MS, type Reply } from './protocol.js';

/** A dead worker's job is found within a lease and four of these. */
const STALL_CHECK_MS = 2000;
/** Long enough for a crawl that is busy, and short enough that a dead one leaves nothing behind. */
const REPLY_MS = 300_000;
/** For open requests at a stop. Docker kills after 10 s. */
const GRACE_MS = 5000;

interface WorkerOptions {
  redis: string;
  proxy?: string;
  allowPrivate: string[];
  concurrency: number;
  /** Stops the worker. */
  signal: AbortSignal;
  onNotice: (message: string) => void;
}

/** Downloads and reads pages for any crawl on this Redis, until it is stopped. Returns how many requests it made. */
export async function work({
  redis: url,
  proxy,
  allowPrivate,
  concurrency,
  signal,
  onNotice,
}: WorkerOptions): Promise<number> {
  const link = new Link(url);
  await link.opened();
  const { redis } = link;
  const name = randomUUID();
  // In threads, so that no page can hold up the renewal of leases or take the worker down.
  const settings = { client: createClient({ proxy }), scan: scanInThread, workerAllows: allowList(allowPrivate) };
  const open = new Set<AbortController>();
  let requests = 0;

  async function serve({ id, data }: Job): Promise<void> {
    const job = jobSchema.parse(data);
    const ended = new AbortController();
    open.add(ended);
    try {
      const request = () => download(job.order, settings, ended.signal);
      const done = await withHost(redis, job, ended.signal, request, () => ended.abort());
      if (!done) return;
      // A failed job is sent again, so one worker's bad setting costs the crawl no page.
      if (done.trouble?.proxyIsDown) throw new Error(done.trouble.reason);
      requests++;
      const reply: Reply = { trouble: done.trouble, reading: await done.read() };
      await redis.set(KEYS.reply(id as string), JSON.stringify(reply), 'PX', REPLY_MS);
    } catch (error) {
      if (!ended.signal.aborted && link.isUp) throw error;
    } finally {
      open.delete(ended);
    }
  }

  function endRequests(): void {
    for (const ended of open) ended.abort();
  }

  let said = '';
  async function announce(): Promise<void> {
    const fault = await redis.eval(ANNOUNCE_WORKER, 1, KEYS.workers, name).then(
      () => undefined,
      (error: Error) => link.fault ?? error.message,
    );
    const notice = fault
      ? `Waiting for Redis at ${link.address} (${fault}).`
      : `Ready for jobs from Redis at ${link.address}.`;
    if (notice !== said) onNotice(notice);
    said = notice;
  }

  const worker = new Worker(QUEUE, serve, {
    connection: link.queueConnection,
    concurrency,
    lockDuration: LEASE_MS,
    stalledInterval: STALL_CHECK_MS,
    // A stalled job fails, and its crawl sends it again when the host's delay allows.
    maxStalledCount: 0,
    runRetryDelay: RENEW_MS,
  });
  // These are about Redis, of which `announce` tells once.
  worker.on('error', () => {});
  worker.on('failed', (job, error) => onNotice(`A job failed (${job?.data?.order?.url}): ${error.message}`));
  // Without Redis the leases run out, and the hosts go to other workers.
  redis.on('close', endRequests);
  await announce();
  const heartbeat = setInterval(announce, RENEW_MS);

  if (!signal.aborted) await once(signal, 'abort');
  clearInterval(heartbeat);
  await redis.zrem(KEYS.workers, name).catch(() => {});
  const grace = setTimeout(endRequests, GRACE_MS);
  await link.close([worker], GRACE_MS + RENEW_MS);
  clearTimeout(grace);
  settings.client.close();
  return requests;
}
