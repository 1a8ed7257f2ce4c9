import { InputError } from '../model/input-error.js';
import { cleanText } from '../text/clean.js';
import { splitLeadingDate } from '../text/leading-date.js';
import { unwrapRedirect } from '../text/redirect.js';
import type { Hit } from './types.js';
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
}

const compareText = (a = '', b = ''): number => (a < b ? -1 : Number(a > b));

/** Looks at everything but the position in the input, so that no later step can depend on it. */
export const byRank = (a: CleanHit, b: CleanHit): number =>
  a.rank - b.rank ||
  compareText(a.engine, b.engine) ||
  compareText(a.url, b.url) ||
  compareText(a.title, b.title) ||
  compareText(a.snippet, b.snippet) ||
  compareText(a.date, b.date);

function readEntry(hit: Hit, index: number, position: number): CleanHit {
  const url = unwrapRedirect(hit.url.trim());
  const snippet = cleanText(hit.snippet ?? '');
  const { text: summary, date } = splitLeadingDate(snippet);
  return {
    index,
    engine: hit.engine ?? '',
    rank: hit.rank !== undefined && hit.rank >= 0 && hit.rank <= Number.MAX_SAFE_INTEGER ? hit.rank : position,
    url,
    title: cleanText(hit.title),
    snippet,
    summary,
    date: hit.date || date,
    address: readAddress(url),
  };
}

/** The hits as entries, best rank first. */
export function readEntries(hits: readonly Hit[]): CleanHit[] {
  if (hits.length > MAX_HITS) {
    throw new InputError('too_many_hits', `A list may hold at most ${MAX_HITS} hits; this one has ${hits.length}.`);
  }
  const counts = new Map<string, number>();
  const entries = hits.map((hit, index) => {
    const position = (counts.get(hit.engine ?? '') ?? 0) + 1;
    counts.set(hit.engine ?? '', position);
    return readEntry(hit, index, position);
  });
  return entries.sort(byRank);
}
