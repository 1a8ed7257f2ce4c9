import { existsSync } from 'node:fs';
import type { MainText } from '../extract/types.js';
import { Database } from './database.js';
import { indexFile } from './location.js';
import { deleteNames, writeNames } from './names.js';
import { digestOf, place, replace } from './placement.js';
import { search } from './search/index.js';
import { reversedHost } from './search/page-filter.js';
import { hasSections } from './texts.js';
import type { PutOptions, PutOutcome, SiteSummary, StoreHit, StoreQuery, Validators } from './types.js';
import { upgradeFile, upgradeSteps } from './upgrade/index.js';

export type { SiteSummary, Validators };

interface PageRow {
  id: number;
  digest: string;
  etag: string | null;
  last_modified: string | null;
}

/** The local index. Every call is synchronous and atomic, and other processes can search while one writes. */
export class Store {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Stores the page at `url`, in place of what was there. Doing it twice changes nothing. */
  put(url: string, page: MainText, { etag, lastModified, site }: PutOptions = {}): PutOutcome {
    const address = new URL(url);
    const digest = digestOf(page);
    return this.#db.write(() => {
      const before = this.#row(url);
      const id = this.#db.run(
        `INSERT INTO pages (url, site, digest, date, canonical, etag, last_modified, stored_at, is_link_list, reversed_host)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (url) DO UPDATE
         SET site = ?2, digest = ?3, date = ?4, canonical = ?5, etag = ?6, last_modified = ?7, stored_at = ?8,
             is_link_list = ?9`,
        ...[url, site ?? address.host, digest, page.date ?? null, page.canonical ?? null],
        ...[etag ?? null, lastModified ?? null, Date.now(), page.isLinkList ? 1 : 0, reversedHost(address)],
      );
      if (before) deleteNames(this.#db, before.id);
      writeNames(this.#db, before?.id ?? id, url, page);
      if (!before) return place(this.#db, id, page) ? 'new' : 'duplicate';
      if (before.digest !== digest) return replace(this.#db, before.id, page) ? 'changed' : 'duplicate';
      if (!hasSections(this.#db, before.id, page)) replace(this.#db, before.id, page);
      return 'unchanged';
    });
  }

  /** Undefined if the URL is not stored. */
  validators(url: string): Validators | undefined {
    const row = this.#row(url);
    if (!row) return undefined;
    return { ...(row.etag && { etag: row.etag }), ...(row.last_modified && { lastModified: row.last_modified }) };
  }

  /** Whether the URL was stored. Its duplicates stay, each with its own text. */
  remove(url: string): boolean {
    return this.#db.write(() => {
      const row = this.#row(url);
      if (!row) return false;
      replace(this.#db, row.id, undefined);
      deleteNames(this.#db, row.id);
      this.#db.run('DELETE FROM pages WHERE id = ?', row.id);
      return true;
    });
  }

  /** The URLs of a site as `sites` names it, duplicates included. They are read in pieces, so writing meanwhile is safe. */
  *urls(site: string): Generator<string> {
    for (let after = 0; ; ) {
      const rows = this.#db.all<{ id: number; url: string }>(
        'SELECT id, url FROM pages WHERE site = ? AND id > ? ORDER BY id LIMIT 1000',
        ...[site, after],
      );
      if (rows.length === 0) return;
      for (const row of rows) {
        after = row.id;
        yield row.url;
      }
    }
  }

  sites(): SiteSummary[] {
    return this.#db.all<SiteSummary>(
      `SELECT site, sum(original IS NULL) AS pages, count(original) AS duplicates,
              strftime('%Y-%m-%dT%H:%M:%SZ', max(stored_at) / 1000, 'unixepoch') AS updated
       FROM pages GROUP BY site ORDER BY site`,
    );
  }

  search(query: StoreQuery): StoreHit[] {
    return this.#db.read(() => search(this.#db, query));
  }

  /** Commits all that the synchronous `work` writes, or none of it. Many pages in one transaction are much faster. */
  transaction<T>(work: () => T): T {
    return this.#db.write(work);
  }

  close(): void {
    this.#db.close();
  }

  #row(url: string): PageRow | undefined {
    return this.#db.get('SELECT id, digest, etag, last_modified FROM pages WHERE url = ?', url);
  }
}

/** Opens the index in `dataDir`, creates both where they are missing, and upgrades an older format. */
export function openStore(dataDir: string): Store {
  const db = new Database(indexFile(dataDir));
  try {
    Array.from(upgradeSteps(db));
    return new Store(db);
  } catch (error) {
    db.close();
    throw error;
  }
}

/** To be awaited before `openStore` where the index may be large, as it takes less memory. */
export async function upgradeStore(dataDir: string): Promise<void> {
  const file = indexFile(dataDir);
  if (existsSync(file)) await upgradeFile(file);
}
