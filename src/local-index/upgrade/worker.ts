import { setImmediate as nextTurn } from 'node:timers/promises';
import { workerData } from 'node:worker_threads';
import { Database } from '../database.js';
import { upgradeSteps } from './index.js';

const { file, stop } = workerData as { file: string; stop: Int32Array };

const db = new Database(file);
try {
  for (const _ of upgradeSteps(db)) {
    await nextTurn();
    if (Atomics.load(stop, 0)) break;
  }
} finally {
  db.close();
}
