import { checkHit, faultOf, hitsIn, isFields, setDates, TOO_MANY_HITS } from '../merge/hit-list.js';
import { MAX_HITS } from '../merge/merge.js';
import { type SavedHit, type SavedList, withFinders } from './finders.js';
import type { Report } from './json-values.js';

export const QUERY_ALIASES = [
  ...['queries', 'top queries', 'search query', 'search term', 'search terms', 'keyword', 'keywords', 'q'],
  ...['查询', '热门查询', '搜索词', '关键词', '关键字'],
];

export const HIT_ALIASES = {
  url: ['link', 'href', 'address', '网址', '链接'],
  title: ['page title', 'headline', '标题'],
  snippet: ['content', 'description', 'summary', '摘要'],
  engine: ['search engine', '引擎', '搜索引擎'],
  rank: ['position', 'pos', '排名'],
  // A table of hits may have `keywords` that describe each page.
  query: ['search query', 'search term', '查询', '搜索词'],
  qid: ['query id'],
  date: ['published', 'published date', 'published at', 'pubdate', '日期', '发布日期', '发布时间'],
};

interface Rows {
  /** False once reading on is of no use. */
  add(line: number, row: unknown): boolean;
  lists(): SavedList[];
}

const nameOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** Gathers hits that come one a row into one list for each `query`, or each `qid`. */
export function gatherRows(report: Report): Rows {
  const byQuery = new Map<string | undefined, { list: SavedList; rows: number }>();
  const read: { hit: SavedHit; saved: unknown; line: number }[] = [];

  function add(line: number, saved: unknown, id?: string, query?: string): boolean {
    const gathered = byQuery.get(id ?? query) ?? { list: { id, query, hits: [], positions: [] }, rows: 0 };
    byQuery.set(id ?? query, gathered);
    const position = gathered.rows++;
    if (position === MAX_HITS) report(line, TOO_MANY_HITS);
    // Rows that name a query may be followed by those of another, shorter list.
    if (position >= MAX_HITS) return (id ?? query) !== undefined;
    try {
      const hit = withFinders(checkHit(saved, position), saved);
      gathered.list.hits.push(hit);
      gathered.list.positions.push(position);
      read.push({ hit, saved, line });
    } catch (error) {
      report(line, faultOf(error));
    }
    return true;
  }

  return {
    add(line, row) {
      const { qid, query } = isFields(row) ? row : { qid: undefined, query: undefined };
      return hitsIn([row]).every((saved) => add(line, saved, nameOf(qid), nameOf(query)));
    },
    lists() {
      setDates(read, ({ line }, fault) => report(line, fault, 'kept'));
      return [...byQuery.values()]
        .filter(({ list, rows }) => rows <= MAX_HITS && list.hits.length > 0)
        .map(({ list }) => list);
    },
  };
}
