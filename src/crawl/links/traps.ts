import type { Task } from '../types.js';
import { pathOf } from './url.js';

/** The longest URL that a sitemap may list. */
const MAX_URL_LENGTH = 2048;
/** Only a chain of "next" links leads this deep: as a calendar it is 83 years of months. */
const MAX_CHAIN = 1000;
/** A relative link on a server that answers any path gives `/a/b/a/b/a/b/a/b`. Real paths repeat a name twice at most. */
const LOOPING_PATH = /((?:\/[^/?]+){1,4}?)\1{3}(?=\/|$)/;

/** Whether only a program that never stops would have made this URL. */
export function isEndless({ url, depth }: Task): boolean {
  return url.length > MAX_URL_LENGTH || depth > MAX_CHAIN || LOOPING_PATH.test(pathOf(url));
}

/** Deep enough for `/docs/3.11/calendar/`. */
const SECTION_LEVELS = 3;
const NUMBERED_NAME = /^([a-z_-]+)\d[\d._-]*(\.[a-z]+)?$/i;

/** `day-17` and `day-18` have one shape, and so have all ids. A name without digits has none. */
const shapeOf = (name: string): string | undefined =>
  /\d/.test(name.replace(/%../g, '')) ? `${NUMBERED_NAME.exec(name)?.[1] ?? ''}#` : undefined;

/** The URL's place in its site, from the top: its folders, then the shape of its name and query. */
export function sectionOf(url: string): string[] {
  const [path = '', query = ''] = pathOf(url).split('?', 2);
  const folders = path.split('/').slice(1);
  const name = shapeOf(folders.pop() ?? '') ?? '';
  const parameters = query.match(/[^&=]+(?==)/g)?.sort() ?? [];
  const levels = folders.slice(0, SECTION_LEVELS).map((folder) => `${shapeOf(folder) ?? folder}/`);
  return [...levels, `${name}?${parameters.join('&')}`];
}

/**
 * A section can be endless only if its pages keep bringing new URLs, so such a page costs more turns than one that
 * brings none: a chain gets a quarter of a finite section's turns, and a farm a quarter of a chain's. The most that
 * it costs is low enough for a real table of contents, which pays once.
 */
const COST_OF_A_NEW_URL = 4;
const MOST_FOR_NEW_URLS = 16;
/** Puts a calendar as far behind a real chain of chapters as a farm is. */
const SUSPECT_FACTOR = 4;
const DATED = /(?<!\d)[12]\d{3}([/-]\d\d?|[01]\d[0-3]\d)(?!\d)|[?&](year|month|week|day|date)=|\bcalendar[/?]/i;

/** How many of its section's turns a visit has used up. */
export function costOf(url: string, newUrls: number, duplicate: boolean): number {
  if (newUrls === 0) return 1;
  const suspect = duplicate || DATED.test(pathOf(url));
  return Math.min(newUrls * COST_OF_A_NEW_URL, MOST_FOR_NEW_URLS) * (suspect ? SUSPECT_FACTOR : 1);
}
