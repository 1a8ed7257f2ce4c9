/** Raise it when the tables, the index terms or the fingerprints change, and convert older files in `database.ts`. */
export const FORMAT = 1;

/** "1fld", which tells the file from any other SQLite database. */
export const APPLICATION_ID = 0x31666c64;

/** docs/local-index.md explains each table. */
export const SCHEMA = `
  CREATE TABLE documents (
    id INTEGER PRIMARY KEY,
    digest TEXT NOT NULL,
    date TEXT,
    canonical TEXT,
    fingerprint BLOB
  );
  CREATE INDEX documents_by_digest ON documents (digest);

  CREATE TABLE texts (document INTEGER PRIMARY KEY, title TEXT NOT NULL, body TEXT NOT NULL);

  CREATE TABLE urls (
    id INTEGER PRIMARY KEY,
    url TEXT NOT NULL UNIQUE,
    site TEXT NOT NULL,
    document INTEGER NOT NULL,
    digest TEXT,
    etag TEXT,
    last_modified TEXT,
    stored_at INTEGER NOT NULL
  );
  CREATE INDEX urls_by_site ON urls (site);
  CREATE INDEX urls_by_document ON urls (document);

  CREATE TABLE fingerprint_keys (key INTEGER, document INTEGER, PRIMARY KEY (key, document)) WITHOUT ROWID;

  CREATE VIRTUAL TABLE terms USING fts5 (
    title, body, content = '', contentless_delete = 1, tokenize = 'porter unicode61 remove_diacritics 2'
  );

  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT};
`;
