import { existsSync } from 'node:fs';
import type { Logger } from 'pino';
import type { Config } from '../config/schema.js';
import type { CollectionThread } from '../dedup/service/index.js';
import { collectionFile } from '../dedup/service/location.js';
import { HttpError } from './http-error.js';

/** The server's de-duplication collections. Their code loads with the first that is used. */
export interface Collections {
  /** Refuses a name that is not configured, at once. */
  named(name: string): <T>(work: (collection: CollectionThread) => Promise<T>) => Promise<T>;
  close(): Promise<void>;
}

/** Those that exist are opened at once: a large one takes a while, and a fault shows in the log at the start. */
export function openCollections({ dataDir, dedup }: Config, log: Logger): Collections {
  const threads = new Map<string, CollectionThread>();
  const lastFaults = new Map<string, string>();
  let isClosed = false;

  const named: Collections['named'] = (name) => {
    const settings = dedup.collections.get(name);
    if (!settings) throw new HttpError(404, 'unknown_collection', 'no such collection; add it to dedup.collections');
    return async (work) => {
      const { CollectionError, CollectionThread } = await import('../dedup/service/index.js');
      if (isClosed) throw new HttpError(503, 'collection_unavailable', 'the server is stopping');
      const thread = threads.get(name) ?? new CollectionThread({ ...settings, file: collectionFile(dataDir, name) });
      threads.set(name, thread);
      return work(thread).catch((error) => {
        if (!(error instanceof CollectionError)) throw error;
        if (lastFaults.get(name) !== error.message) log.error({ collection: name }, error.message);
        lastFaults.set(name, error.message);
        throw new HttpError(503, error.code, error.message);
      });
    };
  };

  for (const name of dedup.collections.keys()) {
    if (!existsSync(collectionFile(dataDir, name))) continue;
    // Whatever fails here fails again for the first request, and is told to it.
    named(name)((thread) => thread.open()).catch(() => {});
  }
  return {
    named,
    async close() {
      isClosed = true;
      await Promise.all([...threads.values()].map((thread) => thread.close()));
    },
  };
}
