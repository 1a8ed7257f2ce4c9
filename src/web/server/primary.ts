import cluster, { type Worker } from 'node:cluster';
import type { Config } from '../../config/schema.js';
import { seedForWorkers } from '../../state/seed.js';
import type { Snapshot } from '../metrics.js';
import type { ToPrimary, ToWorker } from './messages.js';
import type { RunningServer } from './start.js';

/** Keeps a worker that dies at once from being restarted in a tight loop. */
const RESTART_MS = 250;
/** A worker that is slower than this is counted with its last figures. */
const SNAPSHOT_WAIT_MS = 1000;

const tell = (worker: Worker, message: ToWorker) => worker.send(message, undefined, {}, () => {});
const workers = (): Worker[] => Object.values(cluster.workers ?? {}).filter((worker) => worker !== undefined);

/** Answers the workers' calls for everyone's figures. A dead worker's counts stay in, so that no total falls. */
function relayFigures(): void {
  const latest = new Map<number, Snapshot>();
  const waiting = new Map<number, () => void>();
  let lastId = 0;

  async function refresh(worker: Worker): Promise<void> {
    const id = ++lastId;
    await new Promise<void>((resolve) => {
      waiting.set(id, resolve);
      setTimeout(resolve, SNAPSHOT_WAIT_MS).unref();
      tell(worker, { type: 'snapshot', id });
    });
    waiting.delete(id);
  }

  cluster.on('message', async (worker, message: ToPrimary) => {
    if (message.type === 'snapshot') {
      latest.set(worker.id, message.snapshot);
      waiting.get(message.id)?.();
    } else if (message.type === 'gather') {
      await Promise.all(workers().map(refresh));
      tell(worker, { type: 'gathered', id: message.id, snapshots: [...latest.values()] });
    }
  });
  cluster.on('exit', ({ id }) => {
    latest.set(id, latest.get(id)?.filter(({ type }) => `${type}` !== 'gauge') ?? []);
  });
}

/** Serves from several workers, and replaces any that dies. They are given the configuration, as its file may change. */
export async function startWorkers(config: Config, warn: (message: string) => void): Promise<RunningServer> {
  let serving = false;
  // The configuration holds a Map, which JSON would lose.
  cluster.setupPrimary({ serialization: 'advanced' });
  relayFigures();

  const fork = () =>
    new Promise<string>((resolve, reject) => {
      const worker = cluster.fork(seedForWorkers());
      // Handing a connection to a worker that has just died fails, and its exit is dealt with below.
      worker.on('error', () => {});
      worker.on('message', (message: ToPrimary) => {
        if (message.type === 'ready') tell(worker, { type: 'config', config });
        if (message.type === 'listening') resolve(message.url);
        if (message.type === 'failed') reject(new Error(message.message));
      });
      worker.on('exit', (code, signal) => {
        reject(new Error(`a worker ended while starting (${signal ?? `exit ${code}`})`));
        if (!serving) return;
        warn(`worker ${worker.process.pid} ended (${signal ?? `exit ${code}`}); starting another`);
        setTimeout(() => serving && fork().catch((error: Error) => warn(error.message)), RESTART_MS);
      });
    });

  async function close(): Promise<void> {
    serving = false;
    const alive = workers().filter((worker) => !worker.isDead());
    for (const worker of alive) worker.process.kill('SIGTERM');
    await Promise.all(alive.map((worker) => new Promise((resolve) => worker.once('exit', resolve))));
  }

  const [url = ''] = await Promise.all(Array.from({ length: config.server.workers }, fork)).catch(async (error) => {
    await close();
    throw error;
  });
  serving = true;
  return { url, close };
}
