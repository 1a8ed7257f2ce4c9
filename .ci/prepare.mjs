// Builds the package for `npm ci`, `npm pack` and an install from git.
//
// To prepare a git dependency, npm runs a second `npm install` in a temporary clone, and that one inherits `--global`.
// So it installs no compiler. It also sets aside the folder that the first is filling and links the clone in its
// place, which would end as a link to nothing, with the files of some dependencies lost.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  lstatSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const { env } = process;
const root = realpathSync(fileURLToPath(new URL('..', import.meta.url)));
const place = join(
  env.npm_config_global_prefix ?? '',
  process.platform === 'win32' ? '' : 'lib',
  'node_modules/onefold',
);
/** Tells the first npm's run of this script that the second has been here. */
const mark = join(root, '.linked-globally');

function install(which) {
  const here = ['--global=false', '--location=project', '--prefix', root];
  execFileSync(process.execPath, [
    env.npm_execpath,
    'ci',
    which,
    ...here,
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ]);
}

const isLinked = () => lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(place) === root;

if (env._PACOTE_NO_PREPARE_ && isLinked()) {
  const aside = readdirSync(dirname(place)).find((name) => name.startsWith('.onefold-'));
  unlinkSync(place);
  if (aside) renameSync(join(dirname(place), aside), place);
  writeFileSync(mark, '');
} else {
  if (existsSync(mark) || !existsSync(join(root, 'node_modules/typescript'))) install('--include=dev');
  await import('./build.mjs');
  if (existsSync(mark)) {
    install('--omit=dev');
    rmSync(join(place, 'node_modules'), { recursive: true, force: true, maxRetries: 5 });
    cpSync(join(root, 'node_modules'), join(place, 'node_modules'), { recursive: true, verbatimSymlinks: true });
  }
}
