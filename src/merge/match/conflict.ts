import { namesDocument } from '../url/place.js';
import { isFiledTwice, sharedSlug } from './by-slug.js';
import { figuresDiffer } from './figures.js';
import { isDiscussionOfOther } from './genre.js';
import { itemsDiffer } from './items.js';
import type { Pair } from './pair.js';
import { LONG_SLUG } from './thresholds.js';

/** `js`, `Js`, `JS` and `JavaScript` are words; `aBcD` and `x7Kq` are ids. */
const WORD = /^(?:[a-z]+|[A-Z]+|[A-Z][a-z]+|(?:[a-z]{3,})?(?:[A-Z][a-z]{2,})+|\d+)$/;
const DIRECTION = / (?:to|into|转|到|至) /;
const RUNS = /[A-Za-z\d]+/g;

/** Shorteners and video sites hand out ids that differ in nothing but case. */
function idsDifferInCase({ a, b }: Pair): boolean {
  const [one, other] = [a.hit.address.bare, b.hit.address.bare];
  if (one.length !== other.length || one.toLowerCase() !== other.toLowerCase()) return false;
  const otherRuns = other.match(RUNS) ?? [];
  return (one.match(RUNS) ?? []).some(
    (run, at) => run !== otherRuns[at] && !(WORD.test(run) && WORD.test(otherRuns[at] ?? '')),
  );
}

/** Where the path alone names a document, a parameter such as `id` picks one of its variants. */
function variantsDiffer({ a: { place: one }, b: { place: other } }: Pair): boolean {
  if (!one?.identity || !other?.identity || one.identity === other.identity) return false;
  return one.site === other.site && one.path === other.path && namesDocument(one);
}

const numbersDiffer = (pair: Pair): boolean =>
  pair.both((one, other) => one.marks.numbers.some((number) => !other.marks.numbers.includes(number)));

const partsDiffer = (pair: Pair): boolean =>
  pair.either(
    ({ marks }, other) =>
      marks.part !== '' && marks.part !== other.marks.part && !(other.title.isCut && !other.marks.part),
  );

const isOneColumn = ({ a, b }: Pair): boolean => a.marks.column !== undefined && a.marks.column === b.marks.column;

/** Some sites move an article to the day of its latest edit. A column's slug is not as long as a headline. */
const isRedated = (pair: Pair): boolean =>
  isOneColumn(pair) &&
  pair.daysApart >= 1 &&
  sharedSlug(pair) >= LONG_SLUG &&
  pair.summaries.agreement === 1 &&
  isFiledTwice(pair);

const editionsDiffer = (pair: Pair): boolean =>
  pair.a.marks.series === pair.b.marks.series && pair.a.marks.edition !== pair.b.marks.edition && !isRedated(pair);

const languagesDiffer = (pair: Pair): boolean =>
  pair.a.summary !== pair.b.summary &&
  pair.both(({ language }, other) => language !== '' && language !== other.language);

/** A daily report or a regular briefing keeps its title and its opening words. */
const instalmentsDiffer = (pair: Pair): boolean => isOneColumn(pair) && pair.daysApart >= 1 && !isRedated(pair);

/** "Text to bytes" and "Bytes to text": the words before and after `to` have changed places. */
function directionsDiffer({ a, b, titles }: Pair): boolean {
  const [one = [], other = []] = [a, b].map(({ title }) => title.tokens.join(' ').split(DIRECTION));
  if (one.length !== 2 || other.length !== 2) return false;
  const isOnlyOn = (side: number, sides: string[], word: string): boolean =>
    sides.every((text, at) => text.replaceAll(' ', '').includes(word) === (at === side));
  const crosses = (side: number): boolean =>
    titles.shared.some((word) => isOnlyOn(side, one, word) && isOnlyOn(1 - side, other, word));
  return crosses(0) && crosses(1);
}

/** Another item, year, version, part, page or language: however alike the two look, a reader needs both. */
export const conflict = (pair: Pair): boolean =>
  itemsDiffer(pair) ||
  idsDifferInCase(pair) ||
  variantsDiffer(pair) ||
  numbersDiffer(pair) ||
  partsDiffer(pair) ||
  editionsDiffer(pair) ||
  languagesDiffer(pair);

/** These also forbid a fold by text, though not one by address: one page may show `12 replies` and later `15 replies`. */
export const conflictInText = (pair: Pair): boolean =>
  conflict(pair) ||
  isDiscussionOfOther(pair) ||
  instalmentsDiffer(pair) ||
  directionsDiffer(pair) ||
  (figuresDiffer(pair.a.summary.figures, pair.b.summary.figures) && pair.summaries.shared > 0);
