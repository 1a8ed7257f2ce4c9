import { parseOperators } from '../text/operators.js';
import { takeAlternatives } from './alternatives.js';
import type { Database } from './database.js';
import { type Found, find } from './find.js';
import { type Filter, pageFilter } from './page-filter.js';
import { matchOf } from './query.js';
import { snippetOf } from './snippet.js';
import { readText } from './texts.js';
import type { StoreHit, StoreQuery } from './types.js';

/** A page that a crawler trap repeats has thousands. */
const MAX_OTHER_URLS = 20;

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

export function search(db: Database, { text, limit = 10, offset = 0, since }: StoreQuery): StoreHit[] {
  const { rest, choices } = takeAlternatives(text);
  const query = parseOperators(rest);
  const match = matchOf(
    query,
    choices.map((terms) => terms.map(parseOperators)),
  );
  if (!match) return [];
  const filter = pageFilter(query, since);
  const found = find(db, match, filter, offset + limit).slice(offset);
  return found.flatMap((page) => hitOf(db, page, filter, match.words));
}
