import { type NormalUrl, nameOf, normalUrl } from '../url-key.js';
import { type Address, brandOf } from './address.js';
import {
  ARCHIVE,
  COPY_LABEL,
  DECORATION,
  EDITION_PARAMETER,
  IDENTIFYING_PARAMETER,
  LANGUAGE,
  LOCALE_PARAMETER,
  PORTABLE_ID,
  REGION,
} from './schemes.js';

/** An address read loosely. Two equal places are probably one page, but only their text can confirm it. */
export interface Place {
  /** The brand and the subdomain, without a locale. */
  site: string;
  domain: string;
  /** In lower case, without a locale, a file extension or a mark for print, AMP or the first page. */
  path: string;
  /** Those that may choose a page. */
  parameters: string[];
  /** Those of them whose names say that they do. */
  identity: string;
  /** The locale marks of host, path and parameters. */
  locales: string[];
  /** The long ids in the path. */
  ids: string;
  /** The id of a video or a paper, which other hosts use too. */
  portableId: string | undefined;
}

const LOCALE_PAIR = /^([a-z]{2,3})[-_]([a-z]{2}|hans|hant|419)$/;
/** A bare code deeper in a path is more often a state or an abbreviation. */
const LOCALE_DEPTH = 2;
const LAYOUT = /^(?:amp|print|printable|mobile|m|wap|big5)$/;
const PAGE_ENDING =
  /(?:\.amp)?\.(?:s?html?|php|aspx?|jsp|pdf)$|\.amp$|\/(?:page\/1|index)$|(?<=\d)\/(?:abstract|full|e?pdf)$/;
/** The first page, or a session. */
const CHOOSES_NOTHING = /^(?:(?:page|paged|pg)=1|(?:start|offset)=0|(?:s|sid|session_?id)=[\da-f]{32})$/;
/** Five digits or more, or eight letters and digits with three digits among them. */
const ID = /(?<![a-z\d%])(?:\d{5,}|(?=(?:[a-z]*\d){3})[a-z\d]{8,})(?![a-z\d])/g;
const DATE = /^[a-z]?(?:19|20)\d\d(?:0\d|1[0-2])(?:[0-3]\d)?$/;

const isCode = (text: string): boolean => LANGUAGE.test(text) || REGION.test(text);

function isLocale(text: string, depth = 0): boolean {
  if (depth < LOCALE_DEPTH && isCode(text)) return true;
  const [, first = '', second = ''] = LOCALE_PAIR.exec(text) ?? [];
  return LANGUAGE.test(first) || (REGION.test(first) && LANGUAGE.test(second));
}

function withoutArchive({ bare }: Address, url: NormalUrl): NormalUrl {
  return (ARCHIVE.test(bare) && normalUrl(`https://${bare.replace(ARCHIVE, '')}`)) || url;
}

export function readPlace(address: Address): Place | undefined {
  if (!address.url) return undefined;
  const url = withoutArchive(address, address.url);
  const locales: string[] = [];
  const isNoLocale = (text: string, depth: number): boolean => !(isLocale(text, depth) && locales.push(text));

  const labels = url.host.slice(0, -url.domain.length).split('.').filter(isNoLocale);
  const segments = url.segments.map((segment) => segment.toLowerCase()).filter(isNoLocale);
  const page = segments.filter((segment) => !LAYOUT.test(segment)).join('/');
  const path = page.replace(PAGE_ENDING, '') + url.route;
  const parameters = url.parameters.filter((parameter) => {
    const name = nameOf(parameter);
    if (LOCALE_PARAMETER.test(name)) locales.push(parameter.slice(name.length + 1).toLowerCase());
    return !LOCALE_PARAMETER.test(name) && !DECORATION.test(name) && !CHOOSES_NOTHING.test(parameter);
  });
  const ids = (path.match(ID) ?? []).filter((id) => !DATE.test(id)).join(' ');
  const identity = parameters.filter((parameter) => IDENTIFYING_PARAMETER.test(nameOf(parameter))).join('&');
  const site = labels.filter((label) => !COPY_LABEL.test(label)).join('.') + brandOf(url);
  const portableId = PORTABLE_ID.exec(address.bare)?.slice(1).join('');
  return { site, domain: url.domain, path, parameters, identity, locales, ids, portableId };
}

/** Three words, three Chinese characters, or any name below a day. */
const SLUG = /[a-z]{2}[-_][a-z\d]+[-_][a-z]|(?:%[\da-f]{2}){9}|\d{4}\/\d\d\/\d\d\/./;

export const namesDocument = ({ ids, path }: Place): boolean => ids !== '' || SLUG.test(path);

const AROUND_SLUG = /^\d{5,}|(?:[-_][a-z]*\d\w*)+$|%\w\w/g;
const WORD_BREAK = /[-_+]/;

/** The words of the path's wordiest segment, without the ids around them. */
export function slugOf({ path }: Place): string[] {
  let slug: string[] = [];
  if (!WORD_BREAK.test(path)) return slug;
  for (const segment of path.split('/')) {
    const words = WORD_BREAK.test(segment) && segment.replace(AROUND_SLUG, '').match(/[a-z\d]+/g);
    if (words && words.length > slug.length) slug = words;
  }
  return slug;
}

/** The language that the locale marks name. `uk` is far more often a country. */
export const languageAt = ({ locales }: Place): string | undefined =>
  locales.flatMap((locale) => locale.split(/[-_]/)).find((code) => LANGUAGE.test(code) && !REGION.test(code));

/** A year, a version or a page number with the word before it, or a word that stands for a version. */
const EDITION =
  /(?:(?<![a-z])(?:page|part|p|v)[-_/]?)?(?<!\d)\d{1,4}(?!\d)(?:\.x\b)?|\b(?:latest|stable|current|dev|devel|master|next|beta|nightly)\b/g;

const VERSION_LABEL = /^v\d+\./;

/** The digits of an escaped character are no edition. */
const withoutEscapedDigits = (path: string): string =>
  path.replace(/%[\da-f]{2}/g, (escaped) => escaped.replace(/\d/g, (digit) => 'GHIJKLMNOP'.charAt(Number(digit))));

/** An address as one of a series: what its editions share, and which of them it is. */
export function seriesOf({ site, path, parameters }: Place): { series: string; edition: string } {
  const plainPath = withoutEscapedDigits(path);
  const editions = [
    ...(site.match(VERSION_LABEL) ?? []),
    ...(plainPath.match(EDITION) ?? []),
    ...parameters.filter((parameter) => EDITION_PARAMETER.test(nameOf(parameter))),
  ];
  const series = `${site.replace(VERSION_LABEL, '')} ${plainPath.replace(EDITION, '').replace(/[-_./]/g, '')}`;
  return { series, edition: editions.join(' ') };
}
