import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { startCli } from './cli.js';
import { testSettings } from './onefold.js';
import { tempDir } from './temp.js';

/** The path of a configuration that holds `testSettings(settings)`. JSON is YAML too. */
export const configFile = (settings?) =>
  join(tempDir({ 'onefold.yaml': JSON.stringify(testSettings(settings)) }), 'onefold.yaml');

/** `onefold serve` as a process of its own, ended after the running test. */
export async function withServe(settings?, args: string[] = []) {
  const run = startCli(['serve', '--config', configFile(settings), ...args]);
  onTestFinished(async () => {
    run.child.kill('SIGTERM');
    await run.ended;
  });
  const url = await vi.waitUntil(() => run.output.stderr.match(/listening on (\S+)/)?.[1], 60_000);
  return { ...run, url };
}
