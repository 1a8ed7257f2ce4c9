import { once } from 'node:events';
import { type Command, Option } from 'commander';
import { readLists } from '../lists/index.js';
import { METHODS, mergeList } from '../merge/hit-list.js';
import type { MergeMethod } from '../merge/types.js';
import { InputError } from '../model/input-error.js';
import { faultLog } from './fault-log.js';
import { jsonLine } from './terminal.js';

async function mergeFile(path: string, { method, query }: { method: MergeMethod; query?: string }): Promise<void> {
  const faults = faultLog(path);
  let merged = 0;
  for await (const list of readLists(path, faults.report)) {
    const line = jsonLine(mergeList({ ...list, query: list.query ?? query }, method));
    merged++;
    if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
  }
  if (faults.count() > 0)
    throw new InputError('bad_list', `faults in the input: ${faults.count()}; lists merged: ${merged}`);
  if (merged === 0) console.error('onefold: the input holds no hits');
}

export function register(program: Command): void {
  program
    .command('merge')
    .description('fold and rank saved lists of hits, with no network; prints one line of JSON a list')
    .argument('<file>', 'JSON Lines of lists, a JSON array of hits, a CSV, or a SearXNG answer; - for standard input')
    .addOption(new Option('--method <name>', 'how to fold').choices(METHODS).default('fold'))
    .option('--query <text>', 'the query of lists that name none; sharing its words is no sign of a duplicate')
    .action(mergeFile);
}
