import { type Command, Option } from 'commander';
import { Collection } from '../dedup/collection.js';
import { DEFAULT_METHOD, METHODS, type MethodName } from '../dedup/methods/all.js';
import { InputError } from '../model/input-error.js';
import { fileErrorCause } from '../text/file-error.js';
import { settleDates } from './dedup/dates.js';
import { readFileText } from './dedup/documents.js';
import { KEEP_RULES, type KeepRule, keepOrder } from './dedup/keep.js';
import { canCopy, writeOutput } from './dedup/output.js';
import { checkOutput } from './dedup/output-check.js';
import { readAll } from './dedup/read.js';
import { asJson, asText, describeGroups, summary } from './dedup/report.js';
import { exists, findSources } from './dedup/sources.js';
import { showProgress } from './progress.js';
import { counted, printable } from './terminal.js';

interface Options {
  method: MethodName;
  keep: KeepRule;
  json?: boolean;
  output?: string;
  cilin?: string;
}

function readCilin(path: string | undefined): string | undefined {
  try {
    return path === undefined ? undefined : readFileText(path);
  } catch (error) {
    throw new InputError('unreadable_file', `cannot read ${path}: ${fileErrorCause(error)}`);
  }
}

async function dedup(roots: string[], { method, keep, json, output, cilin }: Options): Promise<void> {
  const reading = showProgress('documents read');
  const warn = (message: string) => reading.note(`onefold: ${printable(message)}`);
  const collection = new Collection(METHODS[method], { cilin: readCilin(cilin), warn });

  let unlisted = 0;
  const sources = findSources(roots, (path, cause) => {
    unlisted++;
    warn(`cannot read ${path}: ${cause}`);
  });
  if (output !== undefined) await checkOutput(output, roots, sources);
  const { entries, failed, badLines } = await readAll(sources, collection, reading, warn);
  const unreadable = unlisted + failed.size + badLines;
  if (entries.length === 0 && unreadable > 0) throw new InputError('no_documents', 'no document could be read');

  if (keep !== 'first') settleDates(entries, warn);
  const comparing = showProgress('documents compared', entries.length);
  const groups = describeGroups(collection.group(keepOrder(entries, keep), comparing.update), entries, keep);
  comparing.finish();

  const writable = sources.filter((source) => !failed.has(source) || canCopy(source, output ?? ''));
  // Before the groups are printed, since a reader that leaves early ends the process.
  if (output !== undefined) await writeOutput(output, roots, writable, groups);
  for (const group of groups) process.stdout.write(`${json ? asJson(group) : asText(group)}\n`);
  const otherFiles = sources.filter(({ kind }) => kind === 'other').length;
  console.error(summary(groups, { documents: entries.length, unjudged: collection.unjudged, unreadable, otherFiles }));

  const missing = roots.find((root) => root !== '-' && !exists(root));
  if (missing !== undefined) throw new InputError('unreadable_file', `${printable(missing)} does not exist`);
  const lost = unlisted + sources.length - writable.length;
  if (output !== undefined && lost > 0) throw new Error(`${output} lacks ${counted(lost, 'unreadable file')}`);
}

export function register(program: Command): void {
  program
    .command('dedup')
    .description('find the near-duplicates in a collection of pages')
    .argument(
      '<path...>',
      'folders, HTML and text files, JSON Lines, JSON arrays and CSV, gzipped or not (- for standard input)',
    )
    .addOption(
      new Option('--method <name>', 'how pages are compared').choices(Object.keys(METHODS)).default(DEFAULT_METHOD),
    )
    .addOption(new Option('--keep <rule>', 'which document of a group to keep').choices(KEEP_RULES).default('longest'))
    .option('--json', 'print one JSON line for each group')
    .option(
      '-o, --output <path>',
      'write the collection without its duplicates to a new .jsonl or .csv file, or a folder',
    )
    .option('--cilin <file>', 'Chinese synonyms in the Cilin format, for the methods concepts and sentences')
    .action(dedup);
}
