import { LRUCache } from 'lru-cache';
import { inThread } from '../../extract/pool.js';
import { type Failure, FailureError, failure } from '../../model/failure.js';
import type { Context } from '../context.js';
import { createDownloader } from './download.js';
import type { Reading } from './reading.js';
import type { read } from './worker.js';

/** At about 5 KB a reading, 10 MB. */
const CACHED_PAGES = 2000;
/** Long enough not to press a site in trouble, short enough to notice that it is back. */
const UNREAD_TTL_MS = 60_000;
/** Over all searches. It bounds the memory that bodies take while they wait for a thread. */
const MAX_READS_AT_ONCE = 100;
/** Several times what the worst pages take. */
const MAX_SECONDS_A_PAGE = 10;

const readInThread = inThread<typeof read>('search/deep/worker.js', 'read', { maxSeconds: MAX_SECONDS_A_PAGE });

interface PageReader {
  /** Never rejects. Calls for one URL share one request. */
  read(url: string): Promise<Reading | Failure>;
}

export function createPageReader(context: Context): PageReader {
  const ttl = Math.round(context.config.deep.cacheSeconds * 1000);
  const cache = new LRUCache<string, Reading | Failure>({ max: CACHED_PAGES });
  const running = new Map<string, Promise<Reading | Failure>>();
  const download = createDownloader(context);

  async function readAnew(url: string): Promise<Reading | Failure> {
    // An empty page lets a thread load its code while the first pages download.
    if (running.size === 0) readInThread({ url, contentType: 'text/plain', body: new Uint8Array() }).catch(() => {});
    return readInThread(await download(url));
  }

  function start(url: string): Promise<Reading | Failure> {
    if (running.size >= MAX_READS_AT_ONCE) return Promise.resolve(failure('readers_busy'));
    const reading = readAnew(url)
      .catch((error) => (error instanceof FailureError ? error.failure : failure('no_text')))
      .then((page) => {
        running.delete(url);
        if (ttl > 0) cache.set(url, page, { ttl: 'reason' in page ? Math.min(ttl, UNREAD_TTL_MS) : ttl });
        return page;
      });
    running.set(url, reading);
    return reading;
  }

  return {
    read: async (url) => cache.get(url) ?? running.get(url) ?? start(url),
  };
}
