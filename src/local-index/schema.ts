/** Raise it when the tables, the index terms or the fingerprints change, and convert older files in `database.ts`. */
export const FORMAT = 1;

/** "1fld", which tells the file from any other SQLite database. */
export const APPLICATION_ID = 0x31666c64;

const TERMS = `fts5 (title, body, content = '', contentless_delete = 1, tokenize = 'porter unicode61 remove_diacritics 2')`;

/** docs/local-index.md explains each table. */
export const SCHEMA = `
  CREATE TABLE pages (
    id INTEGER PRIMARY KEY,
    url TEXT NOT NULL UNIQUE,
    reversed_host TEXT NOT NULL,
    site TEXT NOT NULL,
    original INTEGER,
    digest TEXT NOT NULL,
    date TEXT,
    canonical TEXT,
    is_link_list INTEGER NOT NULL,
    etag TEXT,
    last_modified TEXT,
    stored_at INTEGER NOT NULL
  );
  CREATE INDEX pages_by_site ON pages (site);
  CREATE INDEX pages_by_host ON pages (reversed_host, original);
  CREATE INDEX pages_by_digest ON pages (digest) WHERE original IS NULL;
  CREATE INDEX link_lists ON pages (id) WHERE is_link_list;
  CREATE INDEX pages_by_original ON pages (original) WHERE original IS NOT NULL;

  CREATE TABLE texts (page INTEGER PRIMARY KEY, title TEXT NOT NULL, paragraphs TEXT NOT NULL);
  CREATE VIRTUAL TABLE terms USING ${TERMS};
  CREATE VIRTUAL TABLE duplicate_terms USING ${TERMS};

  CREATE TABLE fingerprints (page INTEGER PRIMARY KEY, fingerprint BLOB NOT NULL);
  CREATE TABLE fingerprint_keys (key INTEGER, page INTEGER, PRIMARY KEY (key, page)) WITHOUT ROWID;

  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT};
`;
