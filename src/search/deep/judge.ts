import { compareFingerprints } from '../../dedup/fingerprint.js';
import type { Verdict } from '../../merge/merge.js';
import type { Source } from '../../merge/types.js';
import { type NormalUrl, normalUrl } from '../../merge/url-key.js';
import { type Failure, failure } from '../../model/failure.js';
import { normalizeText } from '../../text/normalize.js';
import { type Reading, wordHashes } from './reading.js';

/** An engine takes a title or a snippet from the page, and adds at most a site's name or a date to it. */
const MIN_DESCRIBED_SHARE = 0.5;
/** Different words. A page with fewer that does not fit its hit is a wall; with more, the hit leads to another text. */
const MIN_OTHER_ARTICLE_WORDS = 100;
/** A canonical link is believed when most of the shorter page bears it out. Pages 1 and 2 of a text share far less. */
const MIN_CANONICAL_CONTAINMENT = 0.5;
/** Nearly all of one page is a small part of the other, as when a paywall shows a crawler only the start. */
const EXCERPT = { minContainment: 0.8, maxSimilarity: 0.6 };

const isHome = (url: NormalUrl | undefined): boolean => url?.segments.length === 0 && url.parameters.length === 0;

function shareOnPage(text: string, page: Reading): number {
  const words = wordHashes(text);
  return words.filter((word) => page.words.includes(word)).length / (words.length || 1);
}

export const isDescribed = (hit: Source, page: Reading): boolean =>
  Math.max(shareOnPage(hit.title, page), shareOnPage(hit.snippet, page)) >= MIN_DESCRIBED_SHARE;

/** Why what came back is not the hit's page, if it is not. */
export function whyNotItsPage(hit: Source, page: Reading): Failure | undefined {
  if (page.isNotice) return failure('wall');
  if (isHome(normalUrl(page.url)) && !isHome(normalUrl(hit.url))) return failure('home_page');
  return page.words.length >= MIN_OTHER_ARTICLE_WORDS || isDescribed(hit, page) ? undefined : failure('other_page');
}

/** The address that a page gives as its own. Some sites name their home page in every page. */
function claimedKey({ url, canonical = url }: Reading): string | undefined {
  const claimed = normalUrl(canonical);
  return (isHome(claimed) ? normalUrl(url) : claimed)?.key;
}

const haveOneTitle = (a: Reading, b: Reading): boolean =>
  a.title !== '' && normalizeText(a.title) === normalizeText(b.title);
const names = (page: Reading, other: Reading): boolean => claimedKey(page) === normalUrl(other.url)?.key;

/** What two pages show about their hits. Undefined where they prove nothing either way. */
export function judge(a: Reading, b: Reading): Verdict['same'] | undefined {
  const isOneSite = normalUrl(a.url)?.domain === normalUrl(b.url)?.domain;
  const isOneTitle = haveOneTitle(a, b);
  const namesOther = names(a, b) || names(b, a);
  // A site can name one address on all its pages, so two that name a third must have one title too.
  const isLinked = namesOther || (claimedKey(a) === claimedKey(b) && isOneTitle);
  if (!a.fingerprint || !b.fingerprint)
    return isOneTitle && (namesOther || (isLinked && isOneSite)) ? 'canonical' : undefined;

  const { duplicate, containment, similarity } = compareFingerprints(a.fingerprint, b.fingerprint);
  if (duplicate) return 'content';
  if (isLinked && containment >= MIN_CANONICAL_CONTAINMENT) return 'canonical';
  if (isLinked && isOneSite && isOneTitle) return namesOther ? 'canonical' : undefined;
  const isExcerpt = containment >= EXCERPT.minContainment && similarity <= EXCERPT.maxSimilarity;
  return isExcerpt ? undefined : false;
}
