import { WHY } from '../reasons.js';
import { byAddress } from './by-address.js';
import { byText } from './by-text.js';
import { titlesAgree } from './compare-titles.js';
import { conflict, conflictInText } from './conflict.js';
import { isOneItem } from './items.js';
import type { Evidence, Pair } from './pair.js';
import { FAINT, RESEMBLANCE, RESEMBLING_TITLE_WORDS } from './thresholds.js';

/** Evidence from addresses is not weighed: it holds or it does not. */
const certain = (why: string): Evidence => ({ strength: Number.POSITIVE_INFINITY, match: 'url', why });

/** What speaks for two hits with different URL keys being one document, unless something speaks against it. */
export function match(pair: Pair): Evidence | undefined {
  if (isOneItem(pair)) return certain(WHY.sameId);
  const why = byAddress(pair);
  if (why) return conflict(pair) ? undefined : certain(why);
  const evidence = byText(pair);
  return evidence && evidence.strength >= FAINT && !conflictInText(pair) ? evidence : undefined;
}

export const contradict = (pair: Pair): boolean => !isOneItem(pair) && conflict(pair);

/** Less than a match, but enough for two hits to stand in one result that other folds have made. */
export function resemble(pair: Pair): boolean {
  if ((match(pair)?.strength ?? 0) >= RESEMBLANCE) return true;
  return titlesAgree(pair.titles) && pair.titles.shared.length >= RESEMBLING_TITLE_WORDS && !conflictInText(pair);
}
