import { LRUCache } from 'lru-cache';
import { type Failure, FailureError, failure } from '../../model/failure.js';
import type { Context } from '../context.js';
import { createDownloader } from './download.js';
import { Extractor } from './extractor.js';
import type { Reading } from './reading.js';

/** At about 5 KB a reading, 10 MB. */
const CACHED_PAGES = 2000;
/** Long enough not to press a site in trouble, short enough to notice that it is back. */
const UNREAD_TTL_MS = 60_000;
/** Over all searches. It bounds the memory that bodies take while they wait for the one thread. */
const MAX_READS_AT_ONCE = 100;

export interface PageReader {
  /** Never rejects. Calls for one URL share one request. */
  read(url: string): Promise<Reading | Failure>;
  close(): Promise<void>;
}

export function createPageReader(context: Context): PageReader {
  const ttl = Math.round(context.config.deep.cacheSeconds * 1000);
  const cache = new LRUCache<string, Reading | Failure>({ max: CACHED_PAGES });
  const running = new Map<string, Promise<Reading | Failure>>();
  const download = createDownloader(context);
  const extractor = new Extractor();

  async function readAnew(url: string): Promise<Reading | Failure> {
    extractor.warm();
    return extractor.read(await download(url));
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
    close: () => extractor.close(),
  };
}
