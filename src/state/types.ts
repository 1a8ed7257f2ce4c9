export interface Values {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, ttlMs: number): Promise<void>;
}

export interface Notes extends Values {
  delete(key: string): Promise<void>;
  /** True for the one caller that finds the key free, and holds it for `ttlMs` or until it is deleted. */
  claim(key: string, ttlMs: number): Promise<boolean>;
}

/** What searches share: in this process, or in Redis among replicas. No call rejects. */
export interface State {
  /** Bounded in size, so an entry may go before its time. */
  cache: Values;
  /** Small values that a full cache must not push out. */
  notes: Notes;
  /** Books the next turn that lies `intervalMs` after the last. Gives the wait, or nothing if it is past `maxWaitMs`. */
  pace(key: string, intervalMs: number, maxWaitMs: number): Promise<number | undefined>;
  /** Counts one use. Gives 0 within `limit` uses a window, else the milliseconds until the window ends. */
  spend(key: string, limit: number, windowMs: number): Promise<number>;
  close(): Promise<void>;
}
