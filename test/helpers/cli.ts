import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { scratchDir } from './temp.js';

export const BIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  input?: string | Uint8Array;
}

/** Starts the compiled `onefold`. `output` grows as it prints; `ended` resolves when it exits. */
export function startCli(args: string[], { cwd, env, input }: RunOptions = {}) {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...process.env, XDG_DATA_HOME: scratchDir(), ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  return { child, output, ended };
}

export const runCli = (args: string[], options?: RunOptions) => startCli(args, options).ended;
