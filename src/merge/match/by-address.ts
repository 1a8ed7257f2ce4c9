import { hasHan } from '../../text/han.js';
import type { FoldReason } from '../reasons.js';
import { languageAt, namesDocument, type Place } from '../url/place.js';
import { TEXT_BY_ID } from '../url/schemes.js';
import { nameOf } from '../url-key.js';
import { asidesDiffer, titlesAgree } from './compare-titles.js';
import { hasHeadline, isListing, isNamedAfterSubject } from './genre.js';
import { isNamedByTitle } from './one-site.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';
import { FAIR_AGREEMENT, ONE_TEXT, RESEMBLING_TITLE_WORDS, SUMMARY_BESIDE_ADDRESS } from './thresholds.js';

const HAS_WORDS = /[a-z][-_]|[-_][a-z]|%/;
/** A number in a path that is no year and belongs to no owner of many pages. */
const PAGE_ID =
  /(?<!users?|\bu|authors?|category|tags?|shops?|stores?|forums?|page)\/(?!(?:19|20)\d\d\b)\d{2,}\b(?<!\/\d{4}(?:\/\d\d){1,2})/;
/** Shorter numbers are often a postcode or a category, which many pages share. */
const ARTICLE_ID = /\w{6}/;
/** Two shared title words may be the name of that postcode or category. */
const WORDS_BESIDE_SHORT_ID = 3;
/** Twelve hexadecimal digits or more, with a letter among them: no two sites draw the same by chance. */
const RANDOM_ID = /^(?=\d*[a-f])[\da-f]{12,}$/;

/** Also `Masks` and `Masks - Shop`: so short a title keeps its suffix, which at a like address is the site's name. */
const hasOneTopic = (pair: Pair): boolean =>
  pair.titles.likeness === 'same' ||
  pair.either(({ title }, other) => title.key !== '' && title.wholeKey === other.title.headKey);
const hasSameTitle = (pair: Pair): boolean => hasOneTopic(pair) && !asidesDiffer(pair.a.title, pair.b.title);
const lacksSummary = (pair: Pair): boolean => pair.either(({ summary }) => summary.prose.hashes.length === 0);

const sharesSummary = ({ summaries }: Pair, asked = FAIR_AGREEMENT): boolean =>
  summaries.shared >= SUMMARY_BESIDE_ADDRESS && summaries.agreement >= asked;
const summariesAgree = (pair: Pair, asked?: number): boolean =>
  pair.titles.likeness !== 'swapped' && sharesSummary(pair, asked);

/** A page without a locale is taken to be in the language of its title's script. */
function languageOf({ language, place, title }: Profile): string {
  return language || (place && languageAt(place)) || (hasHan(title.key) ? 'zh' : 'en');
}

const isOneLanguage = ({ a, b }: Pair): boolean => languageOf(a) === languageOf(b);

/** `ref` or `from` mostly says where a reader came from, but two values of it may be two branches or two currencies. */
function setOneParameterApart({ a, b }: Pair): boolean {
  const [ones = [], others = []] = [a.hit.address.url?.parameters, b.hit.address.url?.parameters];
  return ones.some((one) => !others.includes(one) && others.some((other) => nameOf(other) === nameOf(one)));
}

/** Where the path names a document, unknown parameters are mostly noise. Elsewhere they choose or filter the page. */
function parametersAgree(pair: Pair, a: Place, b: Place): boolean {
  const areEqual = a.parameters.join('&') === b.parameters.join('&');
  if (areEqual && (a.ids !== '' || a.identity !== '' || !setOneParameterApart(pair))) return true;
  if (a.identity && b.identity) return a.identity === b.identity && hasSameTitle(pair);
  if (!(areEqual || namesDocument(a)) || !hasSameTitle(pair)) return false;
  const isSharedLink = !areEqual && (a.parameters.length === 0 || b.parameters.length === 0) && isNamedByTitle(pair.a);
  return a.ids !== '' || hasHeadline(pair.a) || isSharedLink || lacksSummary(pair) || summariesAgree(pair);
}

/** The same path in another case, layout or locale. */
function isTwin(pair: Pair, a: Place, b: Place): boolean {
  if (a.site !== b.site || a.path !== b.path) return false;
  if (a.domain === b.domain && a.locales.join() === b.locales.join())
    return titlesAgree(pair.titles) || sharesSummary(pair);
  if (summariesAgree(pair, ONE_TEXT)) return true;
  // A site's home page, its prices and its lists are made anew for each country; its articles are not.
  const isUndisputed = a.path !== '' && (lacksSummary(pair) || pair.a.summary.text === pair.b.summary.text);
  const isOneDocument = namesDocument(a) || a.parameters.length > 0 || summariesAgree(pair) || isUndisputed;
  return hasOneTopic(pair) && isOneDocument && isOneLanguage(pair);
}

