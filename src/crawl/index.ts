import { scanPage } from '../extract/scan.js';
import { openStore, type Store, upgradeStore } from '../local-index/index.js';
import { createClient } from '../net/client.js';
import { type Downloader, download } from './fetch/download.js';
import { SqliteFrontier } from './frontier/sqlite.js';
import { webUrlsAmong } from './links/url.js';
import { run } from './run.js';
import { StateFile } from './state/file.js';
import { endPass, openPass } from './state/pass.js';
import type { CrawlOptions, CrawlSummary } from './types.js';
import { Worklist } from './worklist.js';

async function openDownloader({ redis, proxy, onNotice }: CrawlOptions, file: StateFile): Promise<Downloader> {
  if (redis && proxy) onNotice?.('The proxy setting does not reach the workers: each uses its own, or none.');
  if (redis) return (await import('./distributed/dispatcher.js')).openDispatcher(redis, file.dir, onNotice);
  const settings = { client: createClient({ proxy }), scan: scanPage };
  return {
    processes: 1,
    download: (order, signal) => download(order, settings, signal),
    close: async () => settings.client.close(),
  };
}

async function runPass(
  options: CrawlOptions,
  file: StateFile,
  store: Store,
  downloader: Downloader,
): Promise<CrawlSummary> {
  const frontier = new SqliteFrontier(file);
  const pass = await openPass(file, frontier, options.maxPages);
  options.onStart?.(pass.mode);
  const worklist = new Worklist(options, file, frontier, pass, store);
  await worklist.open();
  await run(worklist, downloader, options);

  const interrupted = options.signal?.aborted;
  if (!interrupted) await worklist.dropDisplaced();
  const ending = interrupted ? 'interrupted' : await endPass(file, frontier);
  const { visits, queued } = worklist;
  return { ending, pages: visits.pages, queued, outcomes: visits.outcomes(), failures: visits.failures() };
}

/** Starts, resumes or refreshes the crawl of these start URLs, into the local index of `dataDir`. */
export async function crawl(options: CrawlOptions): Promise<CrawlSummary> {
  const startUrls = webUrlsAmong(options.startUrls);
  await upgradeStore(options.dataDir);
  const store = openStore(options.dataDir);
  let file: StateFile | undefined;
  let downloader: Downloader | undefined;
  try {
    file = new StateFile(options.dataDir, startUrls);
    downloader = await openDownloader(options, file);
    return await runPass({ ...options, startUrls }, file, store, downloader);
  } finally {
    await downloader?.close();
    file?.close();
    store.close();
  }
}
