import { type Command, Option } from 'commander';
import { loadConfig } from '../config/load.js';
import { inputName, type Line } from '../files/input.js';
import type { Report } from '../lists/json-values.js';
import { InputError } from '../model/input-error.js';
import { openInput } from '../overlap/input.js';
import { readJudgements } from '../overlap/judgements.js';
import { compareLive, plansOf } from '../overlap/live.js';
import { qualityOf } from '../overlap/quality.js';
import { compareSaved } from '../overlap/saved.js';
import { studyOf } from '../overlap/study.js';
import { requestFromParameters } from '../query/request.js';
import { LOCALES } from '../web/pages/preferences.js';
import { faultLog } from './fault-log.js';
import { searchCommand, wholeNumber } from './options.js';
import { type Gathered, gather, interruption } from './overlap/gather.js';
import { checkOutput, type OutputOptions, writeOutput } from './overlap/output.js';
import { withSearcher } from './with-searcher.js';

const DAY_MS = 86_400_000;

interface OverlapOptions extends OutputOptions {
  config?: string;
  engines?: string[];
  delayMs: number;
  judgements?: string;
}

function askEngines(lines: Line[], options: OverlapOptions, report: Report): Promise<Gathered> {
  return withSearcher(loadConfig(options.config), (searcher) => {
    const plans = plansOf(searcher, lines, requestFromParameters({ ...options }), report);
    const signal = interruption();
    return gather(compareLive(searcher, plans, options.delayMs, signal), signal, plans.length);
  });
}

/** An open pipe or a request that is still out would keep a stopped run from ending. */
function exitOnceWritten(): void {
  process.stdout.write('', () => setImmediate(() => process.exit()));
}

/** Read before any engine is asked. Figures from a part of them would mislead, so a fault ends the command. */
async function judgementsIn(path: string, input: string) {
  if (path === '-' && input === '-') throw new InputError('bad_input', 'only one file can be standard input');
  const faults = faultLog(path);
  const judgements = await readJudgements(path, faults.report);
  if (faults.count() > 0) throw new InputError('bad_judgements', `faults in the judgements: ${faults.count()}`);
  if (judgements.size === 0) throw new InputError('bad_judgements', `${inputName(path)} holds no judgements`);
  return judgements;
}

async function overlap(path: string, options: OverlapOptions): Promise<void> {
  checkOutput(options, path);
  const judgements = options.judgements === undefined ? undefined : await judgementsIn(options.judgements, path);
  const faults = faultLog(path);
  const source = await openInput(path, faults.report);
  const only = options.engines?.length ? [...new Set(options.engines)] : undefined;
  const { comparisons, stop } =
    'lists' in source
      ? await gather(compareSaved(source.lists, only), interruption())
      : await askEngines(source.queries, options, faults.report);

  const study = studyOf(comparisons, judgements && qualityOf(comparisons, judgements));
  if (comparisons.length > 0) await writeOutput(study, !stop && faults.count() === 0, options, path);
  if (stop) {
    exitOnceWritten();
    throw stop;
  }
  if (faults.count() > 0)
    throw new InputError('bad_input', `faults in the input: ${faults.count()}; queries done: ${comparisons.length}`);
  if (comparisons.length === 0) throw new InputError('no_queries', `${inputName(path)} holds no queries`);
  if (judgements && !study.quality?.judged && study.queries.some(({ total }) => total > 0)) {
    const cause = study.quality ? 'the URL of any hit' : "any list's id or query";
    throw new InputError('bad_judgements', `no judgement names ${cause}`);
  }
  if (study.compared > 0 || study.quality) return;
  if ('queries' in source) throw new Error('nothing was compared: no query was answered by two engines');
  throw new InputError(
    'one_engine',
    'nothing was compared: no list has hits of two engines; give each hit an "engine"',
  );
}

export function register(program: Command): void {
  searchCommand(program, 'overlap')
    .description("measure how far the engines' results overlap, over many queries or saved lists")
    .argument('<file>', 'one query a line, or saved lists as merge reads them (no network); - for standard input')
    .option(
      '--delay-ms <n>',
      "the least pause between queries; an engine's own pace holds too",
      wholeNumber(0, DAY_MS),
      0,
    )
    .option('--judgements <file>', 'TREC qrels or JSON Lines of grades: gives nDCG@10 and fits engine weights')
    .addOption(new Option('--json', 'print the totals and every query as JSON').conflicts('csv'))
    .option('--csv', 'print one row for each query and pair of engines')
    .option('--html [file]', 'write a self-contained report with plots (default: to standard output)')
    .addOption(new Option('--locale <name>', 'the language of the report').choices(LOCALES).default('en'))
    .action(overlap);
}
