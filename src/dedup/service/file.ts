// A collection's file: its format, and what is refused.
import { hasSqliteCode, SqliteFile, StoreError } from '../../files/sqlite-file.js';

/** "1fdd" */
const APPLICATION_ID = 0x31666464;
/** It goes up with the schema, and with any change to a digest, a sketch or a key. No text is kept to make them anew. */
const FORMAT = 1;

/** AUTOINCREMENT never gives a row's number out again, which the tables in memory rely on. */
const SCHEMA = `
  CREATE TABLE settings (method TEXT NOT NULL) STRICT;
  CREATE TABLE documents (
    row INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL,
    id_is_number INTEGER NOT NULL,
    digest BLOB,
    sketch BLOB
  ) STRICT;
  CREATE UNIQUE INDEX by_id ON documents (id);
  CREATE INDEX by_digest ON documents (digest) WHERE digest NOT NULL;
  CREATE TABLE keys (key INTEGER, row INTEGER, PRIMARY KEY (key, row)) STRICT, WITHOUT ROWID;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT};`;

/** A writer holds the lock for about a millisecond, so this is reached only where another program holds it. */
const BUSY_TIMEOUT_MS = 10_000;
/** Holds the inner nodes of the trees of a few million documents. The leaves are left to the system's cache. */
const CACHE_KB = 16_000;
/**
 * A document changes up to 40 scattered pages, and the check that fills the log waits until it is copied and synced.
 * SQLite's 1,000 pages would make that one check in 25; this makes it one in 400, with a log of 64 MB.
 */
const LOG_PAGES = 16_000;

const REMEDY = 'Stop Onefold, and restore it from a backup or remove it with its -wal and -shm files to start empty.';

const isBlank = (db: SqliteFile): boolean => db.all('SELECT 1 FROM sqlite_schema LIMIT 1').length === 0;

const foreign = (file: string): StoreError =>
  new StoreError(`${file} is damaged, or is not a Onefold collection. ${REMEDY}`);

function checkFormat(db: SqliteFile, file: string, method: string): void {
  const header = db.get<{ application_id: number; user_version: number }>(
    'SELECT * FROM pragma_application_id, pragma_user_version',
  );
  if (header?.application_id !== APPLICATION_ID) throw foreign(file);
  if (header.user_version > FORMAT) {
    throw new StoreError(
      `${file} is in format ${header.user_version}, written by a newer Onefold; this one reads format ${FORMAT}. ` +
        'Upgrade Onefold, or give the collection another name.',
    );
  }
  const stored = db.get<{ method: string }>('SELECT method FROM settings')?.method;
  if (stored === method) return;
  throw new StoreError(
    `${file} was made with the method ${stored}, and cannot be used with ${method}. ` +
      `Set the method back to ${stored}, or give the collection another name and send the documents again.`,
  );
}

/** Creates the file where it is missing. */
export function openFile(file: string, method: string): SqliteFile {
  const db = new SqliteFile(file, REMEDY);
  try {
    db.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    if (isBlank(db)) {
      db.switchToWal();
      db.write(() => {
        if (!isBlank(db)) return;
        db.exec(SCHEMA);
        db.run('INSERT INTO settings VALUES (?)', method);
      });
    }
    checkFormat(db, file, method);
    // SQLite opens a read-only file without a word, and would refuse only the first new document.
    db.exec('BEGIN IMMEDIATE; UPDATE settings SET method = method; ROLLBACK');
    // A commit is in the system's hands when it returns: it outlives the process, though not always a power cut.
    db.exec(`PRAGMA synchronous = NORMAL; PRAGMA cache_size = -${CACHE_KB}; PRAGMA wal_autocheckpoint = ${LOG_PAGES}`);
    return db;
  } catch (error) {
    db.close();
    throw hasSqliteCode(error, 'SQLITE_NOTADB') ? foreign(file) : error;
  }
}
