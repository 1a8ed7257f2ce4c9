import { hasHan } from '../../text/han.js';
import type { Pair } from './pair.js';

/** `js`, `Js`, `JS` and `JavaScript` are words; `aBcD` and `x7Kq` are ids. */
const WORD = /^(?:[a-z]+|[A-Z]+|[A-Z][a-z]+|(?:[a-z]{3,})?(?:[A-Z][a-z]{2,})+|\d+)$/;
const RUNS = /[A-Za-z\d]+/g;

/** Shorteners and video sites hand out ids that differ in nothing but case. */
function idsDifferInCase({ a, b }: Pair): boolean {
  const [one, other] = [a.entry.address.bare, b.entry.address.bare];
  if (one.length !== other.length || one.toLowerCase() !== other.toLowerCase()) return false;
  const otherRuns = other.match(RUNS) ?? [];
  return (one.match(RUNS) ?? []).some(
    (run, at) => run !== otherRuns[at] && !(WORD.test(run) && WORD.test(otherRuns[at] ?? '')),
  );
}

/** An encyclopaedia has many addresses for one article, but one title, in which case counts. */
function itemsDiffer({ a, b }: Pair): boolean {
  const [one, other] = [a.entry.address.item, b.entry.address.item];
  if (!one || one.scheme !== other?.scheme || one.scheme.kind === 'article') return false;
  return !isOneArticle(a, b);
}

export function isOneArticle(a: Pair['a'], b: Pair['b']): boolean {
  const edition = ({ entry }: Pair['a']): string | undefined =>
    /^wikipedia \S+/.exec(entry.address.item?.id ?? '')?.[0];
  if (!edition(a) || edition(a) !== edition(b) || !a.title.key || a.title.isCut) return false;
  return hasHan(a.title.key) ? a.title.key === b.title.key : a.title.topic === b.title.topic;
}

const numbersDiffer = (pair: Pair): boolean =>
  pair.both((one, other) => one.marks.numbers.some((number) => !other.marks.numbers.includes(number)));

const partsDiffer = (pair: Pair): boolean =>
  pair.either(
    ({ marks }, other) =>
      marks.part !== '' && marks.part !== other.marks.part && !(other.title.isCut && !other.marks.part),
  );

const editionsDiffer = ({ a, b }: Pair): boolean =>
  a.marks.series === b.marks.series && a.marks.edition !== b.marks.edition;

const languagesDiffer = (pair: Pair): boolean =>
  pair.both(({ language }, other) => language !== '' && language !== other.language);

/** Another item, year, version, part, page or language: however alike the two look, a reader needs both. */
export const conflict = (pair: Pair): boolean =>
  itemsDiffer(pair) ||
  idsDifferInCase(pair) ||
  numbersDiffer(pair) ||
  partsDiffer(pair) ||
  editionsDiffer(pair) ||
  languagesDiffer(pair);
