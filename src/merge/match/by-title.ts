import { lengthInWords } from '../../text/words.js';
import { type SharedText, sharedText } from './compare-summaries.js';
import { capped, type Evidence } from './evidence.js';
import { describesThing, hasHeadline, isFile, isListing, isNamedAfterSubject, isPaper } from './genre.js';
import { haveOneLength } from './items.js';
import { mayBeFiledTwice } from './one-site.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';
import * as limit from './thresholds.js';
import { isBorrowed, isEvergreen } from './title-forms.js';

const NEGATION = /^(?:not?|never|t|nicht|kein\w*|pas|non|não|не|[不未没非])$/;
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

/** Whether the two could have come by their title without one copying the other. */
function mayBeChance(pair: Pair): boolean {
  if (pair.isChinese && pair.either(({ title }) => lengthInWords(title.tokens) < limit.LONGER_THAN_A_NAME)) return true;
  // An engine titles a file by its first line, which is often a letterhead.
  if (pair.either(isBorrowed) || pair.both(isFile)) return true;
  const areAddressesKnown = pair.both(({ place }) => place !== undefined);
  if (pair.either(isNamedAfterSubject) && areAddressesKnown) return true;
  if (pair.either(isEvergreen)) return pair.titles.weight * limit.EVERGREEN_TITLE < limit.DISTINCTIVE_TITLE;
  // A site uses one heading for many of its pages.
  return pair.isOneSite && areAddressesKnown && pair.titles.weight < limit.DISTINCTIVE_TITLE;
}

export const datesAreYearsApart = (pair: Pair): boolean => pair.daysApart > limit.YEARS_APART_DAYS;

const negations = ({ title }: Profile): number => title.tokens.filter((token) => NEGATION.test(token)).length;

/** Two writers do not land on one long headline, but an editor may add or drop a word of a wire story's. */
function isOneHeadline(pair: Pair): boolean {
  // Behind a hidden link, only the date tells an outlet's article from the next issue of its column.
  const isAnotherOfSite = pair.isOneSite && (pair.daysApart >= 1 || pair.both(({ place }) => place !== undefined));
  if (pair.isChinese || isAnotherOfSite || !pair.both(hasHeadline)) return false;
  const { length, share, isShortened } = pair.wording;
  const isSame = pair.titles.likeness === 'same';
  if (share < (isShortened ? limit.SHORTENED_HEADLINE : limit.NEARLY_EQUAL)) return false;
  if (length < (isSame ? limit.LONG_HEADLINE : limit.LONG_EDITED_HEADLINE)) return false;
  if (!isSame && negations(pair.a) !== negations(pair.b)) return false;
  const proof = pair.titles.weight + length * limit.WORD_IN_ORDER;
  return (
    proof >= (isSame ? limit.HEADLINE_PROOF : limit.EDITED_HEADLINE_PROOF) &&
    !pair.areDatesFarApart &&
    !mayBeChance(pair)
  );
}

/** Authors give a paper a title of its own, so it names the paper even where its words are all the query's. */
function isOnePaper(pair: Pair): boolean {
  if (!pair.either(isPaper) || pair.isOneSite || datesAreYearsApart(pair)) return false;
  const { likeness, shared } = pair.titles;
  const isWhole =
    likeness === 'same' && (pair.a.title.key === pair.b.title.key || pair.either(({ title }) => title.isCut));
  if (!isWhole) return false;
  if (pair.both((profile) => isPaper(profile) || isFile(profile))) return shared.length >= limit.PAPER_TITLE_WORDS;
  // Most hosts of papers are not known as such.
  return shared.length > limit.PAPER_TITLE_WORDS && !pair.either(isNamedAfterSubject);
}

const isOneVideo = (pair: Pair): boolean =>
  haveOneLength(pair) && pair.titles.likeness === 'same' && pair.both(hasHeadline);

/** Chinese portals reprint under an added label, months later, and within one site. Elsewhere that is another article. */
function titleStrength(pair: Pair, share: number): number {
  const { likeness } = pair.titles;
  if (isOneHeadline(pair) || isOnePaper(pair) || isOneVideo(pair)) return Math.max(1, share);
  if (likeness === 'alike') return Math.min(share, 1) * limit.ALIKE_TITLE;
  const isPlain = likeness === 'same' && !pair.isOneSite;
  const isLikelyReprint = pair.isChinese
    ? !(pair.isOneSite ? pair.areDatesFarApart : datesAreYearsApart(pair))
    : isPlain && !pair.areDatesFarApart;
  return capped(share * (isPlain ? 1 : limit.CONTAINED_TITLE), isLikelyReprint && !mayBeChance(pair));
}

/** Whether shared text can make up for what the titles lack. */
function summaryMayDecide(pair: Pair, { shared, agreement, isVerbatim }: SharedText, share: number): boolean {
  const isTelling = share >= limit.TELLING_TITLE;
  const isOneText = agreement >= limit.ONE_TEXT;
  if (pair.either(isListing) || pair.hasBoilerplate) return false;
  // A yearly report keeps its title and some of its sentences.
  if (datesAreYearsApart(pair))
    return pair.titles.likeness === 'same' && isOneText && (!pair.isOneSite || mayBeFiledTwice(pair));
  const namesOnePage = pair.isChinese ? isTelling : share >= 1;
  if (pair.isOneSite) return isOneText && (namesOnePage || mayBeFiledTwice(pair));
  // Two reports of one event share the start of their titles and a sentence of the official statement.
  if (isTelling && pair.titles.likeness === 'alike') return agreement >= limit.REWORDED_AGREEMENT;
  if (isTelling) return agreement >= limit.FAIR_AGREEMENT || !mayBeChance(pair);
  const isSame = pair.titles.likeness === 'same';
  // Two writers who define one thing share its name and a phrase here and there.
  if (describesThing(pair))
    return isSame && isOneText && shared >= (isVerbatim ? limit.SUMMARY_BESIDE_SAME_TITLE : limit.SUMMARY_ALONE);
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
  if (title >= 1) return { strength, match: 'title', reason: isSame || pair.isChinese ? 'title' : 'edited_title' };
  return {
    strength: capped(strength, strength > limit.UNDECIDED && summaryMayDecide(pair, overlap, share)),
    match: isSame ? 'title' : 'summary',
    reason: 'title_and_summary',
  };
}

/** A link that hides its target (`baidu.com/link?url=…`) and another engine's hit, with one title and one site. */
export function byTitleAndSite(pair: Pair): Evidence | undefined {
  const { a, b } = pair;
  const isTwin =
    pair.either(({ place }) => !place) &&
    a.hit.engine !== b.hit.engine &&
    (a.title.wholeKey === b.title.wholeKey || (pair.isOneSite && a.title.key === b.title.key && hasHeadline(a))) &&
    (a.brand && b.brand ? a.brand === b.brand : pair.either(({ title }) => title.sources.length > 0)) &&
    !MANY_AUTHORS.test(a.title.wholeKey.slice(a.title.key.length)) &&
    pair.titles.shared.length > 0 &&
    !pair.areDatesFarApart;
  return isTwin ? { strength: 1 + distinctiveness(pair), match: 'title', reason: 'title_and_site' } : undefined;
}
