// `npm run bench` runs every *.bench.mjs here, each in a process of its own; `npm run bench -- merge` runs one.
// Flags are passed on. `--quick` shrinks a benchmark to a smoke run whose figures mean little.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const SUFFIX = '.bench.mjs';
const here = new URL('.', import.meta.url);
const known = readdirSync(here)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const words = process.argv.slice(2);
const flags = words.filter((word) => word.startsWith('-'));
const named = words.filter((word) => !word.startsWith('-'));

const unknown = named.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark named ${unknown.join(', ')}. There are: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : known) {
  console.log(`\n## ${name}\n`);
  const file = fileURLToPath(new URL(name + SUFFIX, here));
  if (spawnSync(process.execPath, [file, ...flags], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
