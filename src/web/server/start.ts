import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pino } from 'pino';
import type { Config } from '../../config/schema.js';
import { yieldToClients } from '../../search/remote/backlog.js';
import { openSearcher } from '../../search/searcher.js';
import { createApp } from '../app.js';
import { openCollections } from '../collections.js';
import { createWeb } from '../context.js';
import { createMetrics, type Metrics, type Snapshot } from '../metrics.js';
import { openThumbnails } from '../thumbnails/index.js';
import { drainerOf } from './drain.js';

/** Beyond the search deadline: time for a deep search and for sending the answer. */
const GRACE_MS = 10_000;
/** Longer than the minute for which common proxies keep a connection, so that they never reuse a closing one. */
const KEEP_ALIVE_MS = 65_000;
const REQUEST_TIMEOUT_MS = 30_000;

const CONTROL_THAT_JSON_KEEPS = /[\u007f-\u009f]/g;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is already in use; choose another with --port',
  EACCES: 'permission denied; ports below 1024 need privileges',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'the host name was not found',
  EAI_AGAIN: 'the host name could not be looked up',
};

export interface RunningServer {
  /** With the base path. */
  url: string;
  /** Stops accepting, and resolves when the running searches have been answered. */
  close(): Promise<void>;
}

async function listen(server: Server, { host, port, basePath }: Config['server']): Promise<string> {
  const shownHost = host.includes(':') ? `[${host}]` : host;
  await once(server.listen(port, host), 'listening').catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw new Error(`cannot listen on ${shownHost}:${port}: ${LISTEN_CAUSES[code] ?? message}`);
  });
  return `http://${shownHost}:${(server.address() as AddressInfo).port}${basePath}`;
}

/** Serves Onefold from this process. `share` lets a worker see the figures of the others. */
export async function startServer(
  config: Config,
  share: (own: Metrics) => () => Promise<Snapshot[]> = (own) => async () => [await own.snapshot()],
): Promise<RunningServer> {
  const hooks = { streamWrite: (line: string) => line.replace(CONTROL_THAT_JSON_KEEPS, ' ') };
  const log = pino({ level: config.server.logLevel, base: { pid: process.pid }, hooks }, process.stderr);
  const searcher = await openSearcher(config, (message) => log.warn(message));
  const metrics = createMetrics();
  const thumbnails = await openThumbnails(searcher);
  const collections = openCollections(config, log);
  const close = () => Promise.all([thumbnails.close(), collections.close(), searcher.close()]);
  const app = createApp(createWeb({ searcher, thumbnails, collections, log, metrics, gather: share(metrics) }));
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: REQUEST_TIMEOUT_MS }, app);
  server.on('connection', yieldToClients);
  const drain = drainerOf(server);
  const url = await listen(server, config.server).catch(async (error) => {
    await close();
    throw error;
  });
  return {
    url,
    async close() {
      await drain(config.search.deadlineMs + GRACE_MS);
      await close();
    },
  };
}
