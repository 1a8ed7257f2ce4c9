import cluster from 'node:cluster';
import { type Command, InvalidArgumentError } from 'commander';
import { loadConfig } from '../config/load.js';
import type { Config } from '../config/schema.js';
import type { RunningServer } from '../web/server/start.js';
import { tuneV8 } from '../web/server/v8-flags.js';
import { configOption, wholeNumber } from './options.js';

interface ServeOptions extends Partial<Pick<Config['server'], 'host' | 'port' | 'workers'>> {
  config?: string;
}

/** The handlers stay, since a terminal's Ctrl-C reaches a process more than once: directly, and from its parent. */
const stopSignal = () => new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));

/** Node takes an empty host, as an unset shell variable gives, for every address of the machine. */
function host(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('It must be an address or a host name.');
  return text.trim();
}

/** A proxy in front may have a login, but Onefold cannot know. */
async function openQuotaWarning({ server, engines }: Config): Promise<string | undefined> {
  const paid = [...engines].flatMap(([name, { apiKey, enabled }]) => (apiKey && enabled !== false ? name : []));
  if (paid.length === 0 || server.protectPages) return undefined;
  if ((await import('../web/guards.js')).isLoopback(server.host)) return undefined;
  return `whoever reaches ${server.host} can spend the quota of the key of ${paid.join(', ')}; set server.apiKeys and server.protectPages, or maxPerDay`;
}

async function start(config: Config): Promise<RunningServer> {
  if (config.server.workers === 1) return (await import('../web/server/start.js')).startServer(config);
  const warn = (message: string) => console.error(`onefold: ${message}`);
  if (!config.redis) warn('without "redis", each worker has its own cache and rate limits');
  return (await import('../web/server/primary.js')).startWorkers(config, warn);
}

async function serve({ config: file, ...flags }: ServeOptions): Promise<void> {
  const stopped = stopSignal();
  if (cluster.isWorker) {
    const { runWorker } = await import('../web/server/worker.js');
    tuneV8();
    await runWorker(stopped);
    cluster.worker?.disconnect();
    return;
  }
  const config = loadConfig(file);
  Object.assign(config.server, flags);
  const server = await start(config);
  tuneV8();
  console.error(`Onefold is listening on ${server.url}`);
  const warning = await openQuotaWarning(config);
  if (warning) console.error(`onefold: warning: ${warning}`);
  await stopped;
  await server.close();
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('serve the search page and the API')
    .addOption(configOption())
    .option('--host <host>', 'the address to listen on (default: 127.0.0.1)', host)
    .option('--port <n>', 'the port to listen on (default: 8080)', wholeNumber(0, 65_535))
    .option('--workers <n>', 'the number of processes that serve (default: 1)', wholeNumber(1, 256))
    .action(serve);
}
