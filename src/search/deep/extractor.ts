import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Download, Reading } from './reading.js';

/** By way of the package's root, since only compiled code can be a thread, also where this file runs from source. */
const WORKER_FILE = new URL('../../../dist/search/deep/worker.js', import.meta.url);
/** Several times what the worst pages take of each. A thread that needs more is replaced. */
const MAX_MS_A_PAGE = 10_000;
const MAX_HEAP_MEGABYTES = 512;

/** Turns downloads into readings, one at a time, in a worker thread. */
export class Extractor {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  /** Lets the thread load its code while the pages download. */
  warm(): Worker {
    if (this.#closed) throw new Error('the searcher is closed');
    if (this.#worker) return this.#worker;
    const resourceLimits = { maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES };
    const worker = new Worker(WORKER_FILE, { execArgv: [], resourceLimits });
    worker.on('error', () => this.#drop(worker)).unref();
    this.#worker = worker;
    return worker;
  }

  read(download: Download): Promise<Reading> {
    const reading = this.#queue.then(() => this.#readNow(download));
    this.#queue = reading.catch(() => {});
    return reading;
  }

  async close(): Promise<void> {
    this.#closed = true;
    if (this.#worker) await this.#drop(this.#worker);
  }

  async #readNow(download: Download): Promise<Reading> {
    const worker = this.warm();
    try {
      worker.postMessage(download);
      const [reading] = await once(worker, 'message', { signal: AbortSignal.timeout(MAX_MS_A_PAGE) });
      return reading;
    } catch (error) {
      await this.#drop(worker);
      throw error;
    }
  }

  #drop(worker: Worker): Promise<number> {
    if (this.#worker === worker) this.#worker = undefined;
    return worker.terminate();
  }
}
