/** Raise it when the tables, a task's keys, the queue names or the files of seen URLs change. */
export const FORMAT = 1;

/**
 * `crawl` is one row: the pass, and how it ended. `frontier` has the URLs that wait, in a queue for each section, and
 * `found` the links that await their seen-URL check. `visits` has each URL's last outcome, with a page's validators
 * and links. `in_links` says which domains link to which, for STAR. Beside the file lie `lock`, and `seen-<pass>/`
 * with the sorted keys and buckets of seen URLs. A power cut can lose the last writes, which a refresh makes up for.
 */
export const SCHEMA = `
  CREATE TABLE crawl (
    start_urls TEXT NOT NULL,
    pass INTEGER NOT NULL,
    ending TEXT,
    page_cap INTEGER,
    unfinished TEXT NOT NULL DEFAULT '[]'
  );

  CREATE TABLE frontier (
    id INTEGER PRIMARY KEY,
    queue TEXT NOT NULL,
    task TEXT NOT NULL,
    leased INTEGER NOT NULL DEFAULT 0
  );
  CREATE INDEX frontier_by_queue ON frontier (leased, queue);

  CREATE TABLE found (tasks TEXT NOT NULL);

  CREATE TABLE visits (
    id INTEGER PRIMARY KEY,
    url TEXT NOT NULL UNIQUE,
    pass INTEGER NOT NULL,
    depth INTEGER NOT NULL,
    outcome TEXT NOT NULL,
    detail TEXT,
    validators TEXT,
    links BLOB
  );

  CREATE TABLE in_links (domain TEXT, source TEXT, PRIMARY KEY (domain, source)) WITHOUT ROWID;

  PRAGMA user_version = ${FORMAT};
`;
