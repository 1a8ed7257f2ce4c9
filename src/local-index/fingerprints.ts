import { candidateKeys, compareFingerprints } from '../dedup/fingerprint.js';
import type { Database } from './database.js';

/** A key of a site's template is shared by all its pages. A duplicate shares keys of its text too, which are rare. */
const MAX_PAGES_A_KEY = 16;
/** Candidates come in order of shared keys, and a duplicate shares the most. */
const MAX_COMPARED = 8;

const keysOf = (fingerprint: Uint8Array): string => JSON.stringify([...new Set(candidateKeys(fingerprint))]);

/** The id of a kept page of which this is a near-duplicate. */
export function findNearDuplicate(db: Database, fingerprint: Uint8Array): number | undefined {
  const candidates = db.all<{ page: number; fingerprint: ArrayBuffer }>(
    `SELECT page, fingerprint FROM (
       SELECT page, count(*) AS shared FROM json_each(?) AS wanted
       CROSS JOIN fingerprints ON page IN (
         SELECT page FROM fingerprint_keys WHERE fingerprint_keys.key = wanted.value LIMIT ${MAX_PAGES_A_KEY})
       GROUP BY page ORDER BY shared DESC, page LIMIT ${MAX_COMPARED}
     ) JOIN fingerprints USING (page) ORDER BY shared DESC, page`,
    keysOf(fingerprint),
  );
  return candidates.find((other) => compareFingerprints(fingerprint, new Uint8Array(other.fingerprint)).duplicate)
    ?.page;
}

export function writeFingerprint(db: Database, id: number, fingerprint: Uint8Array): void {
  db.run('INSERT INTO fingerprints VALUES (?, ?)', id, Buffer.from(fingerprint));
  db.run('INSERT OR FAIL INTO fingerprint_keys SELECT value, ? FROM json_each(?)', id, keysOf(fingerprint));
}

export function deleteFingerprint(db: Database, id: number): void {
  const row = db.get<{ fingerprint: Uint8Array }>('SELECT fingerprint FROM fingerprints WHERE page = ?', id);
  if (!row) return;
  db.run(
    'DELETE FROM fingerprint_keys WHERE page = ? AND key IN (SELECT value FROM json_each(?))',
    ...[id, keysOf(row.fingerprint)],
  );
  db.run('DELETE FROM fingerprints WHERE page = ?', id);
}
