import { sharedSlug } from '../match/by-slug.js';
import { hasHeadline, isNamedAfterSubject, isPaper } from '../match/genre.js';
import type { Pair } from '../match/pair.js';
import { isBorrowed, isEvergreen } from '../match/title-forms.js';

/** Two hits that the rules have compared, with the strength of their evidence. */
export interface Candidate {
  pair: Pair;
  strength: number;
}

/** 0 for nothing, and 1 from `full` on. */
const upTo = (full: number, value: number): number => Math.min(1, value / full);

/** The share of the shorter list that the other has too. Lists under `least` count as that long. */
function overlap<Word>(a: readonly Word[], b: readonly Word[], least: number): number {
  const [ones, others] = [new Set(a), new Set(b)];
  let shared = 0;
  for (const word of ones) shared += Number(others.has(word));
  return shared / Math.max(least, Math.min(ones.size, others.size));
}

/** The weight of the telling words that the other title lacks, in the title that has fewer of them. */
function ownWeight({ a, b, titles, vocabulary }: Pair): number {
  return (
    Math.min(vocabulary.weigh(vocabulary.wordsOf(a.title)), vocabulary.weigh(vocabulary.wordsOf(b.title))) -
    titles.weight
  );
}

/** What the model sees of a pair, each from 0 to 1. After a change, refit it with bench/folding/fit.mjs. */
export const FEATURES = {
  ruleStrength: ({ strength }) => upTo(1, strength),
  sameTitle: ({ pair }) => Number(pair.titles.likeness === 'same'),
  titleWeight: ({ pair }) => upTo(8, pair.titles.weight),
  ownTitleWeight: ({ pair }) => upTo(4, Math.max(0, ownWeight(pair))),
  wordingLength: ({ pair }) => upTo(12, pair.wording.length),
  wordingShare: ({ pair }) => pair.wording.share,
  headlines: ({ pair }) => Number(pair.both(hasHeadline)),
  commonTitleForm: ({ pair }) => Number(pair.either(isEvergreen) || pair.either(isBorrowed)),
  sharedSummary: ({ pair }) => upTo(20, pair.ownSummaries.shared),
  summaryAgreement: ({ pair }) => pair.ownSummaries.agreement,
  summaryWords: ({ pair }) => overlap(pair.a.summary.prose.tokens, pair.b.summary.prose.tokens, 12),
  noSummary: ({ pair }) => Number(pair.either(({ summary }) => summary.prose.hashes.length === 0)),
  boilerplate: ({ pair }) => Number(pair.hasBoilerplate),
  slugWords: ({ pair }) => overlap(pair.a.slug, pair.b.slug, 6),
  sameSlug: ({ pair }) => upTo(8, sharedSlug(pair)),
  sameId: ({ pair: { a, b } }) => Number(!!a.place?.ids && a.place.ids === b.place?.ids),
  oneSite: ({ pair }) => Number(pair.isOneSite),
  oneSiteOtherTitle: ({ pair }) => Number(pair.isOneSite) * (1 - pair.wording.share),
  namedAfterSubject: ({ pair }) => Number(pair.either(isNamedAfterSubject)),
  paper: ({ pair }) => Number(pair.either(isPaper)),
  datesFarApart: ({ pair }) => Number(pair.areDatesFarApart),
  chinese: ({ pair }) => Number(pair.isChinese),
} satisfies Record<string, (candidate: Candidate) => number>;

export type Feature = keyof typeof FEATURES;
