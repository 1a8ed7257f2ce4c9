import { hasHan } from '../../text/han.js';
import { WHY } from '../reasons.js';
import { languageAt, type Place } from '../url/place.js';
import { IDENTIFYING_PARAMETER } from '../url/schemes.js';
import { nameOf } from '../url-key.js';
import { asidesDiffer, titlesAgree } from './compare-titles.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';
import { FAIR_AGREEMENT, ONE_TEXT, SUMMARY_BESIDE_ADDRESS } from './thresholds.js';

const SLUG = /[a-z]{2}[-_][a-z\d]+[-_][a-z]|(?:%[\da-f]{2}){9}/;
const HOME_PATH = /^(?:[\w-]+\/){0,2}(?:home|homepage|main|index|welcome|portal)$/;
/** A number in a path that is no year and belongs to no owner of many pages. */
const SHORT_ID = /(?<!(?:users?|u|authors?|category|tags?|shops?|stores?|forums?|page))\/(?!(?:19|20)\d\d\b)\d{3,}\b/;

function summariesAgree({ summaries, titles }: Pair, agreement = FAIR_AGREEMENT): boolean {
  return (
    titles.likeness !== 'swapped' && summaries.shared >= SUMMARY_BESIDE_ADDRESS && summaries.agreement >= agreement
  );
}

/** Where the path names a document, its parameters are mostly noise. Elsewhere they are what chooses the page. */
function parametersAgree(a: Place, b: Place): boolean {
  if (a.parameters.join('&') === b.parameters.join('&')) return true;
  const identity = ({ parameters }: Place): string =>
    parameters.filter((parameter) => IDENTIFYING_PARAMETER.test(nameOf(parameter))).join('&');
  const [one, other] = [identity(a), identity(b)];
  if (one && other) return one === other;
  return a.ids !== '' || SLUG.test(a.path);
}

/** A page without a locale is taken to be in the language of its title's script. */
function languageOf({ language, place, title }: Profile): string {
  return language || (place && languageAt(place)) || (hasHan(title.key) ? 'zh' : 'en');
}

/** The same path in another case, layout or locale. */
function isTwin(pair: Pair, a: Place, b: Place): boolean {
  if (a.site !== b.site || a.path !== b.path) return false;
  const isOneLocale =
    a.locales.join() === b.locales.join() && pair.a.entry.address.url?.domain === pair.b.entry.address.url?.domain;
  if (isOneLocale) return titlesAgree(pair.titles) || summariesAgree(pair);
  // A site's home page, its prices and its jobs are written anew for each country.
  if (a.path === '' && a.parameters.length === 0) return summariesAgree(pair, ONE_TEXT);
  if (summariesAgree(pair)) return true;
  const isLocalMatter = pair.titles.shared.length < 2 && pair.both(({ text }) => text !== '');
  return titlesAgree(pair.titles) && !isLocalMatter && languageOf(pair.a) === languageOf(pair.b);
}

function withoutSlugs(path: string): string {
  const segments = path
    .split('/')
    .map((segment) => (/[a-z][-_]|[-_][a-z]|%/.test(segment) ? (/\d{3,}/.exec(segment)?.[0] ?? '') : segment));
  return `/${segments.filter(Boolean).join('/')}`;
}

/** One id on one site, under two slugs or in two sections. */
function isOneId(pair: Pair, a: Place, b: Place): boolean {
  if (pair.a.entry.address.brand !== pair.b.entry.address.brand || a.ids !== b.ids) return false;
  if (asidesDiffer(pair.a.title, pair.b.title) || languageOf(pair.a) !== languageOf(pair.b)) return false;
  const [one, other] = [withoutSlugs(a.path), withoutSlugs(b.path)];
  if (one === other && SHORT_ID.test(one)) {
    return (
      pair.titles.likeness === 'same' ||
      (pair.titles.shared.length > 0 && summariesAgree(pair, ONE_TEXT)) ||
      (a.ids !== '' && titlesAgree(pair.titles))
    );
  }
  const isSubpage = one.startsWith(`${other}/`) || other.startsWith(`${one}/`);
  return a.ids !== '' && pair.titles.likeness === 'same' && (!isSubpage || summariesAgree(pair));
}

/** One site under two names, or its mirror: the same path under the same title. */
function isOnTwoDomains(pair: Pair, a: Place, b: Place): boolean {
  const isCopiedTree = (inner: string, outer: string): boolean => inner.includes('/') && outer.endsWith(`/${inner}`);
  const isOnePath = a.path === b.path || isCopiedTree(a.path, b.path) || isCopiedTree(b.path, a.path);
  if (!isOnePath || a.path === '' || pair.titles.likeness !== 'same') return false;
  if (languageOf(pair.a) !== languageOf(pair.b)) return false;
  const { title } = pair.a;
  const namesOneSite =
    title.wholeKey === pair.b.title.wholeKey && title.written !== title.topic && a.path.includes('/');
  return a.ids !== '' || namesOneSite || summariesAgree(pair);
}

const isHomePage = (pair: Pair, a: Place, b: Place): boolean =>
  a.site === b.site &&
  pair.either(({ place }, other) => place?.path === '' && HOME_PATH.test(other.place?.path ?? '')) &&
  pair.a.title.wholeKey === pair.b.title.wholeKey &&
  pair.titles.likeness === 'same';

/** Why two addresses are one page, if the addresses suggest it and the text bears them out. */
export function byAddress(pair: Pair): string | undefined {
  const [a, b] = [pair.a.place, pair.b.place];
  if (!a || !b || !parametersAgree(a, b)) return undefined;
  if (isTwin(pair, a, b) || isHomePage(pair, a, b)) return WHY.sameSitePage;
  if (isOneId(pair, a, b)) return WHY.sameId;
  return a.site !== b.site && isOnTwoDomains(pair, a, b) ? WHY.samePath : undefined;
}
