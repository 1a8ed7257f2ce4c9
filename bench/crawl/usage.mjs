// Loaded into a crawler's process with --import: hands its CPU time and peak memory to the benchmark.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
