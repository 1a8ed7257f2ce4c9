import { WHY } from '../reasons.js';
import { type Overlap, sharedText } from './compare-summaries.js';
import { capped, type Evidence } from './evidence.js';
import { describesThing, hasHeadline } from './genre.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';
import { FAINT, LONG_SUMMARY, ONE_TEXT, QUERY_WORD, SUMMARY_ALONE, TITLE_TIES } from './thresholds.js';

const STATEMENT = /\b(?:said|told|according to)\b|表示|指出|强调/;

/** The weight of the title words that the other title or both summaries have too. */
function titleTies({ a, b, titles, vocabulary }: Pair): number {
  const words = vocabulary.wordsOf(a.title).concat(vocabulary.wordsOf(b.title));
  return vocabulary.weigh(
    words.filter((word) => a.summary.text.includes(word) && b.summary.text.includes(word)).concat(titles.shared),
  );
}

/** Editors change a verb; a template changes a name. Only a word in lower case is surely no name. */
function namesOtherSubject(pair: Pair): boolean {
  const hasOwnName = ({ title }: Profile): boolean =>
    pair.vocabulary
      .wordsOf(title)
      .some((word) => !pair.titles.shared.includes(word) && !(/^[a-z]/.test(word) && title.topic.includes(word)));
  return pair.titles.likeness === 'swapped' && pair.both(hasOwnName);
}

function isRetitledArticle(pair: Pair, { shared }: Overlap): boolean {
  if (pair.hasBoilerplate || namesOtherSubject(pair)) return false;
  const isLong = shared >= LONG_SUMMARY;
  if (!(isLong ? pair.either(hasHeadline) : pair.both(hasHeadline)) || describesThing(pair)) return false;
  // Stock text is the same from its first word, and many reports repeat one statement. Neither is about the titles.
  if (pair.a.summary.shingles.hashes[0] === pair.b.summary.shingles.hashes[0])
    return titleTies(pair) >= (isLong ? QUERY_WORD : TITLE_TIES);
  return isLong || !pair.both(({ summary }) => STATEMENT.test(summary.text)) || titleTies(pair) >= TITLE_TIES;
}

/** Titles that prove nothing, over summaries that are windows on one text. */
export function bySummary(pair: Pair): Evidence | undefined {
  if (sharedText(pair.rawSummaries, ONE_TEXT) < FAINT * SUMMARY_ALONE) return undefined;
  const overlap = pair.ownSummaries;
  const strength = sharedText(overlap, ONE_TEXT) / SUMMARY_ALONE;
  const mayDecide = overlap.agreement >= ONE_TEXT && strength >= 1 && isRetitledArticle(pair, overlap);
  return { strength: capped(strength, mayDecide), match: 'summary', why: WHY.summary };
}
