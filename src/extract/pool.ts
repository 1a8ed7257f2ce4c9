// One pool of threads for all the reading of pages, so that no page can stall the main thread or fill its memory.
import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';

/** More would outrun the main thread, which stores or compares what they read, and each takes about 70 MB. */
const MAX_THREADS = 3;
export const THREADS = Math.min(availableParallelism(), MAX_THREADS);

/** Several times what the worst pages take of each. A thread that needs more is replaced. */
const MAX_SECONDS = 30;
const MAX_HEAP_MEGABYTES = 512;
/** Buffers are inflated at some hundred megabytes a second. */
const WATCH_MS = 50;
/** A server gives back a thread's memory after this, and the next page waits a tenth of a second for a new one. */
const IDLE_MS = 60_000;

/** By way of the package's root, since only compiled code can run in a thread, also where this file runs from source. */
const COMPILED = new URL('../../dist/', import.meta.url);

/** A page that took more time or memory than it may. The pool goes on with the others. */
export class PageLimitError extends Error {
  constructor(
    readonly limit: 'time' | 'memory',
    message: string,
  ) {
    super(message);
  }
}

let pool: Promise<Piscina> | undefined;

async function startPool(): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  const threads = new Piscina({
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: IDLE_MS,
    execArgv: [],
    recordTiming: false,
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES },
  });
  // A thread that fails between two pages has lost nothing, and is replaced.
  return threads.on('error', () => {});
}

/** Pages wait here and not in the pool, so that a page's time runs only while a thread has it. */
const waiting: (() => void)[] = [];
let running = 0;

async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (running < THREADS) running++;
  else await new Promise<void>((start) => waiting.push(start));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

interface Limits {
  maxSeconds?: number;
  /** Buffers lie outside a thread's heap and its limit, so the growth of the whole process is watched in its place. */
  watchBuffers?: boolean;
}

const outOfMemory = (): PageLimitError =>
  new PageLimitError('memory', `reading it takes more than ${MAX_HEAP_MEGABYTES} MB of memory`);

function watchGrowth(limit: AbortController): NodeJS.Timeout {
  let least = process.memoryUsage.rss();
  return setInterval(() => {
    const now = process.memoryUsage.rss();
    least = Math.min(least, now);
    if (now - least > MAX_HEAP_MEGABYTES * 2 ** 20) limit.abort(outOfMemory());
  }, WATCH_MS);
}

async function run(input: unknown, filename: string, name: string, limits: Limits): Promise<unknown> {
  const { maxSeconds = MAX_SECONDS, watchBuffers } = limits;
  pool ??= startPool();
  const threads = await pool;
  const limit = new AbortController();
  const outOfTime = () => limit.abort(new PageLimitError('time', `reading it takes more than ${maxSeconds} s`));
  const timer = setTimeout(outOfTime, maxSeconds * 1000);
  const watch = watchBuffers ? watchGrowth(limit) : undefined;
  try {
    return await threads.run(input, { filename, name, signal: limit.signal });
  } catch (error) {
    if (limit.signal.aborted) throw limit.signal.reason;
    throw (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory() : error;
  } finally {
    clearTimeout(timer);
    clearInterval(watch);
  }
}

/**
 * A module's exported function as one that runs in the pool. `module` is its path under `dist/`. The argument and the
 * result are copied between threads, so they are plain data, and a `Buffer` arrives as a `Uint8Array`. Of an error
 * only the message comes back. Threads start on first use and, when idle, do not keep the process alive.
 */
export function inThread<F extends (input: never) => unknown>(
  module: string,
  name: string,
  limits: Limits = {},
): (input: Parameters<F>[0]) => Promise<Awaited<ReturnType<F>>> {
  const filename = new URL(module, COMPILED).href;
  return (input) => inTurn(() => run(input, filename, name, limits)) as Promise<Awaited<ReturnType<F>>>;
}

/** Enough that one long page does not leave the other threads idle. */
const READ_AHEAD = 8 * THREADS;
/** In the units of `sizeOf`: about as many bytes or characters. */
const MAX_SIZE_AHEAD = 16_000_000;

/** The outcome of `read` for each item, in the items' order, with the next ones already under way. */
export async function* readAhead<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  read: (item: Item) => Promise<Result>,
  sizeOf: (item: Item) => number = () => 0,
): AsyncGenerator<[Item, PromiseSettledResult<Result>]> {
  const ahead: { size: number; outcome: Promise<[Item, PromiseSettledResult<Result>]> }[] = [];
  const isFull = (): boolean =>
    ahead.length >= READ_AHEAD || ahead.reduce((sum, { size }) => sum + size, 0) > MAX_SIZE_AHEAD;
  try {
    for await (const item of items) {
      ahead.push({ size: sizeOf(item), outcome: Promise.allSettled([read(item)]).then(([result]) => [item, result]) });
      while (isFull()) yield (ahead.shift() as (typeof ahead)[number]).outcome;
    }
  } catch (error) {
    // What was read before the items failed is not lost.
    for (const { outcome } of ahead) yield outcome;
    throw error;
  }
  for (const { outcome } of ahead) yield outcome;
}
