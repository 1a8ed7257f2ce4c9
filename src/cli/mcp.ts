import { finished } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { Command } from 'commander';
import { loadConfig } from '../config/load.js';
import { createMcpServer } from '../mcp/server.js';
import type { SearchService } from '../search/searcher.js';
import { configOption } from './options.js';
import { withSearcher } from './with-searcher.js';

async function serveUntilInputEnds(searcher: SearchService): Promise<void> {
  const { server, running } = createMcpServer(searcher);
  server.server.onerror = ({ message }) => console.error(`onefold: a message could not be handled: ${message}`);
  await server.connect(new StdioServerTransport());
  await finished(process.stdin, { writable: false });
  // A client may write its requests and close the pipe at once, and is still owed the answers.
  await setImmediate();
  await Promise.allSettled(running);
}

export function register(program: Command): void {
  program
    .command('mcp')
    .description('serve a search tool over the Model Context Protocol, on standard input and output')
    .addOption(configOption())
    .action(({ config }: { config?: string }) => withSearcher(loadConfig(config), serveUntilInputEnds));
}
