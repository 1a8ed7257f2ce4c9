import type { Command } from 'commander';
import { loadConfig } from '../config/load.js';
import type { Member } from '../engines/member.js';
import { memberNamed } from '../query/names.js';
import { type Check, checkEngines, isDefault, nextStep } from '../search/check.js';
import type { SearchService } from '../search/searcher.js';
import { configOption, enginesOption } from './options.js';
import { counted, table } from './terminal.js';
import { withSearcher } from './with-searcher.js';

interface EnginesOptions {
  config?: string;
  engines?: string[];
  check?: boolean;
}

function stateOf(member: Member, members: readonly Member[]): string {
  if (member.unavailable) return member.unavailable.code === 'engine_disabled' ? 'disabled' : `needs ${member.needs}`;
  if (isDefault(member, members)) return 'on';
  return member.recall ? 'when named' : 'not in use';
}

function rowOf(member: Member, members: readonly Member[]): string[] {
  const { paging, language, time, safeSearch } = member.supports;
  const supports = [paging && 'paging', language && 'language', time.length > 0 && 'time', safeSearch && 'safe search'];
  return [
    member.name,
    member.shortcut ? `!${member.shortcut}` : '',
    stateOf(member, members),
    member.categories.join(', '),
    member.languages?.join(', ') ?? 'any',
    supports.filter(Boolean).join(', '),
  ];
}

function printChecks(checks: Check[]): void {
  const rows = checks.map(({ name, report, problem }) => [
    name,
    report?.status ?? 'not asked',
    report ? `${counted(report.count, 'hit')}, ${report.ms} ms` : '',
    problem ?? '',
  ]);
  console.log(table(rows));
  const advices = new Set(checks.flatMap(({ advice }) => advice ?? []));
  if (advices.size > 0) console.log('\nWhat to do');
  for (const advice of advices) {
    const names = checks.filter((check) => check.advice === advice).map(({ name }) => name);
    console.log(`- ${names.join(', ')}: ${advice}`);
  }
}

async function check(searcher: SearchService, names: string[] | undefined): Promise<void> {
  console.error('Asking each engine once…');
  const checks = await checkEngines(searcher, names);
  printChecks(checks);
  const working = checks.filter(({ report }) => report?.status === 'ok').length;
  const asked = checks.filter(({ report }) => report).length;
  if (working > 0) console.log(`\n${working} of ${asked} engines asked returned results.`);
  const step = nextStep(checks);
  if (step) console.log(`\n${step}`);
  if (working === 0) throw new Error('no engine returned results');
}

async function engines(options: EnginesOptions): Promise<void> {
  // A check must really ask, whatever a running server has cached in Redis.
  const config = { ...loadConfig(options.config), redis: undefined };
  await withSearcher(config, async (searcher) => {
    if (options.check) return check(searcher, options.engines);
    const listed = options.engines?.map((name) => memberNamed(searcher.members, name)) ?? searcher.members;
    const rows = listed.map((member) => rowOf(member, searcher.members));
    console.log(table([['Engine', 'Bang', 'State', 'Categories', 'Languages', 'Supports'], ...rows]));
    console.log('\nThose that are "on" are the defaults: a search in their category and language asks them.');
  });
}

export function register(program: Command): void {
  program
    .command('engines')
    .description('list the member engines')
    .addOption(configOption())
    .addOption(enginesOption('list or check only these engines'))
    .option('--check', 'ask each engine that is on once, and say what works and what to do about the rest')
    .action(engines);
}
