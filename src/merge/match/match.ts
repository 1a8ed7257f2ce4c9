import { isStockTitle } from '../stock-text.js';
import { byAddress } from './by-address.js';
import { bySlug } from './by-slug.js';
import { bySummary } from './by-summary.js';
import { byTitle, byTitleAndSite, datesAreYearsApart } from './by-title.js';
import { titlesAgree } from './compare-titles.js';
import { conflict, conflictInText } from './conflict.js';
import { certain, type Evidence } from './evidence.js';
import { isOneItem } from './items.js';
import { sharesOwnTitle } from './one-site.js';
import type { Pair } from './pair.js';
import { FAINT, ONE_OWN_WORD, RESEMBLANCE, RESEMBLING_TITLE_WORDS } from './thresholds.js';

/** Titles that differ and share only the words of the query are no more alike than any two in the list. */
function titlesSpeak({ titles }: Pair): boolean {
  if (titles.likeness === 'same') return titles.shared.length > 0;
  return titlesAgree(titles) && titles.weight >= ONE_OWN_WORD;
}

/** The evidence that two pages at unrelated addresses carry one text. */
function byText(pair: Pair): Evidence | undefined {
  if (pair.either(({ title }) => isStockTitle(title.key))) return undefined;
  const hiddenTwin = byTitleAndSite(pair);
  if (hiddenTwin) return hiddenTwin;
  if (pair.isOneSite && !sharesOwnTitle(pair)) return bySlug(pair);
  const evidence = titlesSpeak(pair) ? byTitle(pair) : bySummary(pair);
  return evidence && evidence.strength >= 1 ? evidence : (bySlug(pair) ?? evidence);
}

/** What speaks for two hits with different URL keys being one document. Only what would fold is checked for conflicts. */
export function match(pair: Pair): Evidence | undefined {
  if (isOneItem(pair)) return certain('same_id');
  const reason = byAddress(pair);
  if (reason) return conflict(pair) ? undefined : certain(reason);
  const evidence = byText(pair);
  if (!evidence || evidence.strength < FAINT) return undefined;
  return evidence.strength >= 1 && conflictInText(pair) ? undefined : evidence;
}

export const contradict = (pair: Pair): boolean => !isOneItem(pair) && conflict(pair);

/** More than unlike: no third page can show these two to be one text. */
export const areAtOdds = (pair: Pair): boolean =>
  pair.isOneSite || pair.titles.likeness === 'swapped' || datesAreYearsApart(pair) || conflictInText(pair);

/** Less than a match, but enough for two hits to stand in one result that other folds have made. */
export function resemble(pair: Pair): boolean {
  if (datesAreYearsApart(pair)) return (match(pair)?.strength ?? 0) >= 1;
  const titlesResemble = titlesAgree(pair.titles) && pair.titles.shared.length >= RESEMBLING_TITLE_WORDS;
  if (titlesResemble && !conflictInText(pair)) return true;
  const strength = match(pair)?.strength ?? 0;
  return strength >= 1 || (strength >= RESEMBLANCE && !conflictInText(pair));
}
