import { Worker } from 'node:worker_threads';

/** By way of the package's root, since only compiled code can run in a thread, also where this file runs from source. */
const WORKER_FILE = new URL('../../../dist/local-index/upgrade/worker.js', import.meta.url);

export interface BackgroundUpgrade {
  /** On the clock of `performance.now()`. */
  startedAt: number;
  /** Resolves when it is done, has stopped or has failed. */
  ended: Promise<void>;
  failedAt?: number;
  /** Ends it after the batch that is under way. */
  stop(): Promise<void>;
}

/** Upgrades the index in a thread of its own. */
export function upgradeInBackground(file: string): BackgroundUpgrade {
  const stop = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker = new Worker(WORKER_FILE, { execArgv: [], workerData: { file, stop } });
  const upgrade: BackgroundUpgrade = {
    startedAt: performance.now(),
    ended: new Promise((resolve) => worker.once('exit', () => resolve())),
    stop() {
      Atomics.store(stop, 0, 1);
      return upgrade.ended;
    },
  };
  worker.on('error', ({ message }) => {
    upgrade.failedAt = performance.now();
    console.error(`onefold: the upgrade of the local index has stopped, and searches go on without it: ${message}`);
  });
  return upgrade;
}
