import { sharedSlug } from '../match/by-slug.js';
import { isNamedAfterSubject, isPaper } from '../match/genre.js';
import type { Pair } from '../match/pair.js';
import { isBorrowed, isEvergreen } from '../match/title-forms.js';

/** Two hits that the rules have compared, with the strength of their evidence. */
export interface Candidate {
  pair: Pair;
  strength: number;
}

/** 0 for nothing, and 1 from `full` on. */
const upTo = (full: number, value: number): number => Math.min(1, value / full);

/**
 * What the model sees of a pair, each from 0 to 1. The cheap ones come first, since most pairs are given up halfway.
 * After a change, refit it with bench/folding/fit.mjs.
 */
export const FEATURES = {
  ruleStrength: ({ strength }) => upTo(1, strength),
  titleWeight: ({ pair }) => upTo(8, pair.titles.weight),
  sameSlug: ({ pair }) => upTo(8, sharedSlug(pair)),
  sameId: ({ pair: { a, b } }) => Number(!!a.place?.ids && a.place.ids === b.place?.ids),
  boilerplate: ({ pair }) => Number(pair.hasBoilerplate),
  noSummary: ({ pair }) => Number(pair.either(({ summary }) => summary.shingles.hashes.length === 0)),
  paper: ({ pair }) => Number(pair.either(isPaper)),
  oneSiteOtherTitle: ({ pair }) => (pair.isOneSite ? 1 - pair.wording.share : 0),
  sharedSummary: ({ pair }) => upTo(20, pair.ownSummaries.shared),
  summaryAgreement: ({ pair }) => pair.ownSummaries.agreement,
  wordingLength: ({ pair }) => upTo(12, pair.wording.length),
  wordingShare: ({ pair }) => pair.wording.share,
  commonTitleForm: ({ pair }) => Number(pair.either(isEvergreen) || pair.either(isBorrowed)),
  namedAfterSubject: ({ pair }) => Number(pair.either(isNamedAfterSubject)),
  datesFarApart: ({ pair }) => Number(pair.areDatesFarApart),
} satisfies Record<string, (candidate: Candidate) => number>;

export type Feature = keyof typeof FEATURES;
