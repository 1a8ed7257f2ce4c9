#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../model/input-error.js';
import { VERSION } from '../text/version.js';
import { printableLines } from './terminal.js';

const COMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  serve: () => import('./serve.js'),
  search: () => import('./search.js'),
  merge: () => import('./merge.js'),
  overlap: () => import('./overlap.js'),
  engines: () => import('./engines.js'),
  dedup: () => import('./dedup.js'),
  crawl: () => import('./crawl.js'),
  worker: () => import('./worker.js'),
  index: () => import('./local-index.js'),
  mcp: () => import('./mcp.js'),
};

const program = new Command('onefold')
  .description('A meta-search engine that folds duplicate results and says why.')
  .version(VERSION)
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();

// A reader that leaves early, as `head` does, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`onefold: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

// A message that cannot be written, as to a log on a full disk, is lost and ends nothing.
process.stderr.on('error', () => {});

try {
  // Only the named command is loaded, which keeps start-up short. Help and typos need them all.
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === process.argv[2]);
  for (const [, load] of named.length > 0 ? named : all) (await load()).register(program);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(`onefold: ${printableLines(error instanceof Error ? error.message : String(error))}`);
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
}
