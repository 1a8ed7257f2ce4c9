import { merge } from '../../merge/merge.js';
import type { Hit, MergeOptions, Result } from '../../merge/types.js';
import type { Context } from '../context.js';
import type { DeepReport } from '../types.js';

export interface Deepener {
  merge(hits: readonly Hit[], options: MergeOptions): Promise<{ results: Result[]; report: DeepReport }>;
  close(): Promise<void>;
}

export function createDeepener(_context: Context): Deepener {
  return {
    merge: async (hits, options) => ({
      results: merge(hits, options),
      report: { pairs: 0, read: 0, unread: [], folded: 0, undone: 0 },
    }),
    close: async () => {},
  };
}
