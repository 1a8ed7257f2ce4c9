import { parseOperators } from '../text/operators.js';
import type { Database } from './database.js';
import { matchOf } from './query.js';
import { siteFilter } from './site-filter.js';
import { snippetOf } from './snippet.js';
import type { StoreHit, StoreQuery } from './types.js';

/** A word in the title counts as this many in the text. */
const TITLE_WEIGHT = 10;

interface Stored {
  title: string;
  body: string;
  date: string | null;
  canonical: string | null;
}

/** The best pages by BM25, each once. */
export function search(db: Database, { text, limit = 10, offset = 0, since }: StoreQuery): StoreHit[] {
  const query = parseOperators(text);
  const match = matchOf(query);
  if (!match) return [];
  const sites = siteFilter(query);
  const conditions = [
    'terms MATCH ?',
    sites && `EXISTS (SELECT 1 FROM urls WHERE document = terms.rowid AND ${sites.sql})`,
    since && '(SELECT date FROM documents WHERE id = terms.rowid) >= ?',
  ];
  const best = db.all<{ id: number }>(
    `SELECT rowid AS id FROM terms WHERE ${conditions.filter(Boolean).join(' AND ')}
     ORDER BY bm25(terms, ${TITLE_WEIGHT}, 1), rowid LIMIT ? OFFSET ?`,
    ...[match.expression, ...(sites?.values ?? []), ...(since ? [since] : []), limit, offset],
  );
  return best.flatMap(({ id }) => {
    const page = db.get<Stored>(
      'SELECT title, body, date, canonical FROM documents JOIN texts ON document = id WHERE id = ?',
      id,
    );
    if (!page) return [];
    const urls = db.all<{ url: string }>(
      `SELECT url FROM urls WHERE document = ? AND ${sites?.sql ?? 1}
       ORDER BY url IS ? DESC, url GLOB 'file:*', id LIMIT 20`,
      ...[id, ...(sites?.values ?? []), page.canonical],
    );
    const [url = '', ...otherUrls] = urls.map((row) => row.url);
    const snippet = snippetOf(page.body, match.words);
    return { url, title: page.title || url, snippet, ...(page.date && { date: page.date }), otherUrls };
  });
}
