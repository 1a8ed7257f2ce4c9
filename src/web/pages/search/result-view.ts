import type { Result, Source } from '../../../merge/types.js';
import { hash53 } from '../../../text/hash.js';
import { type Link, linkOf } from '../link.js';
import type { Page } from '../page.js';
import type { Highlight } from './highlight.js';

/** The hits of a result that have one address. */
interface Address {
  link: Link;
  title: string;
  /** The result's own title already links here. */
  shown: boolean;
  finders: string[];
  why: string;
}

export interface ResultView {
  /** One for each address, the leading one first. By these the browser knows a result again in a later list. */
  keys: string;
  link: Link;
  titleHtml: string;
  snippetHtml: string;
  date?: { iso: string; text: string };
  engines: string[];
  addresses: Address[];
}

function addressesOf({ t, engineLabel }: Page, sources: readonly Source[], shown: Link): Map<string, Address> {
  const addresses = new Map<string, Address>();
  for (const { url, title, engine, rank, why } of sources) {
    const finder = t.result.rank(engineLabel(engine), rank);
    const known = addresses.get(url);
    if (known) {
      known.finders.push(finder);
      continue;
    }
    const link = linkOf(url);
    addresses.set(url, { link, title, shown: link.href === shown.href, finders: [finder], why: t.reasons[why] ?? why });
  }
  return addresses;
}

function dateOf({ t }: Page, iso: string | undefined): ResultView['date'] {
  const day = iso?.match(/^\d{4}-\d\d-\d\d/)?.[0];
  return day && Date.parse(day) ? { iso: day, text: t.date(new Date(day)) } : undefined;
}

export function resultView(page: Page, highlight: Highlight, result: Result): ResultView {
  const link = linkOf(result.url);
  const addresses = addressesOf(page, result.sources, link);
  return {
    keys: [...addresses.keys()].map((url) => hash53(url).toString(36)).join(' '),
    link,
    titleHtml: highlight(result.title || link.host || page.t.result.untitled),
    snippetHtml: highlight(result.snippet),
    date: dateOf(page, result.date),
    engines: [...new Set(result.sources.map(({ engine }) => engine))].sort().map(page.engineLabel),
    addresses: [...addresses.values()],
  };
}
