import { LRUCache } from 'lru-cache';
import { secretMaker } from './seed.js';
import { type Change, memoryTable, type Table } from './table.js';
import type { Notes, Pace, State, Values } from './types.js';

/** The key and the cache's own bookkeeping for one entry. */
const ENTRY_BYTES = 300;
const MAX_CLIENTS = 50_000;
/** A quicker pace is not worth a write to disk for each request: a command takes about as long to start. */
const LASTING_GAP_MS = 500;

function memoryCache(cacheBytes: number): Values {
  // As bytes, the values lie outside the JavaScript heap, which takes half as much again as it holds.
  const cache = new LRUCache<string, Buffer>({
    maxSize: Math.ceil(cacheBytes),
    sizeCalculation: (value) => value.length + ENTRY_BYTES,
  });
  return {
    get: async (key) => cache.get(key)?.toString(),
    set: async (key, value, ttlMs) => void cache.set(key, Buffer.from(value), { ttl: Math.max(1, Math.ceil(ttlMs)) }),
  };
}

function notesIn(table: Table): Notes {
  const lasting = (value: string, ttlMs: number) => ({ value, until: Date.now() + ttlMs });
  return {
    get: async (key) => table.get(key)?.value,
    set: (key, value, ttlMs) => table.update(key, () => [lasting(value, ttlMs), undefined]),
    delete: (key) => table.update(key, () => [undefined, undefined]),
    claim: (key, ttlMs) => table.update(key, (held) => [held ?? lasting('1', ttlMs), !held]),
    count: (key, ttlMs) =>
      table.update(key, (entry = lasting('0', ttlMs)) => {
        const sum = Number(entry.value) + 1;
        return [{ ...entry, value: String(sum) }, sum];
      }),
  };
}

/** The generic cell rate algorithm. The entry lapses when all booked turns are paid for, and holds when it was booked. */
function bookTurn({ intervalMs, burst }: Pace, maxWaitMs: number): Change<number | undefined> {
  return (booked) => {
    const now = Date.now();
    // A clock that was set back must not add its step to the wait.
    const paidAt = booked?.until ? booked.until - Math.max(0, Number(booked.value) - now) : now;
    const wait = Math.max(0, paidAt - (burst - 1) * intervalMs - now);
    return wait > maxWaitMs ? [booked, undefined] : [{ value: String(now), until: paidAt + intervalMs }, wait];
  };
}

/** State without Redis. The notes, the secrets and slow paces are in `table`, and the rest in this process. */
export function localState(cacheBytes: number, table: Table): State {
  const cache = memoryCache(cacheBytes);
  const quickTurns = memoryTable();
  const makeSecret = secretMaker();
  const windows = new LRUCache<string, { used: number; endsAt: number }>({
    maxSize: MAX_CLIENTS,
    sizeCalculation: () => 1,
  });

  return {
    cache,
    ownCache: cache,
    notes: notesIn(table),
    pace: (key, pace, maxWaitMs) =>
      (pace.intervalMs / pace.burst >= LASTING_GAP_MS ? table : quickTurns).update(key, bookTurn(pace, maxWaitMs)),
    async spend(key, limit, windowMs) {
      const now = performance.now();
      const open = windows.get(key);
      const window = open && open.endsAt > now ? open : { used: 0, endsAt: now + windowMs };
      windows.set(key, window);
      return ++window.used > limit ? window.endsAt - now : 0;
    },
    secret: (name) => table.update(`secret:${name}`, (entry = { value: makeSecret(name) }) => [entry, entry.value]),
    close: async () => {},
  };
}
