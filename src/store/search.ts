import { parseOperators } from '../text/operators.js';
import type { Database } from './database.js';
import { type Filter, pageFilter } from './page-filter.js';
import { matchOf } from './query.js';
import { snippetOf } from './snippet.js';
import { readText } from './texts.js';
import type { StoreHit, StoreQuery } from './types.js';

/** A word in the title counts as this many in the text. */
const TITLE_WEIGHT = 10;
/** A page that a crawler trap repeats has thousands. */
const MAX_OTHER_URLS = 20;

/** A kept page, and the duplicate of it that holds the words if the page itself does not. */
interface Found {
  kept: number;
  duplicate?: number;
}

function findKept(db: Database, expression: string, filter: Filter | undefined, limit: number): Found[] {
  const passes = `EXISTS (SELECT 1 FROM pages WHERE (id = terms.rowid OR original = terms.rowid) AND ${filter?.sql})`;
  return db.all<Found>(
    `SELECT rowid AS kept FROM terms WHERE terms MATCH ? ${filter ? `AND ${passes}` : ''}
     ORDER BY bm25(terms, ${TITLE_WEIGHT}, 1), rowid LIMIT ?`,
    ...[expression, ...(filter?.values ?? []), limit],
  );
}

function findDuplicates(db: Database, expression: string, filter: Filter | undefined, limit: number): Found[] {
  return db.all<Found>(
    `SELECT original AS kept, min(id) AS duplicate FROM duplicate_terms CROSS JOIN pages ON id = duplicate_terms.rowid
     WHERE duplicate_terms MATCH ? AND ${filter?.sql ?? 1} GROUP BY original LIMIT ?`,
    ...[expression, ...(filter?.values ?? []), limit],
  );
}

/** Shows the page that holds the words, or else the address that the kept page calls canonical; a file comes last. */
function hitOf(db: Database, { kept, duplicate }: Found, filter: Filter | undefined, words: string[]): StoreHit[] {
  const [shown, ...others] = db.all<{ id: number; url: string; date: string | null }>(
    `SELECT id, url, date FROM pages WHERE (id = ?1 OR original = ?1) AND ${filter?.sql ?? 1}
     ORDER BY id IS ? DESC, url IS (SELECT canonical FROM pages WHERE id = ?1) DESC, url GLOB 'file:*', id <> ?1, id
     LIMIT ${MAX_OTHER_URLS + 1}`,
    ...[kept, ...(filter?.values ?? []), duplicate ?? null],
  );
  if (!shown) return [];
  const { id, url, date } = shown;
  const { title, paragraphs } = readText(db, id);
  const snippet = snippetOf(paragraphs.join('\n'), words);
  return [{ url, title: title || url, snippet, ...(date && { date }), otherUrls: others.map((other) => other.url) }];
}

/** Kept pages by BM25, then pages of which only a duplicate has the words. Each comes once. */
export function search(db: Database, { text, limit = 10, offset = 0, since }: StoreQuery): StoreHit[] {
  const query = parseOperators(text);
  const match = matchOf(query);
  if (!match) return [];
  const filter = pageFilter(query, since);
  const wanted = offset + limit;
  const found = findKept(db, match.expression, filter, wanted);
  if (found.length < wanted) {
    const known = new Set(found.map(({ kept }) => kept));
    found.push(...findDuplicates(db, match.expression, filter, wanted).filter(({ kept }) => !known.has(kept)));
  }
  return found.slice(offset, wanted).flatMap((page) => hitOf(db, page, filter, match.words));
}
