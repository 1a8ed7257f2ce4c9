import type { Page } from '../dedup/fingerprint.js';
import type { Database } from './database.js';
import { indexTerms } from './terms.js';

/** In a duplicate's paragraphs, a number stands for that paragraph of its original. */
type Paragraphs = (string | number)[];

/** SQLite's C interface ends a text at a zero. */
const storable = (title: string): string => title.replaceAll('\0', ' ');

/** Stores a page's text and makes it searchable. Of a duplicate, only what its `original` lacks is either. */
export function writeText(db: Database, id: number, page: Page, original?: Page): void {
  const places = new Map(original?.paragraphs.map((paragraph, at) => [paragraph, at]));
  const paragraphs: Paragraphs = page.paragraphs.map((paragraph) => places.get(paragraph) ?? paragraph);
  db.run('INSERT INTO texts VALUES (?, ?, ?)', id, storable(page.title), JSON.stringify(paragraphs));

  const own = paragraphs.filter((paragraph) => typeof paragraph === 'string').join('\n');
  if (!own && page.title === original?.title) return;
  db.run(
    `INSERT INTO ${original ? 'duplicate_terms' : 'terms'} (rowid, title, body) VALUES (?, ?, ?)`,
    ...[id, indexTerms(storable(page.title)), indexTerms(storable(own))],
  );
}

/** A duplicate's text needs its original's, which is read too unless it is given. */
export function readText(db: Database, id: number, original?: Page): Page {
  const row = db.get<{ title: string; paragraphs: string; original: number | null }>(
    'SELECT title, paragraphs, original FROM texts JOIN pages ON id = page WHERE page = ?',
    id,
  );
  if (!row) throw new Error(`The index is damaged: page ${id} has no text.`);
  const shared = row.original === null ? [] : (original ?? readText(db, row.original)).paragraphs;
  const paragraphs: Paragraphs = JSON.parse(row.paragraphs);
  return {
    title: row.title,
    paragraphs: paragraphs.map((paragraph) => (typeof paragraph === 'number' ? (shared[paragraph] ?? '') : paragraph)),
  };
}

export function deleteText(db: Database, id: number): void {
  db.run('DELETE FROM texts WHERE page = ?', id);
  db.run('DELETE FROM terms WHERE rowid = ?', id);
  db.run('DELETE FROM duplicate_terms WHERE rowid = ?', id);
}
