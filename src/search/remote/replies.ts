import { hash, randomUUID } from 'node:crypto';
import { isAnswer, type Reply } from '../../engines/member.js';
import type { EngineQuery } from '../../engines/types.js';
import { MEDIA } from '../../model/categories.js';
import type { State } from '../../state/types.js';

/** How long a reader may stay on a page before the next one has to ask again what it showed. */
const RECALL_MS = 30 * 60_000;

/** A short key that keeps queries and secrets out of Redis's key list. */
export const digest = (...parts: unknown[]): string => hash('sha256', JSON.stringify(parts), 'base64url').slice(0, 24);

interface Replies {
  keyOf(query: EngineQuery): string;
  /** A proper answer that is young enough to be served again. */
  fresh(key: string): Promise<Reply | undefined>;
  latest(key: string): Promise<Reply | undefined>;
  /** Gives the reply its stamp. A failure is kept too, but only `latest` sees it: it tells that nothing was shown. */
  keep(key: string, reply: Reply): Reply;
}

/**
 * One engine's replies by query. They serve as its cache, and as the record of what each page showed. Where its terms
 * forbid a cache they are that record alone, which is never shown and stays in this process.
 */
export function createReplies(state: State, id: string, cacheSeconds: number, noCache = false): Replies {
  const cache = noCache ? state.ownCache : state.cache;
  const cacheMs = noCache ? 0 : cacheSeconds * 1000;
  const read = async (key: string): Promise<{ at: number; reply: Reply } | null> =>
    JSON.parse((await cache.get(key)) ?? 'null');

  return {
    // Only the media categories change a request, so naming an engine finds its reply to a general search.
    keyOf: ({ text, page, lang, time, safe, category = '' }) =>
      `reply:${digest(id, text, page, lang, time, safe, MEDIA.includes(category) && category)}`,
    async fresh(key) {
      const entry = cacheMs > 0 ? await read(key) : null;
      return entry && isAnswer(entry.reply) && Date.now() - entry.at < cacheMs ? entry.reply : undefined;
    },
    latest: async (key) => (await read(key))?.reply,
    keep(key, reply) {
      // Merges are kept by their replies' stamps.
      const stamped = noCache ? reply : { ...reply, stamp: randomUUID() };
      void cache.set(key, JSON.stringify({ at: Date.now(), reply: stamped }), Math.max(cacheMs, RECALL_MS));
      return stamped;
    },
  };
}
