import { lengthInWords } from '../../text/words.js';
import { type SharedText, sharedText } from './compare-summaries.js';
import { capped, type Evidence } from './evidence.js';
import { describesThing, hasHeadline, isListing, isNamedAfterSubject } from './genre.js';
import { mayBeFiledTwice } from './one-site.js';
import type { Pair } from './pair.js';
import * as limit from './thresholds.js';
import { isBorrowed, isEvergreen } from './title-forms.js';

const FILE = /\.(?:pdf|docx?|pptx?)(?:\?|$)/i;
/** On these, many pages carry one question or one name as their title. */
const MANY_AUTHORS = /知道|问答|问问|经验|文库|知乎|视频|bilibili|youtube|answers/;

/** The share of a distinctive title that the shared words make up. */
function distinctiveness(pair: Pair): number {
  const { shared, weight } = pair.titles;
  const share = pair.isChinese
    ? Math.max(weight, shared.length * limit.QUERY_WORD) / limit.DISTINCTIVE_CHINESE_TITLE
    : weight / limit.DISTINCTIVE_TITLE;
  return pair.either(isEvergreen) ? share * limit.EVERGREEN_TITLE : share;
}

const datesAreFarApart = (pair: Pair): boolean => pair.daysApart > limit.REPRINT_WITHIN_DAYS;

/** Whether the two could have come by their title without one copying the other. */
function mayBeChance(pair: Pair): boolean {
  if (pair.isChinese && pair.either(({ title }) => lengthInWords(title.tokens) < limit.LONGER_THAN_A_NAME)) return true;
  // An engine titles a file by its first line, which is often a letterhead.
  if (pair.either(isBorrowed) || pair.both(({ hit }) => FILE.test(hit.address.bare))) return true;
  const areAddressesKnown = pair.both(({ place }) => place !== undefined);
  if (pair.either(isNamedAfterSubject) && areAddressesKnown) return true;
  if (pair.either(isEvergreen)) return pair.titles.weight * limit.EVERGREEN_TITLE < limit.DISTINCTIVE_TITLE;
  // A site uses one heading for many of its pages.
  return pair.isOneSite && areAddressesKnown && pair.titles.weight < limit.DISTINCTIVE_TITLE;
}

/** Chinese portals reprint under an added label, years later, and within one site. Elsewhere that is another article. */
function titleStrength(pair: Pair, share: number): number {
  const { likeness } = pair.titles;
  if (likeness === 'alike') return Math.min(share, 1) * limit.ALIKE_TITLE;
  const isPlain = likeness === 'same' && !pair.isOneSite;
  const isLikelyReprint = pair.isChinese
    ? !(pair.isOneSite && datesAreFarApart(pair))
    : isPlain && !datesAreFarApart(pair);
  return capped(share * (isPlain ? 1 : limit.CONTAINED_TITLE), isLikelyReprint && !mayBeChance(pair));
}

/** Whether shared text can make up for what the titles lack. */
function summaryMayDecide(pair: Pair, { agreement }: SharedText, share: number): boolean {
  const isTelling = share >= limit.TELLING_TITLE;
  const isOneText = agreement >= limit.ONE_TEXT;
  if (pair.either(isListing) || pair.hasBoilerplate) return false;
  const namesOnePage = pair.isChinese ? isTelling : share >= 1;
  if (pair.isOneSite) return isOneText && (namesOnePage || mayBeFiledTwice(pair));
  // Two reports of one event share the start of their titles and a sentence of the official statement.
  if (isTelling && pair.titles.likeness === 'alike') return agreement >= limit.REWORDED_AGREEMENT;
  if (isTelling) return agreement >= limit.FAIR_AGREEMENT || !mayBeChance(pair);
  const isSame = pair.titles.likeness === 'same';
  if (describesThing(pair)) return isSame && isOneText;
  return isSame ? agreement >= limit.FAIR_AGREEMENT : isOneText || pair.both(hasHeadline);
}

/** Titles that agree, with whatever the summaries add. */
export function byTitle(pair: Pair): Evidence {
  const share = distinctiveness(pair);
  const title = titleStrength(pair, share);
  const isSame = pair.titles.likeness === 'same';
  const isTelling = share >= limit.TELLING_TITLE;
  const overlap = isSame && isTelling ? pair.summaries : pair.ownSummaries;
  const needed = isSame ? limit.SUMMARY_BESIDE_SAME_TITLE : limit.SUMMARY_BESIDE_ALIKE_TITLE;
  const strength = title + sharedText(overlap, isTelling ? limit.FAIR_AGREEMENT : limit.ONE_TEXT) / needed;
  if (title >= 1) return { strength, match: 'title', reason: 'title' };
  return {
    strength: capped(strength, strength >= limit.UNDECIDED && summaryMayDecide(pair, overlap, share)),
    match: isSame ? 'title' : 'summary',
    reason: 'title_and_summary',
  };
}

/** A link that hides its target (`baidu.com/link?url=…`) and another engine's hit, with one title that names the site. */
export function byTitleAndSite(pair: Pair): Evidence | undefined {
  const { a, b } = pair;
  const isTwin =
    pair.either(({ place }) => !place) &&
    a.hit.engine !== b.hit.engine &&
    a.title.wholeKey === b.title.wholeKey &&
    pair.either(({ title }) => title.sources.length > 0) &&
    !MANY_AUTHORS.test(a.title.wholeKey.slice(a.title.key.length)) &&
    pair.titles.shared.length > 0 &&
    !datesAreFarApart(pair);
  return isTwin ? { strength: 1 + distinctiveness(pair), match: 'title', reason: 'title_and_site' } : undefined;
}
