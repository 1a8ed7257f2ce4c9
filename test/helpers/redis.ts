import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { freePort } from './loopback.js';

/** Says what is skipped where redis-server is missing. */
export function hasRedis() {
  const found = spawnSync('redis-server', ['--version']).status === 0;
  if (!found) console.warn('Skipping the tests that need Redis: redis-server is not on the PATH.');
  return found;
}

/** A real Redis on loopback, killed after the running test. */
export async function withRedis(port?: number) {
  port ??= await freePort();
  const child = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
  const ended = once(child, 'exit');
  const kill = () => {
    child.kill('SIGKILL');
    return ended.then(() => {});
  };
  onTestFinished(kill);
  let log = '';
  child.stdout.on('data', (text) => {
    log += text;
  });
  await vi.waitUntil(() => log.includes('Ready to accept'), 30_000);
  return { url: `redis://127.0.0.1:${port}`, port, child, kill };
}
