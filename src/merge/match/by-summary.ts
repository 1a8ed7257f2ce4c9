import { WHY } from '../reasons.js';
import { type Overlap, sharedText } from './compare-summaries.js';
import { capped, type Evidence } from './evidence.js';
import { describesThing, hasHeadline } from './genre.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';
import { FAINT, LONG_SUMMARY, ONE_TEXT, SUMMARY_ALONE } from './thresholds.js';

function isRetitledArticle(pair: Pair, { shared }: Overlap): boolean {
  const areHeadlines = shared >= LONG_SUMMARY ? pair.either(hasHeadline) : pair.both(hasHeadline);
  if (!areHeadlines || pair.hasBoilerplate || describesThing(pair)) return false;
  // Stock text is the same from its first word, and has nothing to do with either title.
  const mayBeStock = pair.a.shingles.hashes[0] === pair.b.shingles.hashes[0];
  const isAboutTitle = ({ title, text }: Profile): boolean =>
    pair.vocabulary.wordsOf(title).some((word) => text.includes(word));
  return !mayBeStock || pair.titles.shared.length > 0 || pair.either(isAboutTitle);
}

/** Titles that prove nothing, over summaries that are windows on one text. */
export function bySummary(pair: Pair): Evidence | undefined {
  if (sharedText(pair.rawSummaries, ONE_TEXT) < FAINT * SUMMARY_ALONE) return undefined;
  const overlap = pair.ownSummaries;
  const strength = sharedText(overlap, ONE_TEXT) / SUMMARY_ALONE;
  const mayDecide = overlap.agreement >= ONE_TEXT && strength >= 1 && isRetitledArticle(pair, overlap);
  return { strength: capped(strength, mayDecide), match: 'summary', why: WHY.summary };
}
