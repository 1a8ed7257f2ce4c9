import { setMaxListeners } from 'node:events';
import type { Downloader } from './fetch/download.js';
import { type Fetched, Fetcher } from './fetch/fetcher.js';
import { PoliteClient } from './fetch/polite-client.js';
import type { CrawlOptions } from './types.js';
import type { Job, Worklist } from './worklist.js';

/** How often the loop looks for a host whose delay is ending. It takes one this much early, and its gate waits exactly. */
const TICK_MS = 50;

/** Fetches many jobs at once and settles those that have ended, until the work runs out or `options.signal` ends it. */
export async function run(worklist: Worklist, downloader: Downloader, options: CrawlOptions): Promise<void> {
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const polite = new PoliteClient(downloader, options, stop.signal);
  const fetcher = new Fetcher(polite, options);
  const finished: Promise<[Job, Fetched]>[] = [];
  let running = 0;
  let wake = () => {};

  function start(job: Job): void {
    const { task } = job.lease;
    const validators = worklist.indexer.validatorsFor(task.url, job.before?.page);
    const fetching = fetcher.fetch(task, validators).then((fetched): [Job, Fetched] => [job, fetched]);
    const finish = () => {
      finished.push(fetching);
      wake();
    };
    running++;
    fetching.then(finish, finish);
  }

  async function fill(): Promise<void> {
    while (running < options.concurrency * downloader.processes) {
      const job = await worklist.next(running, (host) => polite.waitMs(host) <= TICK_MS);
      if (!job) return;
      start(job);
    }
  }

  async function settleFinished(): Promise<void> {
    if (finished.length === 0) return;
    const results = await Promise.all(finished.splice(0));
    await worklist.settle(results);
    running -= results.length;
    options.onProgress?.({ pages: worklist.visits.pages, queued: worklist.queued });
  }

  function nextEvent(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, finished.length > 0 ? 0 : TICK_MS);
      wake = () => {
        clearTimeout(timer);
        // Not at once: signals and other responses get their turn even when jobs end without any request.
        setImmediate(resolve);
      };
    });
  }

  try {
    while (!options.signal?.aborted && (running > 0 || (await worklist.hasMore()))) {
      await fill();
      await nextEvent();
      await settleFinished();
    }
  } finally {
    stop.abort();
  }
}
