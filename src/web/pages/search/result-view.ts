import type { Result, Source } from '../../../merge/types.js';
import { categoryOfHit } from '../../../model/categories.js';
import { hash53 } from '../../../text/hash.js';
import { type Link, linkOf } from '../link.js';
import type { Page } from '../page.js';
import type { Highlight } from './highlight.js';

/** The hits of a result that have one address. */
interface Address {
  link: Link;
  title: string;
  /** The engines and their ranks, by the reason for the fold. */
  finders: Map<string, string[]>;
}

export interface ResultView {
  template: string;
  /** One for each address, the leading one first. By these the browser knows a result again in a later list. */
  keys: string;
  link: Link;
  titleHtml: string;
  snippetHtml: string;
  date?: { iso: string; text: string };
  engines: string[];
  addresses: Address[];
}

function addressesOf({ t, engineLabel }: Page, sources: readonly Source[]): Map<string, Address> {
  const addresses = new Map<string, Address>();
  for (const { url, title, engine, rank, reason: code } of sources) {
    const address = addresses.get(url) ?? { link: linkOf(url), title, finders: new Map<string, string[]>() };
    const reason = sources.length > 1 ? t.reasons[code] : '';
    address.finders.set(reason, [...(address.finders.get(reason) ?? []), t.result.rank(engineLabel(engine), rank)]);
    addresses.set(url, address);
  }
  return addresses;
}

function dateOf({ t }: Page, iso: string | undefined): ResultView['date'] {
  const day = iso?.match(/^\d{4}-\d\d-\d\d/)?.[0];
  return day && Date.parse(day) ? { iso: day, text: t.date(new Date(day)) } : undefined;
}

export function resultView(page: Page, highlight: Highlight, result: Result): ResultView {
  const link = linkOf(result.url);
  const addresses = addressesOf(page, result.sources);
  return {
    template: `search/${categoryOfHit(result).template}`,
    keys: [...addresses.keys()].map((url) => hash53(url).toString(36)).join(' '),
    link,
    titleHtml: highlight(result.title || link.host || page.t.result.untitled),
    snippetHtml: highlight(result.snippet),
    date: dateOf(page, result.date),
    engines: [...new Set(result.sources.map(({ engine }) => engine))].sort().map(page.engineLabel),
    addresses: [...addresses.values()],
  };
}
