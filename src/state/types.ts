export interface Values {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, ttlMs: number): Promise<void>;
}

export interface Notes extends Values {
  delete(key: string): Promise<void>;
  /** True for the one caller that finds the key free, and holds it for `ttlMs` or until it is deleted. */
  claim(key: string, ttlMs: number): Promise<boolean>;
  /** Adds one to the number under the key, and gives the sum. The first call starts `ttlMs`. */
  count(key: string, ttlMs: number): Promise<number>;
}

export interface Pace {
  intervalMs: number;
  /** How many turns may come at once after a quiet time. In the long run they are still `intervalMs` apart. */
  burst: number;
}

/** What searches share: in this process, in a file among commands and workers, or in Redis among replicas. No call rejects. */
export interface State {
  /** Bounded in size, so an entry may go before its time. */
  cache: Values;
  /** A cache that never leaves this process. */
  ownCache: Values;
  /** Small values that a full cache must not push out. They outlive the process, so they hold no query and no client. */
  notes: Notes;
  /** Books the next turn. Gives the wait, or nothing if it is past `maxWaitMs`. */
  pace(key: string, pace: Pace, maxWaitMs: number): Promise<number | undefined>;
  /** Counts one use. Gives 0 within `limit` uses a window, else the milliseconds until the window ends. */
  spend(key: string, limit: number, windowMs: number): Promise<number>;
  /** A random value that is made once, and is the same for all who share this state. */
  secret(name: string): Promise<string>;
  close(): Promise<void>;
}
