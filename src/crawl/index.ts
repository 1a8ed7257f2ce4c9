import { openStore, type Store } from '../local-index/index.js';
import { SqliteFrontier } from './frontier/sqlite.js';
import { webUrlsAmong } from './links/url.js';
import { run } from './run.js';
import { StateFile } from './state/file.js';
import { endPass, openPass } from './state/pass.js';
import type { CrawlOptions, CrawlSummary } from './types.js';
import { Worklist } from './worklist.js';

async function runPass(options: CrawlOptions, file: StateFile, store: Store): Promise<CrawlSummary> {
  const frontier = new SqliteFrontier(file);
  const pass = await openPass(file, frontier, options.maxPages);
  options.onStart?.(pass.mode);
  const worklist = new Worklist(options, file, frontier, pass, store);
  await worklist.open();
  await run(worklist, options);

  const interrupted = options.signal?.aborted;
  if (!interrupted) await worklist.dropDisplaced();
  const ending = interrupted ? 'interrupted' : await endPass(file, frontier);
  const { visits, queued } = worklist;
  return { ending, pages: visits.pages, queued, outcomes: visits.outcomes(), failures: visits.failures() };
}

/** Starts, resumes or refreshes the crawl of these start URLs, into the local index of `dataDir`. */
export async function crawl(options: CrawlOptions): Promise<CrawlSummary> {
  const startUrls = webUrlsAmong(options.startUrls);
  const store = openStore(options.dataDir);
  let file: StateFile | undefined;
  try {
    file = new StateFile(options.dataDir, startUrls);
    return await runPass({ ...options, startUrls }, file, store);
  } finally {
    file?.close();
    store.close();
  }
}
