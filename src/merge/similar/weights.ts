// Written by bench/folding/fit.mjs.
import type { Feature } from './features.js';

export const BIAS = -8.37;

export const WEIGHTS: Record<Feature, number> = {
  ruleStrength: 5.61,
  titleWeight: 2.21,
  sameSlug: 1.16,
  sameId: 0.92,
  boilerplate: -2.5,
  noSummary: 1.98,
  paper: 2.65,
  oneSiteOtherTitle: 1.67,
  sharedSummary: 1.27,
  summaryAgreement: 1.77,
  wordingLength: 1.67,
  wordingShare: 1.59,
  commonTitleForm: -0.93,
  namedAfterSubject: -2.43,
  datesFarApart: -0.52,
};
