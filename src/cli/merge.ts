import { once } from 'node:events';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { engineKey, readLists } from '../lists/index.js';
import { METHODS, mergeList } from '../merge/hit-list.js';
import type { EngineVote, MergeMethod } from '../merge/types.js';
import { InputError } from '../model/input-error.js';
import { faultLog } from './fault-log.js';
import { jsonLine, printable } from './terminal.js';

/** As in the configuration. */
const MAX_WEIGHT = 1000;

/** By the key of each engine's name. */
type Weights = ReadonlyMap<string, number>;

interface MergeFlags {
  method: MergeMethod;
  query?: string;
  weight?: Weights;
}

function addWeight(value: string, weights: Weights = new Map()): Weights {
  const [, name, number] = /^(.+)=([^=]+)$/s.exec(value) ?? [];
  const weight = Number(number);
  if (!name || !(weight > 0 && weight <= MAX_WEIGHT)) {
    throw new InvalidArgumentError(`It must be NAME=W, with W above 0 and at most ${MAX_WEIGHT}, such as bing=1.5.`);
  }
  return new Map(weights).set(engineKey(name), weight);
}

async function mergeFile(path: string, { method, query, weight: weights = new Map() }: MergeFlags): Promise<void> {
  const faults = faultLog(path);
  const unused = new Set(weights.keys());
  let merged = 0;
  for await (const list of readLists(path, faults.report)) {
    const votes = new Map<string, EngineVote>();
    for (const engine of new Set(list.hits.map((hit) => hit.engine ?? ''))) {
      votes.set(engine, { weight: weights.get(engineKey(engine)) });
      unused.delete(engineKey(engine));
    }
    const line = jsonLine(mergeList({ ...list, query: list.query ?? query }, method, Object.fromEntries(votes)));
    merged++;
    if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
  }
  for (const name of unused) console.error(printable(`onefold: --weight names "${name}", but no hit has that engine`));
  if (faults.count() > 0)
    throw new InputError('bad_list', `faults in the input: ${faults.count()}; lists merged: ${merged}`);
  if (merged === 0) console.error('onefold: the input holds no hits');
}

export function register(program: Command): void {
  program
    .command('merge')
    .description('fold and rank saved lists of hits, with no network; prints one line of JSON a list')
    .argument(
      '<file>',
      'lists or hits in JSON, JSON Lines or CSV, or an answer of Onefold or SearXNG; - for standard input',
    )
    .addOption(new Option('--method <name>', 'how to fold').choices(METHODS).default('fold'))
    .option('--query <text>', 'the query of lists that name none; sharing its words is no sign of a duplicate')
    .option('--weight <name=w>', "the weight of an engine's votes (default: 1); may be repeated", addWeight)
    .action(mergeFile);
}
