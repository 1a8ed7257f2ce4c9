import type { Command } from 'commander';
import { loadConfig } from '../config/load.js';
import { serveOnStdio } from '../mcp/stdio.js';
import { configOption } from './options.js';
import { printable } from './terminal.js';
import { withSearcher } from './with-searcher.js';

const onError = ({ message }: Error) => console.error(`onefold: a message could not be handled: ${printable(message)}`);

export function register(program: Command): void {
  program
    .command('mcp')
    .description('serve a search tool over the Model Context Protocol, on standard input and output')
    .addOption(configOption())
    .action(({ config }: { config?: string }) =>
      withSearcher(loadConfig(config), (searcher) => serveOnStdio(searcher, onError)),
    );
}
