// What kind of page a hit is. The same likeness proves much between two articles and little between two listings.
import { lengthInWords } from '../../text/words.js';
import { LISTING, PAPER } from '../url/schemes.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';
import { HEADLINE_WORDS } from './thresholds.js';

/** "X is a ...", with X as the first group. */
const DEFINITION =
  /^((?:\S+ ){1,12}?)(?:(?:is|are|was) (?:a|an|the|one of)|refers to)\b|^([^。]{2,30}?)是(?:指|一[种个家款所门位座])/;

/** The paragraph that ends every press release of a company, and the texts of laws and classics. */
const SET_TEXT =
  /^about (?:\S+ ){0,3}\S+(?::| is )|\b(?:founded|formed|established|headquartered) in\b|[成创]立于|资料显示|法律依据|》第.{1,6}条|原文.{0,2}(?:翻译|译文)/;
const OFFER = /^(?:buy|shop) |\bfree (?:\w+ )?(?:shipping|delivery)|\bin stock\b|\badd to (?:cart|basket)|包邮|正品/;

/** A site speaks of itself and to its reader, and so does a speaker who is quoted without quotation marks. */
const PERSONAL = /\b(?:we|our|you|your|this (?:\w*site|page|content|article))\b|您|我们|本(?:站|网|文|平台|公司)/;

const FILE = /\.(?:pdf|docx?|pptx?)(?:\?|$)/i;

const kindOf = ({ hit }: Profile): string | undefined => hit.address.item?.scheme.kind;

export const isPaper = (profile: Profile): boolean =>
  kindOf(profile) === 'paper' || profile.dois.length > 0 || PAPER.test(profile.hit.address.bare);

export const isFile = ({ hit }: Profile): boolean => FILE.test(hit.address.bare);

/** Shops and stores all print the maker's text, but each has its own offer. */
export const isListing = (profile: Profile): boolean =>
  kindOf(profile) === 'product' || LISTING.test(profile.hit.address.bare) || OFFER.test(profile.summary.text);

/** Videos, listings and encyclopaedias take the name of their subject, as the pages that speak of it do. */
export const isNamedAfterSubject = (profile: Profile): boolean =>
  kindOf(profile) === 'video' ||
  profile.hit.details.video !== undefined ||
  kindOf(profile) === 'encyclopaedia' ||
  isListing(profile);

/** The description of a company, a product or a term is repeated by every page about it. */
export const describesThing = (pair: Pair): boolean =>
  pair.either((profile) => {
    if (isNamedAfterSubject(profile) || profile.place?.path === '') return true;
    if (SET_TEXT.test(profile.summary.text) || SET_TEXT.test(profile.title.topic)) return true;
    const subject = DEFINITION.exec(profile.summary.text)?.slice(1).join('');
    return subject !== undefined && pair.vocabulary.wordsOf(profile.title).some((word) => subject.includes(word));
  });

export const speaksInPerson = ({ summary }: Profile): boolean => PERSONAL.test(summary.text);

export const hasHeadline = ({ title }: Profile): boolean => lengthInWords(title.tokens) >= HEADLINE_WORDS;

/**
 * A thread quotes the article that it discusses, and two threads on one article have different replies. Only a
 * hidden link under the thread's own title may be the thread again.
 */
export function isDiscussionOfOther(pair: Pair): boolean {
  const isThread = ({ marks }: Profile): boolean =>
    marks.isDiscussion || (marks.isOnBoard && pair.rawSummaries.agreement === 0);
  if (!pair.either(isThread)) return false;
  const mayBeSameThread = pair.either(({ place }) => !place) && pair.a.title.wholeKey === pair.b.title.wholeKey;
  return !mayBeSameThread;
}
