// The second pass: reads each candidate's tokens and puts the pages in order.
import type { Database } from '../database.js';
import { decodeStream, type Occurrence, occurrenceFinder } from '../stream.js';
import { findCandidates, meetingOperators } from './candidates.js';
import { findNamed, type Naming } from './named.js';
import type { Filter } from './page-filter.js';
import type { Query } from './query.js';
import { type CountedTerm, countTerms, type Totals } from './rarity.js';
import { passageFinder, textScore } from './score.js';

/** So many of FTS5's best are ranked, whichever of the first ten pages of hits is asked for. */
const POOL = 100;
/** Beside the text's score, which is about 1 for a page that has each term once. */
const WEIGHT = { name: 1.2, coverage: 0.2 };
/** About a long paragraph. Words that stand further apart are seldom about one thing. */
const PASSAGE_TOKENS = 100;
/** More than one common word in a long question. */
const KEPT_LEAD = 0.05;

export interface Ranked {
  page: number;
  /** The page itself, or the one of which it is a duplicate. */
  kept: number;
  score: number;
  /** How much of the query one passage or name holds, from 0 to 1. */
  coverage: number;
  /** In tokens. */
  length: number;
  found: Occurrence[];
  naming?: Naming;
}

interface Row {
  kept: number;
  is_link_list: number;
  length: number;
  stream: Uint8Array;
}

/** The kept page stands for its duplicates, unless one of them has more of the query or is called by it. */
function oneOfEach(pages: Ranked[]): Ranked[] {
  const merit = ({ page, kept, coverage, naming }: Ranked): number =>
    coverage + (naming?.fit ?? 0) + (page === kept ? KEPT_LEAD : 0);
  const best = new Map<number, Ranked>();
  for (const page of pages) {
    const other = best.get(page.kept);
    if (!other || merit(page) > merit(other)) best.set(page.kept, page);
  }
  return [...best.values()];
}

export function rank(
  db: Database,
  query: Query,
  filter: Filter | undefined,
  wanted: number,
): { terms: CountedTerm[]; pages: Ranked[] } {
  const totals = db.get<Totals>('SELECT pages, length FROM totals') as Totals;
  const terms = countTerms(db, query.terms, totals);
  const named = findNamed(db, query, terms, filter);
  const candidates = new Set([
    ...findCandidates(db, query, terms, filter, Math.ceil(wanted / POOL) * POOL),
    ...meetingOperators(db, query, [...named.keys()]),
  ]);
  const findIn = occurrenceFinder(terms.map((term) => term.tokens));
  const passageIn = passageFinder(terms);
  const pages = [...candidates].flatMap((page): Ranked[] => {
    const row = db.get<Row>(
      'SELECT coalesce(original, id) AS kept, is_link_list, length, stream FROM pages JOIN page_streams ON page = id WHERE id = ?',
      page,
    );
    // A duplicate's own paragraphs cannot show that the rest of it lacks a word.
    if (!row || (row.kept !== page && query.excluded.length > 0)) return [];
    const found = findIn(decodeStream(row.stream));
    const naming = named.get(page);
    const { coverage } = passageIn(found, PASSAGE_TOKENS);
    const facts = {
      relativeLength: (row.length * totals.pages) / (totals.length || 1),
      isLinkList: row.is_link_list === 1,
    };
    const score = textScore(terms, found, facts) + WEIGHT.name * (naming?.score ?? 0) + WEIGHT.coverage * coverage;
    return [
      { page, kept: row.kept, length: row.length, score, coverage: naming?.isWhole ? 1 : coverage, found, naming },
    ];
  });
  return { terms, pages: oneOfEach(pages).sort((a, b) => b.score - a.score || a.page - b.page) };
}
