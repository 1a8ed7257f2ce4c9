// `onefold dedup` on a folder of HTML pages, on one core and on two: npm run bench -- manual [--pages=FOLDER] [--groups]
// The default is the library reference of Debian's python3-doc. `--bin=FILE` measures another build's command.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { measureDedup } from './dedup/command.mjs';

const words = process.argv.slice(2);
const flagValue = (flag) => words.find((word) => word.startsWith(flag))?.slice(flag.length);
const folder = flagValue('--pages=') ?? '/usr/share/doc/python3/html/library';
const bin = flagValue('--bin=');
const ROUNDS = words.includes('--quick') ? 1 : 3;
const CORES = ['0', '0,1'];

if (!existsSync(folder) || spawnSync('taskset', ['-c', '1', 'true']).status !== 0) {
  console.log(`Skipped: it needs ${folder}, two cores and taskset.`);
  process.exit();
}

const rounds = Array.from({ length: ROUNDS }, () => CORES.map((cores) => measureDedup([folder], { cores, bin })));
const median = (at, key) => rounds.map((runs) => runs[at][key]).sort((a, b) => a - b)[ROUNDS >> 1];
console.table(
  CORES.map((_, at) => ({
    cores: at + 1,
    seconds: median(at, 'seconds').toFixed(2),
    'CPU seconds': median(at, 'cpuSeconds').toFixed(2),
    'peak MB': Math.round(median(at, 'peakMb')),
  })),
);
const [[{ groups }]] = rounds;
console.log(
  `Medians of ${ROUNDS}. Two cores are ${(median(0, 'seconds') / median(1, 'seconds')).toFixed(2)} times quicker.`,
);
console.log(`Groups: ${groups.length}.`);
if (words.includes('--groups')) for (const members of groups) console.log(members.join('  '));
