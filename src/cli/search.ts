import type { Command } from 'commander';
import { loadConfig } from '../config/load.js';
import type { Result } from '../merge/types.js';
import { requestFromParameters } from '../query/request.js';
import type { Answer } from '../search/types.js';
import { searchCommand } from './options.js';
import { printable, table } from './terminal.js';
import { withSearcher } from './with-searcher.js';

interface SearchOptions {
  config?: string;
  json?: boolean;
  deep?: boolean;
  fold: boolean;
}

function resultLines({ title, url, snippet, sources }: Result, at: number): string {
  const finders = sources.map(({ engine, rank }) => `${engine} #${rank}`).join(', ');
  const folded = sources.filter((source) => source.match !== 'first' && source.url !== url);
  const details = [
    url,
    snippet,
    `found by ${finders}`,
    ...folded.map((source) => `folded ${source.url} (${source.why})`),
  ];
  return [`${at + 1}. ${printable(title)}`, ...details.filter(Boolean).map((line) => `   ${printable(line)}`)].join(
    '\n',
  );
}

function printText({ results, engines, skipped, correction, sample, deep, error }: Answer): void {
  if (sample) console.log('Sample results from the built-in collection, not from the web.\n');
  for (const [at, result] of results.entries()) console.log(`${resultLines(result, at)}\n`);
  if (results.length === 0 && !error) console.error('Nothing found.');
  if (correction) console.error(`Did you mean: ${printable(correction)}`);
  if (deep)
    console.error(
      `Deep search: ${deep.read} pages read, ${deep.unread.length} unread, ${deep.folded} folds made, ${deep.undone} undone.`,
    );
  for (const { url, message } of deep?.unread ?? []) console.error(printable(`Not read: ${url} (${message})`));
  const rows = [
    ...engines.map(({ name, status, count, ms, message }) => [
      name,
      status,
      `${count} hits`,
      `${ms} ms`,
      message ?? '',
    ]),
    ...skipped.map(({ name, message }) => [name, 'skipped', '', '', message]),
  ];
  if (rows.length > 0) console.error(table(rows));
}

async function search(words: string[], { config, json, deep, fold, ...filters }: SearchOptions): Promise<void> {
  const request = { ...requestFromParameters({ ...filters, q: words.join(' ') }), deep, fold };
  const answer = await withSearcher(loadConfig(config), (searcher) => searcher.search(request));
  if (json) console.log(JSON.stringify(answer));
  else printText(answer);
  if (!answer.error) return;
  const isOffline = answer.engines.length > 0 && answer.engines.every(({ unreachable }) => unreachable);
  const hint = isOffline ? '\nThe sample needs no network: onefold search "green tea" --category sample' : '';
  throw new Error(answer.error.message + hint);
}

export function register(program: Command): void {
  searchCommand(program, 'search')
    .description('ask the engines and print one folded, ranked list')
    .argument('<query...>', 'what to search for; quote it if it holds -word or !bang')
    .option('--page <n>', 'the page of results')
    .option('--no-fold', 'join equal URLs only')
    .option('--deep', 'fetch the pages of doubtful pairs from their sites, and fold on their content')
    .option('--json', 'print the answer of /api/search')
    .action(search);
}
