import { workerData } from 'node:worker_threads';
import { upgradeFile } from './index.js';

const { file, stop } = workerData as { file: string; stop: Int32Array };

await upgradeFile(file, () => Atomics.load(stop, 0) !== 0);
