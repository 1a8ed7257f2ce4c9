import type { Config } from '../../config/schema.js';
import type { Metrics, Snapshot } from '../metrics.js';
import type { ToPrimary, ToWorker } from './messages.js';
import { type RunningServer, startServer } from './start.js';

/** With a callback, a closed channel is no crash. */
const tell = (message: ToPrimary) => process.send?.(message, undefined, {}, () => {});

const configFromPrimary = () =>
  new Promise<Config>((resolve) => {
    process.on('message', (message: ToWorker) => message.type === 'config' && resolve(message.config));
    tell({ type: 'ready' });
  });

function shareThroughPrimary(own: Metrics): () => Promise<Snapshot[]> {
  const waiting = new Map<number, (snapshots: Snapshot[]) => void>();
  let lastId = 0;
  process.on('message', async (message: ToWorker) => {
    if (message.type === 'snapshot') tell({ ...message, snapshot: await own.snapshot() });
    if (message.type !== 'gathered') return;
    waiting.get(message.id)?.(message.snapshots);
    waiting.delete(message.id);
  });
  return () =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      tell({ type: 'gather', id: lastId });
    });
}

/** One of several servers on one port. The primary reports a failure to start, so that it is told only once. */
export async function runWorker(stopped: Promise<unknown>): Promise<void> {
  let server: RunningServer;
  try {
    server = await startServer(await configFromPrimary(), shareThroughPrimary);
  } catch (error) {
    tell({ type: 'failed', message: (error as Error).message });
    return;
  }
  tell({ type: 'listening', url: server.url });
  await stopped;
  await server.close();
}
