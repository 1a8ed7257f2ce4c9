import { type SharedText, sharedText } from './compare-summaries.js';
import { capped, type Evidence } from './evidence.js';
import { describesThing, hasHeadline, speaksInPerson } from './genre.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';
import {
  FAINT,
  LONG_SUMMARY,
  ONE_OWN_WORD,
  ONE_TEXT,
  QUERY_WORD,
  REWORDED_TITLE_WORDS,
  SUMMARY_ALONE,
  TITLE_TIES,
} from './thresholds.js';

const STATEMENT = /\b(?:said|told|according to)\b|表示|指出|强调/;
/** Words that bring in a quotation, which the other page may give without them. */
const CITATION = /\b(?:wrote|writes)\b|\bsaid:|写道|[说曰]:/;

const repeatsOthers = (pair: Pair): boolean =>
  pair.both(({ summary }) => STATEMENT.test(summary.text)) || pair.either(({ summary }) => CITATION.test(summary.text));

/** The title words that both summaries have too. */
function titleWordsInText({ a, b, vocabulary }: Pair): string[] {
  const words = vocabulary.wordsOf(a.title).concat(vocabulary.wordsOf(b.title));
  return words.filter((word) => a.summary.text.includes(word) && b.summary.text.includes(word));
}

/** `Mayor quits` / `Mayor resigns` is an edit; `Hotels in Leeds` / `Hotels in York` is not. Lower case is no name. */
function namesOtherSubject(pair: Pair): boolean {
  const hasOwnName = ({ title }: Profile): boolean =>
    pair.vocabulary
      .wordsOf(title)
      .some((word) => !pair.titles.shared.includes(word) && !(/^[a-z]/.test(word) && title.topic.includes(word)));
  return pair.titles.likeness === 'swapped' && pair.both(hasOwnName);
}

/** Whether the shared text is on the titles' subject, and not a site's notice or a statement that many quote. */
function isAboutTitles(pair: Pair, { shared, isVerbatim }: SharedText): boolean {
  const { a, b, titles, vocabulary } = pair;
  const inText = titleWordsInText(pair);
  const isPersonal = pair.both(speaksInPerson);
  // Two articles on one subject may well carry one notice.
  const ties = vocabulary.weigh(isPersonal ? inText : inText.concat(titles.shared));
  const opensAlike = a.summary.shingles.hashes[0] === b.summary.shingles.hashes[0];
  if (shared >= LONG_SUMMARY) return !opensAlike || ties >= QUERY_WORD;
  // Writers who work a rule or a statement into their own sentences each change a word of it.
  if (!opensAlike && !isVerbatim && titles.shared.length < REWORDED_TITLE_WORDS) return false;
  if (ties >= TITLE_TIES) return true;
  if (repeatsOthers(pair)) return false;
  if (!opensAlike && !isPersonal) return pair.both(hasHeadline) || ties >= ONE_OWN_WORD;
  const isTied = ({ title }: Profile): boolean => vocabulary.wordsOf(title).some((word) => inText.includes(word));
  return pair.both(hasHeadline) && vocabulary.weigh(inText) >= ONE_OWN_WORD && pair.both(isTied);
}

function isRetitledArticle(pair: Pair, overlap: SharedText): boolean {
  if (pair.hasBoilerplate || !pair.either(hasHeadline) || namesOtherSubject(pair) || describesThing(pair)) return false;
  return isAboutTitles(pair, overlap);
}

/** The titles prove nothing, but the summaries are excerpts of one text, as when a reprint has a new headline. */
export function bySummary(pair: Pair): Evidence | undefined {
  if (sharedText(pair.rawSummaries, ONE_TEXT) < FAINT * SUMMARY_ALONE) return undefined;
  const overlap = pair.ownSummaries;
  const strength = sharedText(overlap, ONE_TEXT) / SUMMARY_ALONE;
  const mayDecide = overlap.agreement >= ONE_TEXT && strength >= 1 && isRetitledArticle(pair, overlap);
  return { strength: capped(strength, mayDecide), match: 'summary', reason: 'summary' };
}
