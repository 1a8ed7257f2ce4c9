import { creditsFor } from '../../../engines/member.js';
import { siteOf } from '../../../merge/site.js';
import type { Result, Source } from '../../../merge/types.js';
import { hash53 } from '../../../text/hash.js';
import { isOnSite } from '../../../text/host.js';
import { type Link, linkOf } from '../link.js';
import { own, type Page } from '../page.js';
import { SITE_RULES } from '../preferences.js';
import type { Placed } from './arrange.js';
import type { Highlight } from './highlight.js';
import { duration, type Time, timeOf } from './times.js';
import type { Visit } from './visit.js';

/** The hits of a result that have one address. */
interface Address {
  link: Link;
  title: string;
  snippet: string;
  publisher?: string;
  date?: Time;
  /** The engines and their ranks, by the reason for the fold. */
  finders: Map<string, string[]>;
}

interface Fact {
  text: string;
  href?: string;
  /** An engine's terms ask for it. */
  credit?: boolean;
}

interface ResultView {
  /** One for each address, the leading one first. By these the browser knows a result again in a later list. */
  keys: string[];
  similar?: true;
  link: Link;
  site?: string;
  /** The reader's own rule for the site, and the name under which it was set. */
  rule?: { kind: string; name: string };
  titleHtml: string;
  snippetHtml: string;
  date?: Time;
  /** The outlet of a story, or the author of a video. */
  byline?: string;
  /** The other outlets of a folded story. */
  outlets: string[];
  thumbnail?: string;
  picture?: { large?: string; original?: string; size?: string };
  length?: string;
  facts: Fact[];
  engines: string[];
  addresses: Address[];
}

/** An opaque link's path says nothing, so the site behind it is shown, and whose link it is. */
function shownLink({ t }: Page, url: string, site: string | undefined): Link {
  const link = linkOf(url);
  return site && link.href && !link.host.includes(site)
    ? { ...link, host: site, rest: ` ${t.result.via(link.host)}` }
    : link;
}

function addressesOf({ page, plan }: Visit, sources: readonly Source[]): Address[] {
  const { t, engineLabel } = page;
  const addresses = new Map<string, Address>();
  for (const source of sources) {
    const { url, title, publisher } = source;
    const address: Address = addresses.get(url) ?? {
      link: shownLink(page, url, source.site && siteOf(source)),
      title,
      snippet: '',
      finders: new Map(),
    };
    address.snippet ||= source.snippet;
    address.publisher ??= publisher;
    address.date ??= timeOf(t, source.date, publisher ? plan.query.now : undefined);
    const reason = sources.length > 1 ? t.reasons[source.reason] : '';
    const finder = t.result.rank(engineLabel(source.engine), source.rank);
    address.finders.set(reason, [...(address.finders.get(reason) ?? []), finder]);
    addresses.set(url, address);
  }
  return [...addresses.values()];
}

function factsOf({ page: { t }, plan }: Visit, { facts = [], sources }: Result): Fact[] {
  return [
    ...facts.map(({ label, value, url }) => ({
      text: own(t.facts, label)?.(value) ?? t.result.fact(label, value),
      href: url && linkOf(url).href,
    })),
    ...creditsFor(plan.chosen, sources).map(({ text, url }) => ({ text, href: url, credit: true })),
  ];
}

function ruleOf({ preferences }: Page, site: string): ResultView['rule'] {
  for (const kind of SITE_RULES) {
    const name = preferences[kind].find((one) => isOnSite(site, one));
    if (name) return { kind, name };
  }
  return undefined;
}

/** A page can hold many pictures, so a picture is known by its own address. */
const keyOf = ({ url, image }: Source): string => hash53(image?.url ?? url).toString(36);

export function resultView(visit: Visit, highlight: Highlight, { result, site, similar }: Placed): ResultView {
  const { page, plan } = visit;
  const { image, video, publisher, sources } = result;
  const link = shownLink(page, result.url, site);
  const addresses = addressesOf(visit, sources);
  const thumbnail = result.thumbnail ?? image?.url;
  const outlets = publisher ? addresses.map((address) => address.publisher ?? address.link.host) : [];
  return {
    keys: [...new Set(sources.map(keyOf))],
    similar,
    link,
    site,
    rule: site ? ruleOf(page, site) : undefined,
    titleHtml: highlight(result.title || link.host || page.t.result.untitled),
    snippetHtml: highlight(result.snippet),
    date: timeOf(page.t, result.date, publisher ? plan.query.now : undefined),
    byline: video?.author ?? publisher,
    outlets: [...new Set(outlets)].filter((name) => name !== publisher),
    thumbnail: thumbnail && (image || video || publisher) ? visit.picture(thumbnail) : undefined,
    picture: image && {
      large: visit.picture(image.url),
      original: linkOf(image.url).href,
      size: image.width && image.height ? `${image.width} × ${image.height}` : undefined,
    },
    length: video?.durationSeconds ? duration(video.durationSeconds) : undefined,
    facts: factsOf(visit, result),
    engines: [...new Set(sources.map(({ engine }) => engine))].sort().map(page.engineLabel),
    addresses,
  };
}
