import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type Sqlite from 'libsql';
import { LRUCache } from 'lru-cache';
import { fileErrorCause } from '../text/file-error.js';

type Value = string | number | Uint8Array | null;

/** The index has about 40 fixed statements. Each arrangement of `site:` operators makes four more. */
const MAX_STATEMENTS = 150;

/** SQLite's primary result codes. An extended code holds one in its low byte. */
const CODE = { readOnly: 8, inputOutput: 10, corrupt: 11, full: 13, cannotOpen: 14 };

/** A file cannot be used, for a cause outside the program. The message names the file and says what to do. */
export class StoreError extends Error {
  override readonly name = 'StoreError';
}

function makeFolderOf(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
  } catch (cause) {
    const message = `cannot make the folder ${dirname(file)}: ${fileErrorCause(cause)}. Choose another dataDir.`;
    throw new StoreError(message, { cause });
  }
}

let library: typeof Sqlite | undefined;

function loadLibrary(): typeof Sqlite {
  try {
    library ??= createRequire(import.meta.url)('libsql') as typeof Sqlite;
    return library;
  } catch (cause) {
    throw new StoreError(
      `the local index, the crawler and collections need libsql, whose binary did not load on ${process.platform}-${process.arch}. ` +
        'It is built for Linux and macOS on x64 and ARM, and for Windows on x64: on Windows on ARM, use the x64 ' +
        'build of Node.js, or WSL. Elsewhere, install Onefold again with its optional dependencies.',
      { cause },
    );
  }
}

export const hasSqliteCode = (error: unknown, code: string): boolean =>
  library !== undefined && error instanceof library.SqliteError && error.code === code;

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

const cannotWrite = (file: string, cause: unknown): StoreError =>
  new StoreError(
    `${file} or its folder is read-only, and SQLite needs to write to both, even for reading. ` +
      'Give this user the right to, also for any -wal and -shm file beside it, or copy the folder and set dataDir to the copy.',
    { cause },
  );

const damaged = (file: string, remedy: string, cause: unknown): StoreError =>
  new StoreError(`${file} is damaged. ${remedy}`, { cause });

function explained(error: unknown, file: string, remedy: string): unknown {
  const code = library && error instanceof library.SqliteError ? (error.rawCode ?? 0) & 0xff : 0;
  const because = (message: string): StoreError => new StoreError(message, { cause: error });
  if (code === CODE.corrupt) return damaged(file, remedy, error);
  if (code === CODE.readOnly || code === CODE.cannotOpen) return cannotWrite(file, error);
  if (code !== CODE.full && code !== CODE.inputOutput) return error;
  const cause = code === CODE.full ? 'the disk is full' : 'the disk is full or failing';
  return because(`cannot write ${file}: ${cause}. What was stored is safe. Make room and try again.`);
}

/** A connection to a SQLite file, with each statement prepared once. */
export class SqliteFile {
  readonly #sqlite: Sqlite.Database;
  readonly #statements = new LRUCache<string, Sqlite.Statement<[Value[]]>>({ max: MAX_STATEMENTS });
  #isClosed = false;
  /** For damage that SQLite cannot see, such as in the middle of a long text. */
  readonly damaged: (cause?: unknown) => StoreError;
  readonly #explained: (error: unknown) => unknown;

  /** `remedy` is the sentence that says what to do if the file is damaged. */
  constructor(file: string, remedy = 'Restore it from a backup, or remove its folder to crawl anew.') {
    const Connection = loadLibrary();
    makeFolderOf(file);
    this.damaged = (cause) => damaged(file, remedy, cause);
    this.#explained = (error) => explained(error, file, remedy);
    try {
      this.#sqlite = new Connection(file);
    } catch (cause) {
      if (!isWritable(dirname(file)) || (existsSync(file) && !isWritable(file))) throw cannotWrite(file, cause);
      throw new StoreError(`${file} cannot be opened. Move it away, or choose another dataDir.`, { cause });
    }
  }

  /** Runs any number of statements, unprepared. */
  exec(sql: string): void {
    try {
      this.#sqlite.exec(sql);
    } catch (error) {
      throw this.#explained(error);
    }
  }

  /** Returns the id of the last row inserted. */
  run(sql: string, ...values: Value[]): number {
    return this.#with(sql, (statement) => Number(statement.run(values).lastInsertRowid));
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.#with(sql, (statement) => statement.get(values) as Row | undefined);
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#with(sql, (statement) => statement.all(values) as Row[]);
  }

  /** The one column of a query's rows. As one text they cross from SQLite several times as fast. */
  numbers(sql: string, ...values: Value[]): number[] {
    const wrapped = `WITH found (number) AS (${sql}) SELECT json_group_array(number) AS list FROM found`;
    return JSON.parse(this.get<{ list: string }>(wrapped, ...values)?.list ?? '[]');
  }

  /** SQLite does not wait for another process's lock here, as it does at the start of a transaction. */
  switchToWal(): void {
    try {
      this.exec('PRAGMA journal_mode = WAL');
    } catch (error) {
      if (!hasSqliteCode(error, 'SQLITE_BUSY')) throw error;
      this.exec('BEGIN IMMEDIATE; ROLLBACK');
      this.switchToWal();
    }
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
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#statements.clear();
    this.#sqlite.close();
  }

  #transaction<T>(begin: string, work: () => T): T {
    // libsql would end the process.
    if (this.#isClosed) throw new Error('the file is closed');
    if (this.#sqlite.inTransaction) return work();
    this.exec(begin);
    try {
      const value = work();
      this.exec('COMMIT');
      return value;
    } catch (error) {
      // On a full disk SQLite has rolled back by itself, and a second try would hide that cause behind its own error.
      if (this.#sqlite.inTransaction) this.#sqlite.exec('ROLLBACK');
      this.#statements.clear();
      throw error;
    }
  }

  #with<T>(sql: string, use: (statement: Sqlite.Statement<[Value[]]>) => T): T {
    try {
      const statement = this.#statements.get(sql) ?? this.#sqlite.prepare<[Value[]]>(sql);
      this.#statements.set(sql, statement);
      return use(statement);
    } catch (error) {
      throw this.#explained(error);
    }
  }
}
