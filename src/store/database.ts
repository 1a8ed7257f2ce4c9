import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'libsql';
import { LRUCache } from 'lru-cache';
import { InputError } from '../text/input-error.js';
import { APPLICATION_ID, FORMAT, SCHEMA } from './schema.js';

type Value = string | number | Uint8Array | null;

/** How long a writer waits for another one. A batch of pages holds the lock for well under a second. */
const BUSY_TIMEOUT_MS = 30_000;
/** Holds the blocks that a batch of 250 pages changes, so that none is written twice. */
const CACHE_KB = 32_000;
/** The store has about 25 fixed statements. Each arrangement of `site:` operators makes three more. */
const MAX_STATEMENTS = 100;

/** The index's SQLite file, with each statement prepared once. */
export class Database {
  readonly #sqlite: Sqlite.Database;
  readonly #statements = new LRUCache<string, Sqlite.Statement<[Value[]]>>({ max: MAX_STATEMENTS });

  constructor(file: string) {
    mkdirSync(dirname(file), { recursive: true });
    this.#sqlite = new Sqlite(file);
    try {
      this.#sqlite.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
      if (this.#isBlank()) this.#create();
      this.#checkFormat(file);
      // With a write-ahead log, a crash can then lose only the last commits after a power cut, and never the file.
      this.#sqlite.exec(`PRAGMA synchronous = NORMAL; PRAGMA cache_size = -${CACHE_KB}`);
    } catch (error) {
      this.close();
      throw error instanceof Sqlite.SqliteError && error.code === 'SQLITE_NOTADB' ? notAnIndex(file) : error;
    }
  }

  /** Returns the id of the last row inserted. */
  run(sql: string, ...values: Value[]): number {
    return Number(this.#prepared(sql).run(values).lastInsertRowid);
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.#prepared(sql).get(values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepared(sql).all(values) as Row[];
  }

  /** All of `work` or none of it. Inside another transaction it is part of that one. */
  write<T>(work: () => T): T {
    return this.#transaction('BEGIN IMMEDIATE', work);
  }

  /** Lets `work` see one state of the file, whatever other processes commit meanwhile. */
  read<T>(work: () => T): T {
    return this.#transaction('BEGIN', work);
  }

  close(): void {
    this.#statements.clear();
    this.#sqlite.close();
  }

  #transaction<T>(begin: string, work: () => T): T {
    if (this.#sqlite.inTransaction) return work();
    this.#sqlite.exec(begin);
    try {
      const value = work();
      this.#sqlite.exec('COMMIT');
      return value;
    } catch (error) {
      // On a full disk SQLite has rolled back by itself, and a second try would hide that cause behind its own error.
      if (this.#sqlite.inTransaction) this.#sqlite.exec('ROLLBACK');
      this.#statements.clear();
      throw error;
    }
  }

  #prepared(sql: string): Sqlite.Statement<[Value[]]> {
    const statement = this.#statements.get(sql) ?? this.#sqlite.prepare<[Value[]]>(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #isBlank(): boolean {
    return this.all('SELECT 1 FROM sqlite_schema LIMIT 1').length === 0;
  }

  #create(): void {
    this.#sqlite.exec('PRAGMA journal_mode = WAL');
    this.write(() => {
      if (this.#isBlank()) this.#sqlite.exec(SCHEMA);
    });
  }

  #checkFormat(file: string): void {
    const [header] = this.all<{ application_id: number; user_version: number }>(
      'SELECT * FROM pragma_application_id, pragma_user_version',
    );
    if (header?.application_id !== APPLICATION_ID) throw notAnIndex(file);
    if (header.user_version <= FORMAT) return;
    throw new InputError(
      'newer_index',
      `${file} is in format ${header.user_version}, written by a newer Onefold; this one reads format ${FORMAT}. ` +
        'Upgrade Onefold, or choose another dataDir.',
    );
  }
}

const notAnIndex = (file: string): InputError =>
  new InputError('not_an_index', `${file} is not a Onefold index. Move it away, or choose another dataDir.`);
