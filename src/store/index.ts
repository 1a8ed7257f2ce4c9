import type { MainText } from '../pages/types.js';
import { Database } from './database.js';
import { deleteDocument, documentOf, findDuplicate, insertDocument } from './documents.js';
import { indexFile } from './location.js';
import { search } from './search.js';
import type { PutOptions, PutOutcome, SiteSummary, StoreHit, StoreQuery, Validators } from './types.js';

export type { PutOptions, PutOutcome, SiteSummary, StoreHit, StoreQuery, Validators };

interface UrlRow {
  document: number;
  digest: string | null;
  etag: string | null;
  last_modified: string | null;
}

/** The local index. Every call is synchronous and atomic, and other processes can search while one writes. */
export class Store {
  readonly #db: Database;

  constructor(dataDir: string) {
    this.#db = new Database(indexFile(dataDir));
  }

  /** Stores the page at `url`, in place of what was there. Doing it twice changes nothing. */
  put(url: string, page: MainText, { etag, lastModified, site = new URL(url).host }: PutOptions = {}): PutOutcome {
    const document = documentOf(page);
    return this.#db.write(() => {
      const before = this.#row(url);
      const unchanged = before?.digest === document.digest;
      if (before && !unchanged) this.remove(url);
      const original = unchanged ? before.document : findDuplicate(this.#db, document);
      this.#db.run(
        `INSERT INTO urls (url, site, document, digest, etag, last_modified, stored_at) VALUES (?, ?, ?, ?, ?, ?, ?)
         ON CONFLICT (url) DO UPDATE SET site = ?2, etag = ?5, last_modified = ?6, stored_at = ?7`,
        ...[url, site, original ?? insertDocument(this.#db, document), document.digest],
        ...[etag ?? null, lastModified ?? null, Date.now()],
      );
      if (unchanged) return 'unchanged';
      if (original !== undefined) return 'duplicate';
      return before ? 'changed' : 'new';
    });
  }

  /** Undefined if the URL is not stored. Empty if the page has to be fetched in full. */
  validators(url: string): Validators | undefined {
    const row = this.#row(url);
    if (!row) return undefined;
    return { ...(row.etag && { etag: row.etag }), ...(row.last_modified && { lastModified: row.last_modified }) };
  }

  /** Whether the URL was stored. Its text stays for as long as a duplicate's URL leads to it. */
  remove(url: string): boolean {
    return this.#db.write(() => {
      const row = this.#row(url);
      if (!row) return false;
      this.#db.run('DELETE FROM urls WHERE url = ?', url);
      if (!this.#db.get('SELECT 1 FROM urls WHERE document = ?', row.document)) deleteDocument(this.#db, row.document);
      return true;
    });
  }

  /** The URLs of a site as `sites` names it, duplicates included. They are read in pieces, so writing meanwhile is safe. */
  *urls(site: string): Generator<string> {
    for (let after = 0; ; ) {
      const rows = this.#db.all<{ id: number; url: string }>(
        'SELECT id, url FROM urls WHERE site = ? AND id > ? ORDER BY id LIMIT 1000',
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
      `SELECT site, sum(kept) AS pages, sum(NOT kept) AS duplicates,
              strftime('%Y-%m-%dT%H:%M:%SZ', max(stored_at) / 1000, 'unixepoch') AS updated
       FROM (SELECT *, id = (SELECT min(id) FROM urls AS same WHERE same.document = urls.document) AS kept FROM urls)
       GROUP BY site ORDER BY site`,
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

  #row(url: string): UrlRow | undefined {
    return this.#db.get('SELECT document, digest, etag, last_modified FROM urls WHERE url = ?', url);
  }
}

/** Opens the index in `dataDir`, and creates both where they are missing. */
export const openStore = (dataDir: string): Store => new Store(dataDir);
