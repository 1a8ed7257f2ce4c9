import { LRUCache } from 'lru-cache';
import type { State } from './types.js';

/** The key and the cache's own bookkeeping for one entry. */
const ENTRY_BYTES = 300;
const MAX_NOTES = 10_000;
const MAX_CLIENTS = 50_000;

const wholeTtl = (ttlMs: number) => ({ ttl: Math.max(1, Math.ceil(ttlMs)) });

export function memoryState(cacheBytes: number): State {
  // As bytes, the values lie outside the JavaScript heap, which takes half as much again as it holds.
  const cache = new LRUCache<string, Buffer>({
    maxSize: Math.ceil(cacheBytes),
    sizeCalculation: (value) => value.length + ENTRY_BYTES,
  });
  const notes = new LRUCache<string, string>({ max: MAX_NOTES });
  const nextTurns = new Map<string, number>();
  const windows = new LRUCache<string, { used: number; endsAt: number }>({
    maxSize: MAX_CLIENTS,
    sizeCalculation: () => 1,
  });

  return {
    cache: {
      get: async (key) => cache.get(key)?.toString(),
      set: async (key, value, ttlMs) => void cache.set(key, Buffer.from(value), wholeTtl(ttlMs)),
    },
    notes: {
      get: async (key) => notes.get(key),
      set: async (key, value, ttlMs) => void notes.set(key, value, wholeTtl(ttlMs)),
      delete: async (key) => void notes.delete(key),
      async claim(key, ttlMs) {
        if (notes.has(key)) return false;
        notes.set(key, '1', wholeTtl(ttlMs));
        return true;
      },
    },
    async pace(key, intervalMs, maxWaitMs) {
      const now = performance.now();
      const turn = Math.max(now, nextTurns.get(key) ?? 0);
      if (turn - now > maxWaitMs) return undefined;
      nextTurns.set(key, turn + intervalMs);
      return turn - now;
    },
    async spend(key, limit, windowMs) {
      const now = performance.now();
      const open = windows.get(key);
      const window = open && open.endsAt > now ? open : { used: 0, endsAt: now + windowMs };
      windows.set(key, window);
      return ++window.used > limit ? window.endsAt - now : 0;
    },
    close: async () => {},
  };
}
