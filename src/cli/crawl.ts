import { type Command, InvalidArgumentError, Option } from 'commander';
import { loadConfig } from '../config/load.js';
import type { Config } from '../config/schema.js';
import { crawl } from '../crawl/index.js';
import { UnusableStateError } from '../crawl/state/file.js';
import { describeSummary } from '../crawl/summary.js';
import type { CrawlOptions, CrawlSummary } from '../crawl/types.js';
import { InputError } from '../model/input-error.js';
import { isWebUrl } from '../net/redirect.js';
import { ROBOTS_NAME } from '../net/robots.js';
import { VERSION } from '../text/version.js';
import { configOption, requiredRedis, wholeNumber } from './options.js';
import { showProgress } from './progress.js';

type Flags = Partial<Config['crawl']> & { config?: string; json?: boolean; distributed?: boolean };

const OPENINGS = {
  start: 'Starting a new crawl.',
  resume: 'Resuming the crawl.',
  refresh: 'Refreshing the pages of the last crawl.',
};
const CANNOT_WRITE = /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR)/;

function startUrl(text: string, earlier: string[] = []): string[] {
  const url = URL.parse(text);
  if (!url || !isWebUrl(url)) throw new InvalidArgumentError('It must start with http:// or https://.');
  // The pages' URLs are shown to everyone who searches.
  if (url.username || url.password) throw new InputError('bad_url', 'a start URL may not hold a name or password');
  return [...earlier, url.href];
}

function pattern(text: string, earlier: string[] = []): string[] {
  if (!text) throw new InvalidArgumentError('A pattern may not be empty.');
  return [...earlier, text];
}

function optionsOf(startUrls: string[], { config: file, json: _, distributed, ...flags }: Flags): CrawlOptions {
  const config = loadConfig(file);
  const { crawl: configured, dataDir, proxy } = config;
  const { contact = config.contact, maxPageMegabytes, addressDelayMs, ...settings } = { ...configured, ...flags };
  return {
    ...settings,
    startUrls,
    dataDir,
    proxy,
    redis: distributed ? requiredRedis(config, 'a distributed crawl') : undefined,
    addressDelayMs: addressDelayMs ?? settings.delayMs,
    maxPageBytes: Math.ceil(maxPageMegabytes * 2 ** 20),
    userAgent: `${ROBOTS_NAME}/${VERSION} (crawler of a self-hosted search engine${contact ? `; ${contact}` : ''})`,
  };
}

function explained(error: NodeJS.ErrnoException, dataDir: string): Error {
  if (error instanceof UnusableStateError) return new InputError('unusable_crawl_state', error.message);
  const { code = '', message } = (error.cause ?? error) as NodeJS.ErrnoException;
  if (!CANNOT_WRITE.test(code)) return error;
  return new Error(
    `cannot write to ${dataDir} (${message}). If the disk is full, free some space: the same command resumes.`,
  );
}

async function crawlWithProgress(options: CrawlOptions): Promise<CrawlSummary> {
  const progress = showProgress('pages');
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
  try {
    return await crawl({
      ...options,
      signal: interruption.signal,
      onStart: (mode) => progress.note(OPENINGS[mode]),
      onNotice: progress.note,
      onProgress: ({ pages, queued }) => progress.update(pages, `${queued} in the queue`),
      onFailure: ({ url, reason }) => progress.note(`${url}: ${reason}`),
    });
  } catch (error) {
    throw explained(error as Error, options.dataDir);
  } finally {
    progress.finish();
  }
}

export function register(program: Command): void {
  program
    .command('crawl')
    .description('crawl sites into the local index; the same command resumes or refreshes')
    .argument('<url...>', 'where to start', startUrl)
    .addOption(configOption())
    .option('--max-pages <n>', 'the most pages of the whole crawl, resumed runs included', wholeNumber(1))
    .option('--delay-ms <n>', 'the pause between requests to one host or IP address', wholeNumber(0, 2 ** 31 - 1))
    .option('--max-depth <n>', 'follow at most this many links from a start URL', wholeNumber(0))
    .option('--include <pattern>', 'only URLs that match, such as /docs/ (repeatable)', pattern)
    .option('--exclude <pattern>', 'no URLs that match, such as *?print= (repeatable)', pattern)
    .addOption(new Option('--scope <scope>', 'how far links may lead').choices(['site', 'domain', 'any']))
    .option('--distributed', 'have "onefold worker" processes fetch the pages; needs the redis setting')
    .option('--json', 'print the summary as JSON')
    .action(async (urls: string[], flags: Flags) => {
      const summary = await crawlWithProgress(optionsOf(urls, flags));
      console.log(flags.json ? JSON.stringify(summary) : describeSummary(summary));
      if (summary.pages === 0 || summary.ending === 'interrupted') process.exitCode = 1;
    });
}
