// Runs the real `onefold dedup` on records, and measures it.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

/** `cores` is a list for `taskset`. */
export function measureDedup(args, { cores, bin = BIN } = {}) {
  const command = [process.execPath, '--import', REPORT_USAGE, bin, 'dedup', '--json', ...args];
  const [program, ...rest] = cores ? ['taskset', '-c', cores, ...command] : command;
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(program, rest, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`onefold dedup failed: ${stderr}`);
  const usage = JSON.parse(stderr.trimEnd().split('\n').at(-1));
  const lines = stdout.split('\n').filter(Boolean);
  return {
    groups: lines.map((line) => JSON.parse(line).members),
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peakMb: usage.maxRSS / 1024,
  };
}

export function runDedup(records, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), 'onefold-bench-'));
  try {
    const path = join(folder, 'records.jsonl');
    const file = openSync(path, 'w');
    for (const record of records) writeSync(file, `${JSON.stringify(record)}\n`);
    closeSync(file);
    return { ...measureDedup([...flags, path]), inputMb: statSync(path).size / 2 ** 20 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
