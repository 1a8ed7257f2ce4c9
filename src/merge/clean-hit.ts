import { categoryOfHit } from '../model/categories.js';
import { DETAIL_NAMES, type Details, detailsSchema, type Hit } from '../model/hit.js';
import { InputError } from '../model/input-error.js';
import { cleanText, oneLine } from '../text/clean.js';
import { splitLeadingDate } from '../text/leading-date.js';
import { unwrapRedirect } from '../text/redirect.js';
import { withoutBreadcrumb } from './breadcrumb.js';
import { type Address, readAddress } from './url/address.js';

/** The most hits that one merge takes. */
export const MAX_HITS = 50_000;

/** A hit, cleaned and with its defaults filled in. */
export interface CleanHit {
  index: number;
  engine: string;
  rank: number;
  url: string;
  title: string;
  snippet: string;
  /** The snippet without its leading date. */
  summary: string;
  date: string | undefined;
  address: Address;
  details: Details;
  /** The picture's address, for a hit that folds by that alone. */
  picture: string | undefined;
  /** Hits with one key are one result: the URL key of the page, or of the picture. Empty without an address. */
  key: string;
}

const compareText = (a = '', b = ''): number => (a < b ? -1 : Number(a > b));

/** Looks at everything but the position in the input, so that no later step can depend on it. */
export const byRank = (a: CleanHit, b: CleanHit): number =>
  a.rank - b.rank ||
  compareText(a.engine, b.engine) ||
  compareText(a.url, b.url) ||
  compareText(a.title, b.title) ||
  compareText(a.snippet, b.snippet) ||
  compareText(a.date, b.date) ||
  compareText(a.picture, b.picture) ||
  compareText(JSON.stringify(a.details), JSON.stringify(b.details));

/** A field that only has a detail's name, such as an `image` that is a string, is ignored like any unknown field. */
export function validDetails(fields: { [Name in keyof Details]?: unknown }): Details {
  const details: Record<string, unknown> = {};
  for (const name of DETAIL_NAMES) {
    const valid = fields[name] && detailsSchema.shape[name].safeParse(fields[name]).data;
    if (valid) details[name] = valid;
  }
  return details;
}

function cleanHit(
  hit: Hit,
  index: number,
  position: number,
  clean: (text: string) => string,
  addresses: Map<string, Address>,
): CleanHit {
  const url = unwrapRedirect(hit.url.trim());
  const snippet = clean(hit.snippet ?? '');
  const { text: summary, date } = splitLeadingDate(snippet);
  const address = addresses.get(url) ?? readAddress(url);
  addresses.set(url, address);
  const details = validDetails(hit);
  const picture = categoryOfHit(details).fold === 'picture' ? details.image?.url.trim() : undefined;
  return {
    index,
    engine: hit.engine ?? '',
    rank: hit.rank !== undefined && hit.rank >= 0 && hit.rank <= Number.MAX_SAFE_INTEGER ? hit.rank : position,
    url,
    title: withoutBreadcrumb(clean(hit.title), url),
    snippet,
    summary,
    date: hit.date || date,
    address,
    details,
    picture,
    key: picture === undefined ? address.key : picture && `picture ${readAddress(picture).key}`,
  };
}

/** Best rank first. */
export function cleanHits(hits: readonly Hit[], plainText = false): CleanHit[] {
  if (hits.length > MAX_HITS) {
    throw new InputError('too_many_hits', `A list may hold at most ${MAX_HITS} hits; this one has ${hits.length}.`);
  }
  const counts = new Map<string, number>();
  const addresses = new Map<string, Address>();
  const clean = hits.map((hit, index) => {
    const position = (counts.get(hit.engine ?? '') ?? 0) + 1;
    counts.set(hit.engine ?? '', position);
    return cleanHit(hit, index, position, plainText ? oneLine : cleanText, addresses);
  });
  return clean.sort(byRank);
}
