import { hash } from 'node:crypto';
import type { MainText } from '../pages/types.js';
import type { Database } from './database.js';
import { indexTerms } from './terms.js';

/** A page's text in the form in which it is stored. Several URLs can share one. */
export interface Document {
  title: string;
  body: string;
  date: string | null;
  canonical: string | null;
  digest: string;
}

export function documentOf({ title, paragraphs, date, canonical }: MainText): Document {
  const body = paragraphs.join('\n').replaceAll('\0', ' ');
  const digest = hash('sha256', JSON.stringify([title, body, date]), 'base64url').slice(0, 22);
  return { title, body, date: date ?? null, canonical: canonical ?? null, digest };
}

/** Returns the new document's id. */
export function insertDocument(db: Database, { title, body, date, canonical, digest }: Document): number {
  const id = db.run('INSERT INTO documents (digest, date, canonical) VALUES (?, ?, ?)', digest, date, canonical);
  db.run('INSERT INTO texts (document, title, body) VALUES (?, ?, ?)', id, title, body);
  db.run('INSERT INTO terms (rowid, title, body) VALUES (?, ?, ?)', id, indexTerms(title), indexTerms(body));
  return id;
}

export function deleteDocument(db: Database, id: number): void {
  db.run('DELETE FROM terms WHERE rowid = ?', id);
  db.run('DELETE FROM texts WHERE document = ?', id);
  db.run('DELETE FROM documents WHERE id = ?', id);
}

/** The stored document of which this one is a duplicate. */
export function findDuplicate(db: Database, document: Document): number | undefined {
  if (!document.body) return undefined;
  return db.get<{ id: number }>('SELECT id FROM documents WHERE digest = ?', document.digest)?.id;
}
