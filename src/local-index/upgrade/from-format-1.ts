// Format 1 has the same `pages`, and every page's text. All else is made anew from those, a batch to a transaction,
// beside the old tables. So an upgrade that is stopped in any way goes on where it was, several processes may work on
// it at once, and the old tables answer searches until the last transaction drops them.
import type { Database } from '../database.js';
import { writeNames } from '../names.js';
import { place } from '../placement.js';
import { CONTENTS } from '../schema.js';
import { parseStored, type StoredText, withShared } from '../texts.js';

/** A batch holds the write lock, and is what a stop loses or waits for. */
const BATCH_MS = 250;
const MAX_BATCH = 500;

/** Kept pages come first, so that they stay the originals. */
const BEGIN = `
  CREATE TABLE upgrade_queue (place INTEGER PRIMARY KEY, page INTEGER NOT NULL, original INTEGER);
  INSERT INTO upgrade_queue (page, original) SELECT id, original FROM pages ORDER BY original IS NOT NULL, id;
  UPDATE pages SET original = NULL WHERE original IS NOT NULL;
  DROP INDEX link_lists;
  DROP TABLE fingerprints;
  DROP TABLE fingerprint_keys;
  ${['INSERT', 'DELETE']
    .map(
      (change) => `CREATE TRIGGER stops_older_${change} BEFORE ${change} ON texts
       BEGIN SELECT RAISE(ABORT, 'a newer Onefold is upgrading the index'); END;`,
    )
    .join('')}
  ${CONTENTS}
`;
const END = 'DROP TABLE upgrade_queue; DROP TABLE texts; DROP TABLE terms; DROP TABLE duplicate_terms';

const hasTable = (db: Database, name: string): boolean =>
  db.all('SELECT 1 FROM sqlite_schema WHERE name = ?', name).length > 0;

export const needsUpgrade = (db: Database): boolean => hasTable(db, 'texts');

/** Without `original`, a duplicate has only its own paragraphs. */
export function readOldText(db: Database, id: number, original: number | null): StoredText {
  const row = db.get<{ title: string; paragraphs: string }>('SELECT title, paragraphs FROM texts WHERE page = ?', id);
  const shared = original === null ? [] : readOldText(db, original, null).paragraphs;
  return { title: row?.title ?? '', paragraphs: withShared(parseStored(db, row?.paragraphs ?? '[]'), shared) };
}

interface UpgradeProgress {
  done: number;
  total: number;
}

function upgradeBatch(db: Database): UpgradeProgress | undefined {
  if (!needsUpgrade(db)) return undefined;
  if (!hasTable(db, 'upgrade_queue')) db.exec(BEGIN);
  const batch = db.all<{ place: number; page: number; original: number | null; url: string }>(
    `SELECT place, page, upgrade_queue.original, url FROM upgrade_queue JOIN pages ON id = page
     ORDER BY place LIMIT ${MAX_BATCH}`,
  );
  if (batch.length === 0) {
    db.exec(END);
    return undefined;
  }
  const until = performance.now() + BATCH_MS;
  let done = 0;
  for (const queued of batch) {
    const text = readOldText(db, queued.page, queued.original);
    writeNames(db, queued.page, queued.url, text);
    place(db, queued.page, text);
    done = queued.place;
    if (performance.now() > until) break;
  }
  db.run('DELETE FROM upgrade_queue WHERE place <= ?', done);
  return { done, total: db.get<{ last: number | null }>('SELECT max(place) AS last FROM upgrade_queue')?.last ?? done };
}

/** Does one transaction's worth. Undefined once the index is in the current format. */
export const upgradeSome = (db: Database): UpgradeProgress | undefined => db.write(() => upgradeBatch(db));
