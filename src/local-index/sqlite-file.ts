import Sqlite from 'libsql';
import { LRUCache } from 'lru-cache';

type Value = string | number | Uint8Array | null;

/** The index has about 25 fixed statements. Each arrangement of `site:` operators makes three more. */
const MAX_STATEMENTS = 100;

export const hasSqliteCode = (error: unknown, code: string): boolean =>
  error instanceof Sqlite.SqliteError && error.code === code;

/** A connection to a SQLite file, with each statement prepared once. */
export class SqliteFile {
  readonly #sqlite: Sqlite.Database;
  readonly #statements = new LRUCache<string, Sqlite.Statement<[Value[]]>>({ max: MAX_STATEMENTS });

  constructor(file: string) {
    this.#sqlite = new Sqlite(file);
  }

  /** Runs any number of statements, unprepared. */
  exec(sql: string): void {
    this.#sqlite.exec(sql);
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
}
