// A plain search of format 1's tables, for as long as an upgrade takes or cannot be made.
import { normalizeText } from '../../text/normalize.js';
import type { Database } from '../database.js';
import { MAX_SCORED, TITLE_WEIGHT } from '../search/candidates.js';
import type { Filter } from '../search/page-filter.js';
import { isStopWord, MAX_WORDS, type Query } from '../search/query.js';
import { oneLine, snippetOf } from '../search/snippet.js';
import { pairsOf, phraseOf } from '../tokens.js';
import type { StoreHit } from '../types.js';
import { readOldText } from './from-format-1.js';

const UNSPACED_RUN = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー]{2,}/gu;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;

/** Format 1 holds Chinese and Japanese as pairs of characters. */
const oldTokensOf = (text: string): string[] =>
  normalizeText(text)
    .replace(UNSPACED_RUN, (run) => ` ${pairsOf([...run]).join(' ')} `)
    .match(WORD)
    ?.slice(0, MAX_WORDS) ?? [];

const phrasesOf = (texts: string[]): string[] =>
  texts.slice(0, MAX_WORDS).flatMap((text) => {
    const tokens = oldTokensOf(text);
    return tokens.length > 0 ? phraseOf(tokens) : [];
  });

/** Pages that hold every word. A duplicate is found only by its title, and then comes first. */
export function searchOldFormat(db: Database, query: Query, filter: Filter | undefined, limit: number): StoreHit[] {
  const { words, phrases, excluded } = query.operators;
  const typed = words.filter((word) => !isStopWord(word.toLowerCase())).flatMap(oldTokensOf);
  const anyOf = query.choices.map((choice) => phrasesOf(choice).join(' OR ')).filter(Boolean);
  const wanted = [...phrasesOf(phrases), ...phrasesOf(typed), ...anyOf.map((choice) => `(${choice})`)].join(' AND ');
  if (!wanted) return [];
  const matching = (table: string, match: string) =>
    db.all<{ id: number; url: string; date: string | null }>(
      `SELECT * FROM (
         SELECT id, url, date, bm25(${table}, ${TITLE_WEIGHT}, 0) + bm25(${table}, 0, 1) AS score
         FROM ${table} CROSS JOIN pages ON id = ${table}.rowid AND ${filter?.sql ?? 1}
         WHERE ${table} MATCH ? LIMIT ${MAX_SCORED.common}
       ) ORDER BY score, id LIMIT ?`,
      ...[...(filter?.values ?? []), match, limit],
    );
  const duplicates = excluded.length > 0 ? [] : matching('duplicate_terms', `title : (${wanted})`);
  const kept = matching('terms', [`(${wanted})`, ...phrasesOf(excluded)].join(' NOT '));
  return [...duplicates, ...kept].slice(0, limit).map(({ id, url, date }) => {
    const { title, paragraphs } = readOldText(db, id, null);
    const first = paragraphs.findIndex((text) => typed.some((word) => text.toLowerCase().includes(word)));
    const snippet = snippetOf(paragraphs, Math.max(first, 0), 0);
    return { url, title: oneLine(title) || url, snippet, ...(date && { date }), otherUrls: [] };
  });
}
