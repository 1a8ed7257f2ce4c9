import type { Config } from '../../config/schema.js';
import type { Metrics, Snapshot } from '../metrics.js';
import type { ToPrimary, ToWorker } from './messages.js';
import { type RunningServer, startServer } from './start.js';

/** With a callback, a closed channel is no crash. */
const tell = (message: ToPrimary) => process.send?.(message, undefined, {}, () => {});

function shareThroughPrimary(own: Metrics): () => Promise<Snapshot[]> {
  const waiting = new Map<number, (snapshots: Snapshot[]) => void>();
  let lastId = 0;
  process.on('message', async (message: ToWorker) => {
    if (message.type === 'snapshot') return tell({ ...message, snapshot: await own.snapshot() });
    waiting.get(message.id)?.(message.snapshots);
    return waiting.delete(message.id);
  });
  return () =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      tell({ type: 'gather', id: lastId });
    });
}

/** One of several servers on one port. The primary reports a failure to start, so that it is told only once. */
export async function runWorker(config: Config, stopped: Promise<unknown>): Promise<void> {
  let server: RunningServer;
  try {
    server = await startServer(config, shareThroughPrimary);
  } catch (error) {
    tell({ type: 'failed', message: (error as Error).message });
    return;
  }
  tell({ type: 'listening', url: server.url });
  await stopped;
  await server.close();
}
