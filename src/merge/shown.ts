// What a result shows of its hits. Each function takes them with the leader first, then by rank.
import { type Details, detailsOf } from '../model/hit.js';
import { guessLanguage } from '../text/language.js';
import type { CleanHit } from './clean-hit.js';
import { isStockText, isStockTitle } from './stock-text.js';
import { endsInEllipsis } from './title.js';

/** Two lines on the page. A shorter snippet gives way to a longer one; among the others, the better hit's is kept. */
const AMPLE_SNIPPET = 80;
/** More than the rest of a word, such as `Script` after `Learn Java`. */
const RUN_ON = /^\p{Lu}.{20}/u;
/** Bounds the work on a flood of copies. */
const MOST_COMPARED = 8;

/** An engine that could not read a page gives it no title, its address, or the title of an error. */
const hasRealTitle = ({ title, address }: CleanHit): boolean =>
  !address.bare.startsWith(title.replace(/^www\./, '')) && !isStockTitle(title.toLowerCase().replace(/[ .!]/g, ''));

export function bestTitle(hits: readonly CleanHit[]): string {
  if (hits.every(({ title }) => title === hits[0]?.title)) return hits[0]?.title ?? '';
  const titles = hits.filter(hasRealTitle).map(({ title }) => title);
  const others = titles.slice(0, MOST_COMPARED);
  // An engine may run the titles of the next results on from this one, with no space between.
  const runsOn = (title: string): boolean =>
    others.some((other) => title.startsWith(other) && RUN_ON.test(title.slice(other.length)));
  return (
    titles.find((title) => !endsInEllipsis(title) && !runsOn(title)) ??
    titles.find((title) => !runsOn(title)) ??
    hits[0]?.title ??
    ''
  );
}

const languageOf = (text: string): string | undefined => guessLanguage(text.toLowerCase());

function fullest(summaries: readonly string[]): string {
  return (
    summaries.find((summary) => summary.length >= AMPLE_SNIPPET && !isStockText(summary)) ??
    summaries.toSorted((a, b) => Number(isStockText(a)) - Number(isStockText(b)) || b.length - a.length)[0] ??
    ''
  );
}

/** Some sites describe a page in the language of whoever asks. The query and the title, or else the leader, say which is wanted. */
export function bestSnippet(hits: readonly CleanHit[], title: string, query = ''): string {
  if (hits.every(({ summary }) => summary === hits[0]?.summary)) return hits[0]?.summary ?? '';
  const summaries = [...new Set(hits.map(({ summary }) => summary))].filter(Boolean);
  const [first = ''] = summaries;
  if (summaries.length < 2) return first;
  const best = fullest(summaries);
  const wanted =
    languageOf(`${query} ${title}`) ?? (best === first || isStockText(first) ? undefined : languageOf(first));
  const fits = (summary: string): boolean => (languageOf(summary) ?? wanted) === wanted;
  if (!wanted || fits(best)) return best;
  return fullest(summaries.filter((summary) => fits(summary) && !isStockText(summary))) || best;
}

const siteOf = ({ address, details }: CleanHit): string | undefined =>
  address.url?.host ?? details.site?.replace(/^www\./, '');

/** Each detail from the first hit that has it. Facts are gathered from all, each label once. */
export function bestDetails(hits: readonly CleanHit[]): Details {
  const [leader] = hits as [CleanHit];
  if (hits.length === 1 || hits.every(({ details }) => Object.keys(details).length === 0)) return leader.details;
  // The outlet of a reprint is not that of the page that the result links to.
  const isLeadersSite = (hit: CleanHit): boolean =>
    hit.address.key === leader.address.key || (siteOf(hit) !== undefined && siteOf(hit) === siteOf(leader));
  const all = hits.map((hit) => (isLeadersSite(hit) ? hit.details : { ...hit.details, publisher: undefined }));
  const details = detailsOf(
    ...all.map((one, at) => (hits[at]?.address.key === leader.address.key ? one : { ...one, site: undefined })),
  );
  const lastFirst = all.toReversed();
  if (details.video) details.video = Object.assign({}, ...lastFirst.map(({ video }) => video));
  if (details.image) details.image = Object.assign({}, ...lastFirst.map(({ image }) => image));
  if (details.facts) {
    const byLabel = new Map<string, Details['facts']>();
    for (const { facts = [] } of all) {
      for (const { label } of facts)
        if (!byLabel.has(label))
          byLabel.set(
            label,
            facts.filter((fact) => fact.label === label),
          );
    }
    details.facts = [...byLabel.values()].flatMap((facts) => facts ?? []);
  }
  return details;
}