function withoutSlugs(path: string): string {
  const numbersIn = (segment: string): string[] => segment.match(/^\d{2,}|\d{3,}/g) ?? [];
  return `/${path
    .split('/')
    .flatMap((segment) => (HAS_WORDS.test(segment) ? numbersIn(segment) : segment))
    .join('/')}`;
}

/** News sites keep an article's id when they rewrite its headline, and with it the slug. */
function isRetitled(pair: Pair, { ids, path }: Place): boolean {
  const { titles } = pair;
  if (titles.shared.length === 0 || titles.likeness === 'same') return false;
  const isEdited = titles.shared.length >= RESEMBLING_TITLE_WORDS && !pair.either(isListing);
  if (ARTICLE_ID.test(ids) && isEdited && sharesSummary(pair, ONE_TEXT)) return true;
  const isOneSubject = titles.shared.length > 1 && titles.likeness !== 'swapped';
  if (ids !== '' && TEXT_BY_ID.test(path) && isOneSubject)
    return pair.a.marks.isDiscussion === pair.b.marks.isDiscussion;
  if (!ARTICLE_ID.test(ids)) return titles.shared.length >= WORDS_BESIDE_SHORT_ID && summariesAgree(pair, ONE_TEXT);
  if (summariesAgree(pair, ONE_TEXT)) return titlesAgree(titles) || pair.both(hasHeadline);
  return titlesAgree(titles) && titles.shared.length >= RESEMBLING_TITLE_WORDS;
}

/** One id on one site, under two slugs or in two sections; or one random id on a platform and on a domain that it hosts. */
function isOneId(pair: Pair, a: Place, b: Place): boolean {
  if (a.ids !== b.ids) return false;
  if (pair.a.hit.address.brand !== pair.b.hit.address.brand)
    return RANDOM_ID.test(a.ids) && pair.titles.likeness === 'same' && !pair.either(isNamedAfterSubject);
  const [one, other] = [withoutSlugs(a.path), withoutSlugs(b.path)];
  if (one === other) return (PAGE_ID.test(one) || a.ids !== '') && (hasSameTitle(pair) || isRetitled(pair, a));
  const isSubpage = one.startsWith(`${other}/`) || other.startsWith(`${one}/`);
  return (
    a.ids !== '' &&
    hasSameTitle(pair) &&
    (!isSubpage || summariesAgree(pair) || (TEXT_BY_ID.test(a.path) && lacksSummary(pair)))
  );
}

const isCopiedTree = (inner: string, outer: string): boolean => inner.includes('/') && outer.endsWith(`/${inner}`);

/** One site under two names, or its mirror: the same path under the same title. */
function isOnTwoDomains(pair: Pair, a: Place, b: Place): boolean {
  const isOnePath = a.path === b.path || isCopiedTree(a.path, b.path) || isCopiedTree(b.path, a.path);
  if (!isOnePath || a.site === b.site || pair.titles.likeness !== 'same') return false;
  const isWhollyEqual = pair.a.title.wholeKey === pair.b.title.wholeKey;
  if (
    (a.ids !== '' && (isWhollyEqual || !pair.either(isListing))) ||
    (isWhollyEqual && a.parameters.some((parameter) => /=[\w-]{8}/.test(parameter)))
  )
    return true;
  // Every site built on one theme has its `/about`, and some keep the sample text.
  if (pair.titles.shared.length === 0) return false;
  // The subdomains of one site share their paths and titles, each for its own town, team or customer.
  if (a.path === '' || (a.domain === b.domain && !namesDocument(a))) return false;
  const isSignedAlike = isWhollyEqual && a.path.includes('/') && pair.either(({ title }) => title.hasSuffix);
  // Unrelated sites reach one path by naming it after the subject, so only the site's own name in both titles is proof.
  return isSignedAlike && (!pair.either(isListing) || summariesAgree(pair, ONE_TEXT));
}

/** A front end such as Invidious shows an item under its id, on a host of its own. */
const hasOnePortableId = (pair: Pair, a: Place, b: Place): boolean =>
  a.portableId !== undefined && a.portableId === b.portableId && titlesAgree(pair.titles);

/** Why two addresses are one page, if the addresses suggest it and the text bears them out. */
export function byAddress(pair: Pair): FoldReason | undefined {
  const [a, b] = [pair.a.place, pair.b.place];
  if (!a || !b) return undefined;
  if (hasOnePortableId(pair, a, b)) return 'same_id';
  if (!parametersAgree(pair, a, b)) return undefined;
  if (isTwin(pair, a, b)) return 'same_site_page';
  if (isOneId(pair, a, b) && isOneLanguage(pair)) return 'same_id';
  return isOnTwoDomains(pair, a, b) && isOneLanguage(pair) ? 'same_path' : undefined;
}
