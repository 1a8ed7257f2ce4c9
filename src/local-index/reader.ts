import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from './database.js';
import { search } from './search/index.js';
import { pageFilter } from './search/page-filter.js';
import { readQuery } from './search/query.js';
import type { StoreHit, StoreQuery } from './types.js';
import { type BackgroundUpgrade, upgradeInBackground } from './upgrade/background.js';
import { needsUpgrade } from './upgrade/from-format-1.js';
import { searchOldFormat } from './upgrade/old-search.js';

/** A manual of some thousand pages is upgraded within this, and its first searches may as well wait for that. */
const MAX_WAIT_MS = 15_000;
/** What a search keeps of its time for answering from the old tables. */
const ANSWER_MS = 500;
/** After a failure, such as a full disk. */
const RETRY_MS = 60_000;

/** The index as a server uses it: it only searches, and an older format is upgraded off the main thread meanwhile. */
export class Reader {
  readonly #file: string;
  readonly #db: Database;
  #upgrade: BackgroundUpgrade | undefined;

  constructor(file: string) {
    this.#file = file;
    this.#db = new Database(file);
  }

  /** `deadline` is on the clock of `performance.now()`. */
  async search(query: StoreQuery, deadline: number): Promise<StoreHit[]> {
    if (needsUpgrade(this.#db)) await this.#awaitUpgrade(deadline - ANSWER_MS);
    return this.#db.read(() => (needsUpgrade(this.#db) ? this.#searchOld(query) : search(this.#db, query)));
  }

  async close(): Promise<void> {
    this.#db.close();
    await this.#upgrade?.stop();
  }

  async #awaitUpgrade(latest: number): Promise<void> {
    const mayRetry = performance.now() > (this.#upgrade?.failedAt ?? Number.POSITIVE_INFINITY) + RETRY_MS;
    if (!this.#upgrade || mayRetry) this.#upgrade = upgradeInBackground(this.#file);
    const { startedAt, ended } = this.#upgrade;
    const waitMs = Math.min(latest, startedAt + MAX_WAIT_MS) - performance.now();
    if (waitMs > 0) await Promise.race([ended, sleep(waitMs, undefined, { ref: false })]);
  }

  #searchOld({ text, limit = 10, offset = 0, since }: StoreQuery): StoreHit[] {
    const query = readQuery(text);
    return query
      ? searchOldFormat(this.#db, query, pageFilter(query.operators, since), offset + limit).slice(offset)
      : [];
  }
}
