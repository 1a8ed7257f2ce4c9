// How well a page's text answers, from where the query's terms stand in it.
import type { Occurrence } from '../stream.js';
import type { CountedTerm } from './rarity.js';

/** BM25's k1 and b. Lower than the usual 1.2 and 0.75, which punish a reference page for all that it explains. */
const SATURATION = 1;
const LENGTH_SHARE = 0.5;
const HEADING_COUNT = 2;
/** Added for a term in the title, so that a word that is frequent in the text leaves the title something to add. */
const TITLE_BONUS = 0.3;
/** A list of links names many things and explains none. It is still found by its title. */
const LINK_LIST_WEIGHT = 0.5;
/** Sums of the same numbers in another order differ by less. */
const ROUNDING = 1e-9;

interface PageFacts {
  /** Its length over the average. */
  relativeLength: number;
  isLinkList: boolean;
}

/** BM25 of the text plus a share for the title, over what a page of average length scores that has each term once. */
export function textScore(terms: CountedTerm[], found: Occurrence[], page: PageFacts): number {
  const counts = new Float64Array(terms.length);
  const inTitle = new Uint8Array(terms.length);
  for (const { term, paragraph, inHeading } of found) {
    if (paragraph < 0) inTitle[term] = 1;
    counts[term] = (counts[term] as number) + (inHeading ? HEADING_COUNT : 1);
  }
  const half = SATURATION * (1 - LENGTH_SHARE + LENGTH_SHARE * page.relativeLength);
  let score = 0;
  let usual = 0;
  for (const [at, { weight, idf, pages }] of terms.entries()) {
    const count = counts[at] as number;
    const text = ((count * (SATURATION + 1)) / (count + half)) * (page.isLinkList ? LINK_LIST_WEIGHT : 1);
    score += weight * idf * (text + (inTitle[at] ? TITLE_BONUS : 0));
    if (pages > 0) usual += weight * idf;
  }
  return score / (usual || 1);
}

interface Passage {
  /** The share of the query, by the rarity of its words, that the passage and the title hold. */
  coverage: number;
  /** Its first term. Undefined if the text has none. */
  first?: Occurrence;
}

/** Gives a function that finds the first stretch of so many tokens that holds the most of the query. */
export function passageFinder(terms: CountedTerm[]): (found: Occurrence[], width: number) => Passage {
  const words = terms.flatMap(({ covers, idf }) => (covers.length === 1 ? { word: covers[0], idf } : []));
  const whole = words.reduce((sum, { idf }) => sum + idf, 0);
  const covered = terms.map(({ covers }) =>
    words.flatMap(({ word }, at) => (covers.includes(word as string) ? at : [])),
  );
  return (found, width) => {
    const counts = new Int32Array(words.length);
    let held = 0;
    const change = ({ term }: Occurrence, by: 1 | -1): void => {
      for (const at of covered[term] as number[]) {
        const before = counts[at] as number;
        counts[at] = before + by;
        if (before === 0 || before + by === 0) held += by * (words[at]?.idf ?? 0);
      }
    };
    let best = { held: -1, first: undefined as Occurrence | undefined };
    let from = 0;
    for (const occurrence of found) {
      change(occurrence, 1);
      // The title's terms come first, and stay.
      if (occurrence.paragraph < 0) from++;
      else {
        while ((found[from] as Occurrence).position <= occurrence.position - width)
          change(found[from++] as Occurrence, -1);
        if (held > best.held + ROUNDING) best = { held, first: found[from] };
      }
    }
    return { coverage: whole > 0 ? Math.max(held, best.held) / whole : 1, first: best.first };
  };
}
