import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { hasSqliteCode, SqliteFile } from '../../files/sqlite-file.js';
import { FORMAT, SCHEMA } from './schema.js';

/** The state on disk is not one that this version can use. */
export class UnusableStateError extends Error {
  override readonly name = 'UnusableStateError';
}

/** An open transaction on an empty file: the system lets go of it however the process dies, so it is never stale. */
function lock(dir: string): SqliteFile {
  const held = new SqliteFile(join(dir, 'lock'));
  try {
    held.exec('PRAGMA journal_mode = OFF; BEGIN IMMEDIATE');
    return held;
  } catch (error) {
    held.close();
    throw hasSqliteCode(error, 'SQLITE_BUSY') ? new Error('a crawl of these start URLs is already running') : error;
  }
}

/** The folder and SQLite file of one crawl, which one process at a time may hold. */
export class StateFile extends SqliteFile {
  readonly dir: string;
  readonly #lock: SqliteFile;

  constructor(dataDir: string, startUrls: string[]) {
    const name = [...new Set(startUrls)].sort().join('\n');
    const dir = join(dataDir, 'crawls', createHash('sha256').update(name).digest('hex').slice(0, 16));
    mkdirSync(dir, { recursive: true });
    const held = lock(dir);
    super(join(dir, 'state.sqlite'));
    this.dir = dir;
    this.#lock = held;
    try {
      this.#setUp(name);
    } catch (error) {
      this.close();
      if (!hasSqliteCode(error, 'SQLITE_NOTADB')) throw error;
      throw new UnusableStateError(`the crawl state in ${this.dir} is damaged. Remove that folder to crawl anew.`);
    }
  }

  override close(): void {
    super.close();
    this.#lock.close();
  }

  #setUp(name: string): void {
    const format = this.all<{ user_version: number }>('PRAGMA user_version')[0]?.user_version ?? 0;
    if (format > FORMAT) {
      throw new UnusableStateError(
        `the crawl state in ${this.dir} is in format ${format}, from a newer Onefold; this one reads format ` +
          `${FORMAT}. Upgrade Onefold, or remove that folder to crawl anew.`,
      );
    }
    this.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
    if (format > 0) return;
    this.write(() => {
      this.exec(SCHEMA);
      this.run('INSERT INTO crawl (start_urls, pass) VALUES (?, 1)', name);
    });
  }
}
