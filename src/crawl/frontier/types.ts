import type { Task } from '../types.js';

export interface Entry {
  queue: string;
  task: Task;
}

export interface Lease extends Entry {
  id: number | string;
}

/**
 * The URLs that wait, in named first-in-first-out queues with at-least-once delivery. That is all the crawler asks,
 * and it is what Redis streams, RabbitMQ and URLFrontier offer. Which queue goes next is the scheduler's business.
 */
export interface Frontier {
  /** Resolves once the entries are saved. */
  push(entries: Iterable<Entry>): Promise<void>;
  /** The oldest task of a queue that nobody holds. It stays saved until it is acknowledged. */
  lease(queue: string): Promise<Lease | undefined>;
  acknowledge(lease: Lease): Promise<void>;
  /** The leases that an earlier run took and never acknowledged. */
  abandoned(): Promise<Lease[]>;
  /** How many tasks can be leased from each queue that has any. */
  sizes(): Promise<{ queue: string; size: number }[]>;
  clear(): Promise<void>;
}
