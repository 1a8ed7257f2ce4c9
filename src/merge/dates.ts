import { timeOfDate } from '../text/date.js';
import type { CleanHit } from './clean-hit.js';

const DATE_IN_URL = /(?<!\d)((?:19|20)\d\d)[-/]?([01]\d)[-/]?([0-3]\d)(?!\d)/;

/** The day that a URL names, in ISO 8601. */
export const dateInUrl = ({ address }: CleanHit): string | undefined =>
  DATE_IN_URL.exec(address.bare)?.slice(1).join('-');

/** When the page was published, in milliseconds, by the hit's date or else by its URL. */
export function publishedAt(hit: CleanHit): number | undefined {
  const time = timeOfDate(hit.date ?? dateInUrl(hit) ?? '');
  return Number.isNaN(time) ? undefined : time;
}
