// A slug is the headline that a page was first given. It outlasts an editor's changes and an engine's cuts.
import { asidesDiffer, titlesAgree } from './compare-titles.js';
import type { Evidence } from './evidence.js';
import { describesThing, isListing } from './genre.js';
import type { Pair } from './pair.js';
import { LONG_SLUG, ONE_TEXT, RESEMBLING_TITLE_WORDS, SHORT_SLUG, SUMMARY_BESIDE_SAME_TITLE } from './thresholds.js';
import { isBorrowed, isEvergreen } from './title-forms.js';

/** The words of the slug that both addresses have. 0 where they differ. */
export const sharedSlug = ({ a, b }: Pair): number =>
  a.slug.length === b.slug.length && a.slug.every((word, at) => word === b.slug[at]) ? a.slug.length : 0;

/** One site's article in two sections, or under two days. */
export function isFiledTwice(pair: Pair): boolean {
  if (sharedSlug(pair) < SHORT_SLUG || !titlesAgree(pair.titles) || asidesDiffer(pair.a.title, pair.b.title))
    return false;
  const { shared, agreement } = pair.summaries;
  return (
    shared >= SUMMARY_BESIDE_SAME_TITLE && agreement >= ONE_TEXT && !pair.hasBoilerplate && !pair.either(isListing)
  );
}

const isReprint = (pair: Pair): boolean =>
  sharedSlug(pair) >= LONG_SLUG &&
  pair.titles.shared.length >= RESEMBLING_TITLE_WORDS &&
  !pair.areDatesFarApart &&
  !pair.either(isEvergreen) &&
  !pair.either(isBorrowed) &&
  !describesThing(pair);

export function bySlug(pair: Pair): Evidence | undefined {
  if (pair.isOneSite)
    return isFiledTwice(pair) && !pair.areDatesFarApart
      ? { strength: 1, match: 'title', reason: 'title_and_summary' }
      : undefined;
  return isReprint(pair) ? { strength: 1, match: 'title', reason: 'edited_title' } : undefined;
}
