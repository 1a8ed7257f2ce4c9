// The page fingerprint, found through its band keys on disk. Memory does not grow with the collection.
import type { SqliteFile } from '../../files/sqlite-file.js';
import { candidateKeys, compareFingerprints, fingerprintPage } from '../fingerprint.js';
import type { Finder, Sketcher } from './method.js';

/** A key of a template or a stock phrase is shared by very many. The newest are taken, as most reprints follow soon. */
const MAX_ROWS_A_KEY = 16;
/** Candidates come in order of shared keys, and a duplicate shares the most. */
const MAX_COMPARED = 16;

const CANDIDATES = `
  SELECT row, sketch FROM (
    SELECT found.row, count(*) AS shared FROM json_each(?1) AS wanted
    CROSS JOIN keys AS found ON found.key = wanted.value AND found.row IN (
      SELECT row FROM keys WHERE keys.key = wanted.value AND row <> ?2 ORDER BY row DESC LIMIT ${MAX_ROWS_A_KEY})
    GROUP BY found.row ORDER BY shared DESC, found.row LIMIT ${MAX_COMPARED}
  ) JOIN documents USING (row)`;

const keysOf = (fingerprint: Uint8Array): string => JSON.stringify([...new Set(candidateKeys(fingerprint))]);

export const sketchPassages: Sketcher = (page) => {
  const bytes = fingerprintPage(page);
  return bytes && { bytes };
};

export const passagesFinder = (db: SqliteFile): Finder => ({
  matches: ({ bytes }, except) =>
    db.all<{ row: number; sketch: ArrayBuffer }>(CANDIDATES, keysOf(bytes), except).flatMap(({ row, sketch }) => {
      const { duplicate, similarity } = compareFingerprints(bytes, new Uint8Array(sketch));
      return duplicate ? { row, similarity } : [];
    }),
  added: (row, bytes) => db.run('INSERT OR FAIL INTO keys SELECT value, ? FROM json_each(?)', row, keysOf(bytes)),
  removed: (row, bytes) =>
    db.run('DELETE FROM keys WHERE row = ? AND key IN (SELECT value FROM json_each(?))', row, keysOf(bytes)),
});
