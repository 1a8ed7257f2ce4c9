// Written by bench/folding/fit.mjs.
import type { Feature } from './features.js';

export const BIAS = -8.55;

export const WEIGHTS: Record<Feature, number> = {
  ruleStrength: 5.85,
  sameTitle: -0.38,
  titleWeight: 2.3,
  ownTitleWeight: 0.31,
  wordingLength: 1.74,
  wordingShare: 1.95,
  headlines: -0.16,
  commonTitleForm: -0.91,
  sharedSummary: 1.15,
  summaryAgreement: 1.64,
  summaryWords: 0.19,
  noSummary: 1.71,
  boilerplate: -2.47,
  slugWords: -0.53,
  sameSlug: 2.02,
  sameId: 0.86,
  oneSite: 0.15,
  oneSiteOtherTitle: 1.6,
  namedAfterSubject: -2.5,
  paper: 2.62,
  datesFarApart: -0.46,
  chinese: -0.2,
};
