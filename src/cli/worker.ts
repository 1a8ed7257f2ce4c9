import type { Command } from 'commander';
import { loadConfig } from '../config/load.js';
import { configOption, requiredRedis } from './options.js';
import { printable } from './terminal.js';

export function register(program: Command): void {
  program
    .command('worker')
    .description('fetch and read pages for "crawl --distributed"; needs the redis setting')
    .addOption(configOption())
    .action(async (flags: { config?: string }) => {
      const config = loadConfig(flags.config);
      const redis = requiredRedis(config, 'a worker');
      const stop = new AbortController();
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
      const { work } = await import('../crawl/distributed/worker.js');
      const { allowPrivate, concurrency } = config.crawl;
      const onNotice = (message: string) => console.error(printable(message));
      const requests = await work({
        redis,
        proxy: config.proxy,
        allowPrivate,
        concurrency,
        signal: stop.signal,
        onNotice,
      });
      console.error(`Stopped after ${requests} ${requests === 1 ? 'request' : 'requests'}.`);
      // A page that is still being read would keep the process for up to its time limit.
      process.exit();
    });
}
