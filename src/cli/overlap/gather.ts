import { once } from 'node:events';
import type { Comparison } from '../../overlap/types.js';
import { showProgress } from '../progress.js';
import { printable } from '../terminal.js';

export interface Gathered {
  comparisons: Comparison[];
  /** What ended the run before its time. */
  stop?: Error;
}

/** The handlers stay, since a launcher such as npx passes on a Ctrl-C that the terminal has sent already. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => controller.abort());
  return controller.signal;
}

/** Takes comparisons until they end, break or are interrupted, and keeps those that came. */
export async function gather(
  coming: AsyncIterable<Comparison>,
  signal: AbortSignal,
  total?: number,
): Promise<Gathered> {
  const progress = showProgress('queries', total);
  const comparisons: Comparison[] = [];
  const failures = new Set<string>();
  let troubled = 0;

  function noteFailures({ query, failed }: Comparison): void {
    if (failed.length > 0) troubled++;
    for (const { name, status, message } of failed) {
      const failure = `${name}: ${status}`;
      if (!failures.has(failure)) progress.note(printable(`${failure} on "${query}"${message ? ` (${message})` : ''}`));
      failures.add(failure);
    }
  }

  async function takeAll(): Promise<undefined> {
    for await (const comparison of coming) {
      if (signal.aborted) return;
      comparisons.push(comparison);
      noteFailures(comparison);
      progress.update(comparisons.length, troubled > 0 ? `${troubled} with a failed engine` : undefined);
    }
  }

  progress.update(0);
  const failure = await Promise.race([takeAll().catch((error: Error) => error), once(signal, 'abort').then(() => {})]);
  progress.finish();
  if (!signal.aborted) return { comparisons, stop: failure ?? undefined };
  const done = total === undefined ? comparisons.length : `${comparisons.length} of ${total}`;
  return { comparisons, stop: new Error(`interrupted after ${done} queries; the output covers those`) };
}
