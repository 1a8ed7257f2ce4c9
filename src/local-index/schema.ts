/** Raise it when the tables, the tokens or the fingerprints change, and convert older files in `upgrade/`. */
export const FORMAT = 2;

/** "1fld", which tells the file from any other SQLite database. */
export const APPLICATION_ID = 0x31666c64;

/** `tokens.ts` has done the cutting, so FTS5 only splits at spaces. */
const TOKENIZED = `content = '', contentless_delete = 1, tokenize = "ascii tokenchars '+#.='"`;

/** One row a URL, as in format 1. A duplicate names its `original`, and `digest` is that of the title and text. */
const PAGES = `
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
  CREATE INDEX pages_by_original ON pages (original) WHERE original IS NOT NULL;
`;

/** All that is made from the pages' texts. */
export const CONTENTS = `
  -- JSON. In a duplicate's paragraphs, a number stands for that paragraph of its original.
  CREATE TABLE page_texts (page INTEGER PRIMARY KEY, title TEXT NOT NULL, paragraphs TEXT NOT NULL, sections TEXT NOT NULL);

  -- These two lack what a duplicate shares with its original. The first finds pages, and the second ranks them.
  CREATE VIRTUAL TABLE page_terms USING fts5 (title, body, ${TOKENIZED});
  CREATE TABLE page_streams (page INTEGER PRIMARY KEY, length INTEGER NOT NULL, stream BLOB NOT NULL);
  CREATE TABLE totals (pages INTEGER NOT NULL, length INTEGER NOT NULL);
  INSERT INTO totals VALUES (0, 0);

  -- What pages and their sections are called, by themselves and by the links to them, and by how many pages.
  CREATE TABLE names (
    id INTEGER PRIMARY KEY,
    digest INTEGER NOT NULL UNIQUE,
    address INTEGER NOT NULL,
    level INTEGER NOT NULL,
    text TEXT NOT NULL,
    anchor TEXT NOT NULL,
    uses INTEGER NOT NULL
  );
  CREATE VIRTUAL TABLE name_terms USING fts5 (text, ${TOKENIZED});
  -- A page's own address, and the ids of the names that it gives, as JSON.
  CREATE TABLE page_names (page INTEGER PRIMARY KEY, address INTEGER NOT NULL, names TEXT NOT NULL);
  CREATE INDEX page_names_by_address ON page_names (address);

  -- For each kept page that is long enough, and the keys by which near-duplicates are looked up.
  CREATE TABLE fingerprints (page INTEGER PRIMARY KEY, fingerprint BLOB NOT NULL);
  CREATE TABLE fingerprint_keys (key INTEGER, page INTEGER, PRIMARY KEY (key, page)) WITHOUT ROWID;

  PRAGMA user_version = ${FORMAT};
`;

export const SCHEMA = `${PAGES} ${CONTENTS} PRAGMA application_id = ${APPLICATION_ID};`;
