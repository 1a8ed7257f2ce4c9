import { hasSqliteCode, SqliteFile } from '../files/sqlite-file.js';
import { InputError } from '../model/input-error.js';
import { APPLICATION_ID, FORMAT, SCHEMA } from './schema.js';

/** How long a writer waits for another one. A batch of pages holds the lock for well under a second. */
const BUSY_TIMEOUT_MS = 30_000;
/** Holds the blocks that a batch of 250 pages changes, so that none is written twice. */
const CACHE_KB = 32_000;

const REMEDY =
  'Restore it from a backup, or remove it with its -wal and -shm files and run `onefold crawl` or `onefold index add` again.';

/** The index's file, created where it is missing and refused where it is not one that this version reads. */
export class Database extends SqliteFile {
  constructor(file: string) {
    super(file, REMEDY);
    try {
      this.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
      if (this.#isBlank()) this.#create();
      this.#checkFormat(file);
      // With a write-ahead log, a crash can then lose only the last commits after a power cut, and never the file.
      this.exec(`PRAGMA synchronous = NORMAL; PRAGMA cache_size = -${CACHE_KB}`);
    } catch (error) {
      this.close();
      throw hasSqliteCode(error, 'SQLITE_NOTADB') ? notAnIndex(file) : error;
    }
  }

  #isBlank(): boolean {
    return this.all('SELECT 1 FROM sqlite_schema LIMIT 1').length === 0;
  }

  #create(): void {
    this.switchToWal();
    this.write(() => {
      if (this.#isBlank()) this.exec(SCHEMA);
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
