import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { FORMAT, SCHEMA } from './schema.js';

type Value = string | number | Buffer | null;

/** The state on disk is not one that this version can use. */
export class UnusableStateError extends Error {
  override readonly name = 'UnusableStateError';
}

const hasCode = (error: unknown, code: string): boolean => error instanceof Sqlite.SqliteError && error.code === code;

/** An open transaction on an empty file: the system lets go of it however the process dies, so it is never stale. */
function lock(dir: string): Sqlite.Database {
  const held = new Sqlite(join(dir, 'lock'));
  try {
    held.exec('PRAGMA journal_mode = OFF; BEGIN IMMEDIATE');
    return held;
  } catch (error) {
    held.close();
    throw hasCode(error, 'SQLITE_BUSY') ? new Error('a crawl of these start URLs is already running') : error;
  }
}

/** The folder and SQLite file of one crawl, which one process at a time may hold. */
export class StateFile {
  readonly dir: string;
  readonly #lock: Sqlite.Database;
  readonly #sqlite: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement<[Value[]]>>();

  constructor(dataDir: string, startUrls: string[]) {
    const name = [...new Set(startUrls)].sort().join('\n');
    this.dir = join(dataDir, 'crawls', createHash('sha256').update(name).digest('hex').slice(0, 16));
    mkdirSync(this.dir, { recursive: true });
    this.#lock = lock(this.dir);
    this.#sqlite = new Sqlite(join(this.dir, 'state.sqlite'));
    try {
      this.#setUp(name);
    } catch (error) {
      this.close();
      if (!hasCode(error, 'SQLITE_NOTADB')) throw error;
      throw new UnusableStateError(`the crawl state in ${this.dir} is damaged. Remove that folder to crawl anew.`);
    }
  }

  run(sql: string, ...values: Value[]): void {
    this.#statement(sql).run(values);
  }

  row<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.#statement(sql).get(values) as Row | undefined;
  }

  rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#statement(sql).all(values) as Row[];
  }

  /** Any failure to write ends the run, and closing the file then rolls back. */
  atomically<T>(work: () => T): T {
    this.#sqlite.exec('BEGIN');
    const value = work();
    this.#sqlite.exec('COMMIT');
    return value;
  }

  close(): void {
    if (this.#sqlite.inTransaction) this.#sqlite.exec('ROLLBACK');
    this.#sqlite.close();
    this.#lock.close();
  }

  #statement(sql: string): Sqlite.Statement<[Value[]]> {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#sqlite.prepare<[Value[]]>(sql));
    return this.#statements.get(sql) as Sqlite.Statement<[Value[]]>;
  }

  #setUp(name: string): void {
    const format = this.rows<{ user_version: number }>('PRAGMA user_version')[0]?.user_version ?? 0;
    if (format > FORMAT) {
      throw new UnusableStateError(
        `the crawl state in ${this.dir} is in format ${format}, from a newer Onefold; this one reads format ` +
          `${FORMAT}. Upgrade Onefold, or remove that folder to crawl anew.`,
      );
    }
    this.#sqlite.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
    if (format > 0) return;
    this.atomically(() => {
      this.#sqlite.exec(SCHEMA);
      this.run('INSERT INTO crawl (start_urls, pass) VALUES (?, 1)', name);
    });
  }
}
