import { DETAIL_NAMES, type Details, detailsSchema } from '../../model/hit.js';
import { isoDate } from '../../text/date.js';
import { unwrapRedirect } from '../../text/redirect.js';
import type { EngineHit } from '../types.js';

/** A hit as it stands in a response, before it is checked. A detail that does not fit the model is left out. */
export interface RawHit extends Partial<Record<keyof Details, unknown>> {
  url: string | undefined;
  title: string;
  snippet?: string;
  date?: unknown;
}

/** The largest page that any member offers. What comes after it is not read. */
const MAX_HITS = 100;
/** arXiv allows abstracts of 1,920 characters, the longest honest snippet of any member. */
const MAX_TEXT_LENGTH = 2000;
/** What nginx accepts as a request line by default. */
const MAX_URL_LENGTH = 8192;
const ABSOLUTE = /^https?:\/\/[^\s/\\]\S*$/i;
/** How the model names a field that holds an address. */
const ADDRESS_NAME = /(?:url|thumbnail)$/i;
/** Paid clicks, whichever engine shows them or hands them on. */
const PAID_CLICKS = [
  /bing\.com\/acli?c?k/,
  /duckduckgo\.com\/y\.js/,
  /baidu\.com\/(?:baidu|adrc)\.php/,
  /so\.com\/search\/eclk/,
  /sogou\.com\/bill_/,
  /google\.(?:com?\.)?[a-z]{2,3}\/(?:pagead\/)?aclk/,
  /(?:googleadservices\.com|syndicatedsearch\.goog)\//,
  /(?:doubleclick\.net|googlesyndication\.com)\/(?:aclk|pagead\/|pcs\/click|ddm\/|searchads\/|clk)/,
  /search\.yahoo\.com\/(?:cbclk|rdclk)/,
  /search\.brave\.com\/a\/redirect/,
  /yabs\.yandex\.[a-z.]{2,6}\/count\//,
];
const ADVERT = new RegExp(
  String.raw`^https?://(?:[\w-]+\.){0,3}(?:${PAID_CLICKS.map(({ source }) => source).join('|')})`,
  'i',
);
/** Any white space or ASCII control character but a single space. */
const UNTIDY_SPACE = /[\s\0- ]{2,}|[^\S ]|[^ -\uffff]/g;

/** In V8 a slice of a string keeps the whole page that it was cut from in memory, and hits are cached. A copy does not. */
export const copyOf = (text: string): string => Buffer.from(text).toString();

export function tidyText(text: string): string {
  const enough = text.trim().slice(0, 2 * MAX_TEXT_LENGTH);
  return copyOf(enough.replace(UNTIDY_SPACE, ' ').slice(0, MAX_TEXT_LENGTH).trim());
}

function targetOf(link: string, base: string | undefined): string | undefined {
  if (!link || link.startsWith('#') || link.length > MAX_URL_LENGTH) return undefined;
  const target = unwrapRedirect(link);
  // An absolute address stays as the engine wrote it.
  if (ABSOLUTE.test(target)) return URL.canParse(target) ? target : undefined;
  const resolved = URL.parse(target.startsWith('//') && !base ? `https:${target}` : target, base);
  return resolved && ABSOLUTE.test(resolved.href) ? resolved.href : undefined;
}

/** Tidies the texts and checks the addresses at any depth. What is empty, 0 or no web address becomes undefined. */
function tidied(value: unknown, name: string, base: string | undefined): unknown {
  if (typeof value === 'number') return value > 0 ? value : undefined;
  if (typeof value === 'string') {
    return (ADDRESS_NAME.test(name) ? copyOf(targetOf(value.trim(), base) ?? '') : tidyText(value)) || undefined;
  }
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, tidied(inner, key, base)]));
}

/** A list loses only the rows that do not fit. */
function checkedDetail(name: keyof Details, value: unknown, base: string | undefined): unknown {
  const checked = (given: unknown): unknown => detailsSchema.shape[name].safeParse(given).data;
  if (!Array.isArray(value)) return checked(tidied(value, name, base));
  const rows = value.flatMap((row) => checked([tidied(row, name, base)]) ?? []);
  return rows.length > 0 ? rows : undefined;
}

function toHit(raw: RawHit, base: string | undefined): EngineHit | undefined {
  const url = targetOf(raw.url?.trim() ?? '', base);
  const title = tidyText(raw.title);
  if (!url || !title || ADVERT.test(url) || ADVERT.test(raw.url ?? '')) return undefined;
  const date = isoDate(raw.date);
  const hit = { url: copyOf(url), title, snippet: tidyText(raw.snippet ?? ''), ...(date && { date }) };
  for (const name of DETAIL_NAMES) {
    const detail = raw[name] && checkedDetail(name, raw[name], base);
    if (detail) Object.assign(hit, { [name]: detail });
  }
  return hit;
}

/**
 * Reads each row, and keeps those with a title and an http or https target that is no advert.
 * Without a `base`, a relative link is the engine's own page and is left out.
 */
export function readHits<Row>(
  rows: readonly Row[],
  read: (row: Row) => RawHit | undefined,
  base?: string,
): EngineHit[] {
  return rows.slice(0, MAX_HITS).flatMap((row) => {
    const raw = read(row);
    return (raw && toHit(raw, base)) ?? [];
  });
}
