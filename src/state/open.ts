import { memoryState } from './memory.js';
import type { State } from './types.js';

export interface StateOptions {
  redis?: string;
  cacheBytes: number;
  warn(message: string): void;
}

export async function openState({ redis, cacheBytes, warn }: StateOptions): Promise<State> {
  const own = memoryState(cacheBytes);
  if (!redis) return own;
  const { redisState } = await import('./redis.js');
  return redisState(redis, own, warn);
}
