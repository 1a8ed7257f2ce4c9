import type { Command } from 'commander';
import { loadConfig } from '../config/load.js';
import { requestFromParameters } from '../query/request.js';
import { searchCommand, wholeNumber } from './options.js';
import { courseText, foundText } from './search/text.js';
import { jsonLine, printable } from './terminal.js';
import { withSearcher } from './with-searcher.js';

interface SearchOptions {
  config?: string;
  json?: boolean;
  deep?: boolean;
  fold: boolean;
  limit?: number;
}

async function search(words: string[], { config, json, deep, fold, limit, ...filters }: SearchOptions): Promise<void> {
  const request = { ...requestFromParameters({ ...filters, q: words.join(' ') }), deep, fold };
  const { whole, members } = await withSearcher(loadConfig(config), async (searcher) => ({
    whole: await searcher.search(request),
    members: searcher.members,
  }));
  const answer = { ...whole, results: whole.results.slice(0, limit) };
  for (const text of json ? [jsonLine(answer)] : foundText(answer, members)) console.log(text);
  for (const text of json ? [] : courseText(answer)) console.error(text);
  if (!answer.error) return;
  const isOffline = answer.engines.length > 0 && answer.engines.every(({ unreachable }) => unreachable);
  const hint = isOffline ? '\nThe sample needs no network: onefold search "green tea" --category sample' : '';
  throw new Error(printable(answer.error.message) + hint);
}

export function register(program: Command): void {
  searchCommand(program, 'search')
    .description('ask the engines and print one folded, ranked list')
    .argument('<query...>', 'what to search for; quote it if it holds -word or !bang')
    .option('--page <n>', 'the page of results')
    .option('--limit <n>', 'print only the first results', wholeNumber(1))
    .option('--no-fold', 'join equal URLs only')
    .option('--deep', 'fetch the pages of doubtful pairs from their sites, and fold on their content')
    .option('--json', 'print the answer of /api/search')
    .action(search);
}
