// Written by bench/folding/fit.mjs.
import type { Feature } from './features.js';

export const BIAS = -8.51;

export const WEIGHTS: Record<Feature, number> = {
  ruleStrength: 5.69,
  sameTitle: -0.61,
  titleWeight: 2.05,
  ownTitleWeight: 0.58,
  wordingLength: 2.22,
  wordingShare: 2.38,
  headlines: 0.01,
  commonTitleForm: -1.52,
  sharedSummary: 1.79,
  summaryAgreement: 0.35,
  summaryWords: 0.79,
  noSummary: 1.04,
  boilerplate: -2.66,
  slugWords: -0.14,
  sameId: 0.97,
  oneSite: 0.26,
  oneSiteOtherTitle: 1.24,
  namedAfterSubject: -2.65,
  paper: 2.51,
  datesFarApart: -0.69,
  chinese: -0.79,
};
