// The second tier: a logistic model rates the pairs that the rules leave apart. It never folds.
import type { CleanHit } from '../clean-hit.js';
import { sharedSlug } from '../match/by-slug.js';
import { conflictInText } from '../match/conflict.js';
import { FAINT, SHORT_SLUG } from '../match/thresholds.js';
import { isStockTitle } from '../stock-text.js';
import { type Candidate, FEATURES, type Feature } from './features.js';
import { BIAS, WEIGHTS } from './weights.js';

/** A mark hides nothing, so it is low: below it, the cross-validation of bench/folding/fit.mjs finds hardly any more duplicates. */
const SIMILAR_FROM = 0.15;
/** With fewer title words in common and no evidence by the rules, a pair has met by a phrase. */
const LEAST_TITLE_WORDS = 3;

/** Two hits that are probably one document. */
export interface Similarity {
  a: CleanHit;
  b: CleanHit;
  chance: number;
}

const TERMS = Object.entries(FEATURES).map(([name, feature]) => ({ feature, weight: WEIGHTS[name as Feature] }));
const MOST_GAIN = TERMS.reduce((sum, { weight }) => sum + Math.max(0, weight), 0);
const LEAST_SUM = Math.log(SIMILAR_FROM / (1 - SIMILAR_FROM));

export const isWorthRating = ({ pair, strength }: Candidate): boolean =>
  strength >= FAINT ||
  pair.titles.shared.length >= LEAST_TITLE_WORDS ||
  pair.titles.likeness === 'same' ||
  sharedSlug(pair) >= SHORT_SLUG;

/** What forbids a fold also forbids the mark: another year or a translation is not "probably the same". */
export const isRuledOut = ({ pair }: Candidate): boolean =>
  pair.either(({ title }) => isStockTitle(title.key)) || conflictInText(pair);

/** 0 as soon as the remaining features could not lift the pair to the mark. */
function chanceOf(candidate: Candidate): number {
  let sum = BIAS;
  let toGain = MOST_GAIN;
  for (const { feature, weight } of TERMS) {
    if (sum + toGain < LEAST_SUM) return 0;
    sum += weight * feature(candidate);
    toGain -= Math.max(0, weight);
  }
  return 1 / (1 + Math.exp(-sum));
}

/** The likeliest first. */
export function similaritiesAmong(pairs: readonly Candidate[]): Similarity[] {
  const found: Similarity[] = [];
  for (const candidate of pairs) {
    const chance = isWorthRating(candidate) ? chanceOf(candidate) : 0;
    if (chance >= SIMILAR_FROM && !isRuledOut(candidate))
      found.push({ a: candidate.pair.a.hit, b: candidate.pair.b.hit, chance });
  }
  return found.sort((x, y) => y.chance - x.chance);
}
