// Decides whether a page is kept in full or as a duplicate of a kept one, and decides again when that one goes.
import { hash } from 'node:crypto';
import { fingerprintPage, type Page } from '../dedup/fingerprint.js';
import type { Database } from './database.js';
import { deleteFingerprint, findNearDuplicate, writeFingerprint } from './fingerprints.js';
import { deleteText, readText, type StoredText, writeText } from './texts.js';

/** 132 bits in base 64. */
const DIGEST_LENGTH = 22;

export const digestOf = ({ title, paragraphs }: Page): string =>
  hash('sha256', JSON.stringify([title, paragraphs]), 'base64url').slice(0, DIGEST_LENGTH);

/** Also finds pages that are too short for a fingerprint. Empty ones are shells that scripts fill, each its own way. */
function findExactCopy(db: Database, id: number, page: Page): number | undefined {
  if (page.paragraphs.length === 0) return undefined;
  return db.get<{ id: number }>(
    `SELECT id FROM pages JOIN page_texts ON page = id
     WHERE digest = (SELECT digest FROM pages WHERE id = ?1) AND original IS NULL`,
    id,
  )?.id;
}

/** Gives a row of `pages` its text. True if the page is kept in full. */
export function place(db: Database, id: number, page: StoredText): boolean {
  const copied = findExactCopy(db, id, page);
  const fingerprint = copied === undefined ? fingerprintPage(page) : undefined;
  const original = copied ?? (fingerprint && findNearDuplicate(db, fingerprint));
  db.run('UPDATE pages SET original = ?1 WHERE id = ?2 AND original IS NOT ?1', original ?? null, id);
  writeText(db, id, page, original);
  if (original !== undefined) return false;
  if (fingerprint) writeFingerprint(db, id, fingerprint);
  return true;
}

/** Gives a page another text, or none before it is removed, and places its duplicates anew. True if it is kept in full. */
export function replace(db: Database, id: number, page: StoredText | undefined): boolean {
  const before = readText(db, id);
  // The newest becomes the next original, so removing a site from its first page on places each duplicate only once.
  const duplicates = db.all<{ id: number }>('SELECT id FROM pages WHERE original = ? ORDER BY id DESC', id);
  deleteText(db, id);
  deleteFingerprint(db, id);
  const isKept = page !== undefined && place(db, id, page);
  for (const duplicate of duplicates) {
    const text = readText(db, duplicate.id, before);
    deleteText(db, duplicate.id);
    place(db, duplicate.id, text);
  }
  return isKept;
}
