import { checkHit, faultOf, isFields, TOO_MANY_HITS } from '../merge/hit-list.js';
import { MAX_HITS } from '../merge/merge.js';
import { type SavedList, withFinders } from './finders.js';
import type { Report } from './json-values.js';

export interface Rows {
  /** False once reading on is of no use. */
  add(line: number, row: unknown): boolean;
  lists(): SavedList[];
}

/** Gathers hits that come one a row into one list for each `query`. */
export function gatherRows(report: Report): Rows {
  const byQuery = new Map<string | undefined, { list: SavedList; rows: number }>();
  return {
    add(line, row) {
      const query = isFields(row) && typeof row.query === 'string' ? row.query : undefined;
      const gathered = byQuery.get(query) ?? { list: { query, hits: [], positions: [] }, rows: 0 };
      byQuery.set(query, gathered);
      const position = gathered.rows++;
      if (position === MAX_HITS) report(line, TOO_MANY_HITS);
      // Rows that name a query may be followed by those of another, shorter list.
      if (position >= MAX_HITS) return query !== undefined;
      try {
        gathered.list.hits.push(withFinders(checkHit(row, position), row));
        gathered.list.positions.push(position);
      } catch (error) {
        report(line, faultOf(error));
      }
      return true;
    },
    lists: () =>
      [...byQuery.values()]
        .filter(({ list, rows }) => rows <= MAX_HITS && list.hits.length > 0)
        .map(({ list }) => list),
  };
}
