import { fileTable } from './file-table.js';
import { localState } from './local.js';
import { memoryTable } from './table.js';
import type { State } from './types.js';

interface StateOptions {
  redis?: string;
  /** Where pauses, counts and secrets outlive the process. Without it, no file is read or written. */
  dataDir?: string;
  cacheBytes: number;
  warn(message: string): void;
}

export async function openState({ redis, dataDir, cacheBytes, warn }: StateOptions): Promise<State> {
  const own = localState(cacheBytes, dataDir ? fileTable(dataDir, warn) : memoryTable());
  if (!redis) return own;
  const { redisState } = await import('./redis.js');
  return redisState(redis, own, warn);
}
