import type { Config } from '../../config/schema.js';
import type { Snapshot } from '../metrics.js';

export type ToPrimary =
  | { type: 'ready' }
  | { type: 'listening'; url: string }
  | { type: 'failed'; message: string }
  | { type: 'gather'; id: number }
  | { type: 'snapshot'; id: number; snapshot: Snapshot };

export type ToWorker =
  | { type: 'config'; config: Config }
  | { type: 'snapshot'; id: number }
  | { type: 'gathered'; id: number; snapshots: Snapshot[] };
