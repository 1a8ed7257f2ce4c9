import { WHY } from '../reasons.js';
import { byAddress } from './by-address.js';
import { byText } from './by-text.js';
import { figuresDiffer } from './compare-summaries.js';
import { titlesAgree } from './compare-titles.js';
import { conflict } from './conflict.js';
import { isDiscussionOfOther } from './genre.js';
import { isOneItem } from './items.js';
import type { Evidence, Pair } from './pair.js';
import { RESEMBLANCE, RESEMBLING_TITLE_WORDS } from './thresholds.js';

/** Evidence from addresses is not weighed: it holds or it does not. */
const certain = (why: string): Evidence => ({ strength: Number.POSITIVE_INFINITY, match: 'url', why });

/** What speaks for two hits with different URL keys being one document. Undefined where something speaks against it. */
export function match(pair: Pair): Evidence | undefined {
  if (isOneItem(pair)) return certain(WHY.sameId);
  if (conflict(pair)) return undefined;
  const why = byAddress(pair);
  return why ? certain(why) : byText(pair);
}

export const contradict = (pair: Pair): boolean => !isOneItem(pair) && conflict(pair);

/** Less than a match, but enough for two hits to stand in one result that other folds have made. */
export function resemble(pair: Pair): boolean {
  if ((match(pair)?.strength ?? 0) >= RESEMBLANCE) return true;
  const sharesTitle = titlesAgree(pair.titles) && pair.titles.shared.length >= RESEMBLING_TITLE_WORDS;
  return sharesTitle && !conflict(pair) && !isDiscussionOfOther(pair) && !figuresDiffer(pair.a.prose, pair.b.prose);
}
