// Builds the package for `npm ci`, `npm pack` and an install from git.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, readdirSync, realpathSync, renameSync, rmSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const root = realpathSync(fileURLToPath(new URL('..', import.meta.url)));
const { env } = process;

/**
 * To prepare a git dependency, npm runs a second `npm install` in a temporary clone, and that one inherits `--global`.
 * It sets aside the folder that the first is filling and links the clone in its place, so the install would end as a
 * link to nothing. This puts the folder back, with what went into the clone meanwhile.
 */
async function undoGlobalLink() {
  const place = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/onefold');
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() || realpathSync(place) !== root) return;
  const aside = readdirSync(dirname(place)).find((name) => name.startsWith('.onefold-'));
  unlinkSync(place);
  if (aside) renameSync(join(dirname(place), aside), place);
  const strays = join(root, 'node_modules');
  if (!existsSync(strays)) return;
  await sleep(1000);
  cpSync(strays, join(place, 'node_modules'), { recursive: true });
  rmSync(strays, { recursive: true });
}

if (env._PACOTE_NO_PREPARE_ && (env.npm_config_global === 'true' || env.npm_config_location === 'global')) {
  await undoGlobalLink();
}
if (!existsSync(join(root, 'node_modules/typescript'))) {
  const local = ['--global=false', '--location=project', '--prefix', root];
  const onlyToBuild = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  execFileSync(process.execPath, [env.npm_execpath, 'ci', ...local, ...onlyToBuild], { stdio: 'inherit' });
}
await import('./build.mjs');
