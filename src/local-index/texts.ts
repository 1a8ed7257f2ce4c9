import type { MainText, Section } from '../extract/types.js';
import type { Database } from './database.js';
import { encodeStream } from './stream.js';
import { piecesOf, searchableText } from './tokens.js';

export type StoredText = Pick<MainText, 'title' | 'paragraphs' | 'sections'>;

/** In a duplicate's paragraphs, a number stands for that paragraph of its original. */
type Paragraphs = (string | number)[];
type StoredSection = [start: number, level: number, anchor: string];

/** SQLite's C interface ends a text at a zero, and takes only whole characters. */
export const storable = (text: string): string => text.replace(/[\0\p{Surrogate}]/gu, ' ');

export const withShared = (paragraphs: Paragraphs, shared: string[]): string[] =>
  paragraphs.map((paragraph) => (typeof paragraph === 'number' ? (shared[paragraph] ?? '') : paragraph));

export function parseStored<T>(db: Database, json: string): T {
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw db.damaged(cause);
  }
}

const sectionsJson = (sections: Section[] = []): string =>
  JSON.stringify(sections.map(({ start, level, anchor = '' }): StoredSection => [start, level, anchor]));

const lengthOf = (db: Database, id: number): number | undefined =>
  db.get<{ length: number }>('SELECT length FROM page_streams WHERE page = ?', id)?.length;

/** A statement that could change several rows would make FTS5 write out all that it has gathered. */
function addToTotals(db: Database, pages: number, length: number): void {
  db.run('UPDATE totals SET pages = pages + ?, length = length + ? WHERE rowid = 1', pages, length);
}

function makeSearchable(db: Database, id: number, page: StoredText, own: string[], original: number | undefined): void {
  const title = piecesOf(page.title);
  const body = own.map(piecesOf);
  const stream = encodeStream(title, body, new Set(page.sections?.map((section) => section.start)));
  db.run(
    'INSERT INTO page_terms (rowid, title, body) VALUES (?, ?, ?)',
    ...[id, searchableText(title), searchableText(body.flat())],
  );
  // A duplicate's few own words stand in a page as long as its original.
  const length = original === undefined ? stream.length : (lengthOf(db, original) ?? 0);
  db.run('INSERT INTO page_streams VALUES (?, ?, ?)', id, length, Buffer.from(stream.buffer));
  addToTotals(db, 1, length);
}

/** Stores a page's text and makes it searchable. Of a duplicate, only what its `original` lacks is either. */
export function writeText(db: Database, id: number, page: StoredText, original: number | undefined): void {
  const kept = original === undefined ? undefined : readText(db, original);
  const places = new Map(kept?.paragraphs.map((paragraph, at) => [paragraph, at]));
  const paragraphs: Paragraphs = page.paragraphs.map((paragraph) => places.get(paragraph) ?? paragraph);
  db.run(
    'INSERT INTO page_texts VALUES (?, ?, ?, ?)',
    ...[id, storable(page.title), JSON.stringify(paragraphs), sectionsJson(page.sections)],
  );
  const own = paragraphs.map((paragraph) => (typeof paragraph === 'string' ? paragraph : ''));
  if (own.some(Boolean) || page.title !== kept?.title) makeSearchable(db, id, page, own, original);
}

export const hasSections = (db: Database, id: number, page: StoredText): boolean =>
  db.get('SELECT 1 FROM page_texts WHERE page = ? AND sections = ?', id, sectionsJson(page.sections)) !== undefined;

/** A duplicate's text needs its original's, which is read too unless it is given. */
export function readText(db: Database, id: number, original?: StoredText): Required<StoredText> {
  const row = db.get<{ title: string; paragraphs: string; sections: string; original: number | null }>(
    'SELECT title, paragraphs, sections, original FROM page_texts JOIN pages ON id = page WHERE page = ?',
    id,
  );
  if (!row) throw db.damaged(`page ${id} has no text`);
  const shared = row.original === null ? [] : (original ?? readText(db, row.original)).paragraphs;
  const paragraphs = withShared(parseStored(db, row.paragraphs), shared);
  const sections = parseStored<StoredSection[]>(db, row.sections).map(([start, level, anchor]) => {
    return { heading: paragraphs[start] ?? '', start, level, anchor };
  });
  return { title: row.title, paragraphs, sections };
}

export function deleteText(db: Database, id: number): void {
  const length = lengthOf(db, id);
  if (length !== undefined) addToTotals(db, -1, -length);
  db.run('DELETE FROM page_texts WHERE page = ?', id);
  db.run('DELETE FROM page_streams WHERE page = ?', id);
  db.run('DELETE FROM page_terms WHERE rowid = ?', id);
}
