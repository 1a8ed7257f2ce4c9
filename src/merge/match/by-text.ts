import { publishedAt } from '../leader.js';
import { WHY } from '../reasons.js';
import type { Overlap } from './compare-summaries.js';
import { titlesAgree } from './compare-titles.js';
import { asksQuestion, describesThing, hasHeadline, isListing, isNamedAfterSubject } from './genre.js';
import { mayBeFiledTwice, sharesOwnTitle } from './one-site.js';
import type { Evidence, Pair } from './pair.js';
import type { Profile } from './profile.js';
import * as limit from './thresholds.js';

const DAY_MS = 86_400_000;
/** On these, many pages carry one question or one name as their title. */
const MANY_AUTHORS = /知道|问答|问问|经验|文库|知乎|视频|bilibili|youtube|answers/;

/** Evidence that must not decide stays a doubt, however much of it there is. */
const capped = (strength: number, mayDecide: boolean): number =>
  mayDecide ? strength : Math.min(strength, limit.UNDECIDED);

/** The share of a distinctive title that the shared words make up. */
function distinctiveness(pair: Pair): number {
  const { shared } = pair.titles;
  const weight = pair.vocabulary.weigh(shared);
  const share = pair.isChinese
    ? Math.max(weight, shared.length * limit.QUERY_WORD) / limit.DISTINCTIVE_CHINESE_TITLE
    : weight / limit.DISTINCTIVE_TITLE;
  return pair.either(asksQuestion) ? share * limit.QUESTION_TITLE : share;
}

/** Shared text counts in full from the agreement asked for, and in proportion below it. */
const sharedText = ({ shared, agreement }: Overlap, asked: number): number => shared * Math.min(1, agreement / asked);

function datesAreFarApart({ a, b }: Pair): boolean {
  const days = Math.abs((publishedAt(a.entry) ?? Number.NaN) - (publishedAt(b.entry) ?? Number.NaN)) / DAY_MS;
  return days > limit.REPRINT_WITHIN_DAYS;
}

/** Chinese portals reprint under an added label, years later, and within one site. Elsewhere that is another article. */
function titleStrength(pair: Pair): number {
  const { likeness } = pair.titles;
  if (likeness === 'alike') return Math.min(distinctiveness(pair), 1) * limit.ALIKE_TITLE;
  const isPlain = likeness === 'same' && !pair.isOneSite;
  const sharesSubject = pair.either(isNamedAfterSubject) && pair.both(({ place }) => place !== undefined);
  const isLikelyReprint = pair.isChinese
    ? !(pair.isOneSite && datesAreFarApart(pair))
    : isPlain && !datesAreFarApart(pair);
  return capped(distinctiveness(pair) * (isPlain ? 1 : limit.CONTAINED_TITLE), isLikelyReprint && !sharesSubject);
}

/** Whether shared text can make up for what the titles lack. */
function summaryMayDecide(pair: Pair, { agreement }: Overlap, isTelling: boolean): boolean {
  const isOneText = agreement >= limit.ONE_TEXT;
  if (pair.either(isListing) || pair.hasBoilerplate) return false;
  if (pair.isOneSite)
    return isOneText && ((pair.isChinese ? isTelling : distinctiveness(pair) >= 1) || mayBeFiledTwice(pair));
  if (isTelling) return true;
  const isSame = pair.titles.likeness === 'same';
  if (describesThing(pair)) return isSame && isOneText;
  return isSame ? agreement >= limit.FAIR_AGREEMENT : isOneText || pair.both(hasHeadline);
}

/** Titles that agree, with whatever the summaries add. */
function byTitle(pair: Pair): Evidence {
  const title = titleStrength(pair);
  const isSame = pair.titles.likeness === 'same';
  const isTelling = distinctiveness(pair) >= limit.TELLING_TITLE;
  const overlap = isSame && isTelling ? pair.summaries : pair.ownSummaries;
  const needed = isSame ? limit.SUMMARY_BESIDE_SAME_TITLE : limit.SUMMARY_BESIDE_ALIKE_TITLE;
  const strength = title + sharedText(overlap, isTelling ? limit.FAIR_AGREEMENT : limit.ONE_TEXT) / needed;
  if (title >= 1) return { strength, match: 'title', why: WHY.title };
  return {
    strength: capped(strength, summaryMayDecide(pair, overlap, isTelling)),
    match: isSame ? 'title' : 'summary',
    why: WHY.titleAndSummary,
  };
}

function isRetitledArticle(pair: Pair, { shared }: Overlap): boolean {
  const areHeadlines = shared >= limit.LONG_SUMMARY ? pair.either(hasHeadline) : pair.both(hasHeadline);
  if (!areHeadlines || pair.hasBoilerplate || describesThing(pair)) return false;
  // Stock text is the same from its first word, and has nothing to do with either title.
  const mayBeStock = pair.a.shingles.hashes[0] === pair.b.shingles.hashes[0];
  const isAboutTitle = ({ title, text }: Profile): boolean =>
    pair.vocabulary.wordsOf(title).some((word) => text.includes(word));
  return !mayBeStock || pair.titles.shared.length > 0 || pair.either(isAboutTitle);
}

/** Titles that prove nothing, over summaries that are windows on one text. */
function bySummary(pair: Pair): Evidence | undefined {
  if (sharedText(pair.rawSummaries, limit.ONE_TEXT) < limit.FAINT * limit.SUMMARY_ALONE) return undefined;
  const overlap = pair.ownSummaries;
  const strength = sharedText(overlap, limit.ONE_TEXT) / limit.SUMMARY_ALONE;
  const mayDecide = overlap.agreement >= limit.ONE_TEXT && strength >= 1 && isRetitledArticle(pair, overlap);
  return { strength: capped(strength, mayDecide), match: 'summary', why: WHY.summary };
}

/** A link that hides its target, from another engine, under the very title that a site gives one of its pages. */
function isHiddenTwin(pair: Pair): boolean {
  const { a, b } = pair;
  return (
    pair.either(({ place }) => !place) &&
    a.entry.engine !== b.entry.engine &&
    a.title.wholeKey === b.title.wholeKey &&
    pair.either(({ title }) => title.sources.length > 0) &&
    !MANY_AUTHORS.test(a.title.wholeKey.slice(a.title.key.length)) &&
    pair.titles.shared.length > 0 &&
    !datesAreFarApart(pair)
  );
}

/** Titles that differ and share only the words of the query are no more alike than any two in the list. */
function titlesSpeak({ titles, vocabulary }: Pair): boolean {
  return titles.likeness === 'same' || (titlesAgree(titles) && vocabulary.weigh(titles.shared) >= limit.ONE_OWN_WORD);
}

/** The evidence that two pages at unrelated addresses carry one text. */
export function byText(pair: Pair): Evidence | undefined {
  if (isHiddenTwin(pair)) return { strength: 1 + distinctiveness(pair), match: 'title', why: WHY.titleAndSite };
  if (pair.isOneSite && !sharesOwnTitle(pair)) return undefined;

  return titlesSpeak(pair) ? byTitle(pair) : bySummary(pair);
}
