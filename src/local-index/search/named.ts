// Finds the pages and sections that are called what the query says.
import { TERM_LEVEL } from '../../extract/types.js';
import type { Database } from '../database.js';
import { keyOf, LINK_LEVEL, type Name, shortFormsOf, TITLE_LEVEL } from '../names.js';
import { tokensOf } from '../tokens.js';
import type { Filter } from './page-filter.js';
import type { Query, QueryName } from './query.js';
import type { CountedTerm } from './rarity.js';

/** How many names are read from each look-up, and how many of those, the shortest first, are compared. */
const MAX_READ = 1500;
const MAX_COMPARED = 100;
const MAX_PAGES = 50;

/** A name counts less the deeper it stands, and what others call a page counts least. */
const WEIGHT = { title: 1.2, heading: 1, perLevel: 0.03, term: 0.9, termWithoutAnchor: 0.7, link: 0.4 };
/** Of 1 for a name that has the query's tokens and no others. */
const FIT = { amongOtherWords: 0.4, partOfQuery: 0.9, partBesideWhole: 0.7, sameSpelling: 0.2, sameCase: 0.1 };
/** A run of the query's words is taken for a name only if it is about half of it. */
const MIN_SHARE = 0.45;
/** What all links together can add, and how many in the very words of the query add half of that. */
const LINKS = { most: 0.4, half: 2 };
/** Nobody types a title of so many tokens by chance, so its page comes first however little else it says. */
const LONG_TITLE = { tokens: 4, bonus: 1 };

export interface Naming {
  /** About 1 where a title or heading is the query itself. */
  score: number;
  /** Of the best name. */
  text: string;
  anchor: string;
  fit: number;
  /** Some name has all the query's words. */
  isWhole: boolean;
}

type NameRow = Name & { id: number; page: number; uses: number };

function namesMatching(db: Database, match: string, order: string, filter: Filter | undefined): NameRow[] {
  return db.all<NameRow>(
    `SELECT * FROM (
       SELECT names.id, page, level, names.text, anchor, uses
       FROM name_terms CROSS JOIN names ON names.id = name_terms.rowid CROSS JOIN page_names USING (address)
       ${filter ? `CROSS JOIN pages ON pages.id = page AND ${filter.sql}` : ''}
       WHERE name_terms MATCH ? LIMIT ${MAX_READ}
     ) ORDER BY ${order}, id LIMIT ${MAX_COMPARED}`,
    ...[...(filter?.values ?? []), match],
  );
}

/** A name that the query may mean, and how much of the query it is, by the rarity of its words. */
type Meant = QueryName & { share: number };

function namesMeant({ names }: Query, terms: CountedTerm[], partFit: number): Map<string, Meant> {
  const words = terms.filter(({ covers }) => covers.length > 0);
  const partsOf = ({ covers, tokens }: CountedTerm): string[] => (covers.length > 1 ? covers : tokens);
  const rarityOf = ({ tokens }: QueryName): number =>
    words.reduce((sum, word) => sum + (partsOf(word).every((part) => tokens.includes(part)) ? word.idf : 0), 0);
  const whole = rarityOf(names[0] as QueryName);
  const meant = names.map((name, at) => ({
    ...name,
    share: at === 0 ? 1 : (partFit * rarityOf(name)) / whole,
  }));
  return new Map(
    meant
      .filter(({ share }) => share >= MIN_SHARE)
      .reverse()
      .map((name) => [name.tokens.join(' '), name]),
  );
}

/** How nearly one form of the name is the query. Equal spelling, and then equal case, part `Request` from `requests`. */
function fitOf(name: Name, meant: Map<string, Meant>, tokens: string[]): number {
  const fits = shortFormsOf(name).map((form) => {
    const own = tokensOf(form);
    const shared = own.filter((token) => tokens.includes(token)).length;
    const partly = (FIT.amongOtherWords * shared) / Math.max(own.length, tokens.length, 1);
    const { text, share = 0 } = meant.get(own.join(' ')) ?? {};
    const spelling = form.toLowerCase() === text?.toLowerCase() ? FIT.sameSpelling : 0;
    return Math.max(partly, share * (1 + spelling + (form === text ? FIT.sameCase : 0)));
  });
  const isLongTitle =
    name.level === TITLE_LEVEL && tokens.length >= LONG_TITLE.tokens && keyOf(tokensOf(name.text)) === keyOf(tokens);
  return Math.max(0, ...fits) + (isLongTitle ? LONG_TITLE.bonus : 0);
}

function weightOf({ level, anchor }: Name): number {
  if (level === TITLE_LEVEL) return WEIGHT.title;
  if (level === LINK_LEVEL) return WEIGHT.link;
  if (level === TERM_LEVEL) return anchor ? WEIGHT.term : WEIGHT.termWithoutAnchor;
  return WEIGHT.heading - WEIGHT.perLevel * level;
}

/** A page counts with its best name, and the words of links add to that. */
function namingOf(names: (NameRow & { fit: number; isWhole: boolean })[]): Naming {
  const worth = (name: (typeof names)[number]): number => name.fit * weightOf(name);
  const best = names.reduce((one, other) => (worth(other) > worth(one) ? other : one));
  const votes = names.reduce((sum, { level, fit, uses }) => sum + (level === LINK_LEVEL ? fit ** 2 * uses : 0), 0);
  const score = worth(best) + (LINKS.most * votes) / (votes + LINKS.half);
  return { score, text: best.text, anchor: best.anchor, fit: best.fit, isWhole: names.some((name) => name.isWhole) };
}

/** The best-named pages, by their ids. */
export function findNamed(
  db: Database,
  query: Query,
  terms: CountedTerm[],
  filter: Filter | undefined,
): Map<number, Naming> {
  const words = terms.flatMap(({ match, covers }) => (match && covers.length === 1 ? match : []));
  if (words.length === 0) return new Map();
  const { tokens } = query.names[0] as QueryName;
  const called = (name: string[]): NameRow[] => namesMatching(db, `"${keyOf(name)}"`, 'level, uses DESC', filter);
  const exact = called(tokens);
  // Where something is called by all the words, none of them is a mere hint.
  const meant = namesMeant(query, terms, exact.length > 0 ? FIT.partBesideWhole : FIT.partOfQuery);
  const pages = new Map<number, Parameters<typeof namingOf>[0]>();
  function add(rows: NameRow[], isWhole: boolean): void {
    for (const row of rows) {
      const names = pages.get(row.page) ?? [];
      if (!names.some(({ id }) => id === row.id)) names.push({ ...row, isWhole, fit: fitOf(row, meant, tokens) });
      pages.set(row.page, names);
    }
  }
  add(namesMatching(db, words.join(' AND '), 'length(text)', filter), true);
  add(exact, true);
  for (const name of meant.values()) if (name.share < 1) add(called(name.tokens), false);
  const named = [...pages].map(([page, names]) => [page, namingOf(names)] as const);
  return new Map(named.sort(([, a], [, b]) => b.score - a.score).slice(0, MAX_PAGES));
}
