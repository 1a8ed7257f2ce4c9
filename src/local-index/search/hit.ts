// What is shown of a page that was found: which of its URLs, which section, and which passage.
import type { Section } from '../../extract/types.js';
import type { Database } from '../database.js';
import { characterAt, type Occurrence } from '../stream.js';
import { readText } from '../texts.js';
import type { StoreHit } from '../types.js';
import type { Filter } from './page-filter.js';
import type { Ranked } from './rank.js';
import type { CountedTerm } from './rarity.js';
import { passageFinder } from './score.js';
import { oneLine, snippetOf } from './snippet.js';

/** A page that a crawler trap repeats has thousands. */
const MAX_OTHER_URLS = 20;
/** The tokens of a snippet that follow its lead. */
const SNIPPET_TOKENS = 24;

interface Address {
  id: number;
  url: string;
  date: string | null;
}

/** First the duplicate that was found, or else the address that the kept page calls canonical; a file comes last. */
function addressesOf(db: Database, { page, kept }: Ranked, filter: Filter | undefined): Address[] {
  return db.all<Address>(
    `SELECT id, url, date FROM pages WHERE (id = ?1 OR original = ?1) AND ${filter?.sql ?? 1}
     ORDER BY id IS ? DESC, url IS (SELECT canonical FROM pages WHERE id = ?1) DESC, url GLOB 'file:*', id <> ?1, id
     LIMIT ${MAX_OTHER_URLS + 1}`,
    ...[kept, ...(filter?.values ?? []), page === kept ? null : page],
  );
}

/** The section at the top is the page itself. */
const isBelowTop = ({ anchor, level, start }: Section): boolean => Boolean(anchor) && level > 1 && start > 0;

/** The section that is called what was asked for, or else the place that holds most of the query. */
function placeOf(
  { found, naming }: Ranked,
  terms: CountedTerm[],
  sections: Section[],
): { section?: Section; first?: Occurrence } {
  const passageIn = passageFinder(terms);
  // All headings on one page of a PDF have the same anchor.
  const anchored = naming?.anchor ? sections.filter(({ anchor }) => anchor === naming.anchor) : [];
  const named = anchored.find(({ heading }) => heading === naming?.text) ?? anchored[0];
  if (named) return { section: named };
  const inTitle = passageIn(
    found.filter(({ paragraph }) => paragraph < 0),
    0,
  ).coverage;
  const inText = found.filter(({ paragraph }) => paragraph >= 0);
  const { first, coverage } = passageIn(inText, SNIPPET_TOKENS);
  if (!first || inTitle >= coverage) return { first };
  return { first, section: sections.findLast(({ anchor, start }) => anchor && start <= first.paragraph) };
}

const fragmentOf = (anchor: string): string => `#${encodeURI(anchor.replace(/\p{Surrogate}/gu, ''))}`;

export function hitOf(db: Database, ranked: Ranked, terms: CountedTerm[], filter: Filter | undefined): StoreHit[] {
  const [shown, ...others] = addressesOf(db, ranked, filter);
  if (!shown) return [];
  const { title, paragraphs, sections } = readText(db, ranked.page);
  const own = shown.id === ranked.page ? { title, sections } : readText(db, shown.id);
  const { section, first } = placeOf(ranked, terms, sections);
  const anchor = section && isBelowTop(section) && own.sections.find((one) => one.anchor === section.anchor)?.anchor;
  const paragraph = first?.paragraph ?? section?.start ?? 0;
  return [
    {
      url: shown.url + (anchor && !shown.url.includes('#') ? fragmentOf(anchor) : ''),
      title: oneLine(own.title) || shown.url,
      snippet: snippetOf(paragraphs, paragraph, first ? characterAt(paragraphs[paragraph] ?? '', first.offset) : 0),
      ...(shown.date && { date: shown.date }),
      otherUrls: others.map((other) => other.url),
    },
  ];
}
