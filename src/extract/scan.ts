import { BlockReader } from './html/blocks.js';
import { hasToken, MetadataReader, webAddress } from './html/metadata.js';
import { sectionsOf, textLinksOf } from './html/outline.js';
import { queryEncoder } from './html/query-encoding.js';
import { isLinkList, mainRegion } from './html/region.js';
import { htmlOf, type PageOptions } from './html/source.js';
import { visibleTo } from './html/visible.js';
import { type Attributes, type Visitor, walk } from './html/walk.js';
import type { MainText } from './types.js';

export interface ScannedPage extends MainText {
  /** Absolute http and https addresses, each once and without its fragment. Links marked `nofollow` are left out. */
  links: string[];
  /** What the page's robots `<meta>` elements ask, of all crawlers or of `onefold`. */
  noindex: boolean;
  nofollow: boolean;
  /** Where a `<meta>` refresh sends the reader at once, so that the page only stands in for that one. Also in `links`. */
  redirect?: string;
}

const ROBOTS_NAMES = ['robots', 'onefold'];
/** Such as `max-image-preview: none`, whose value is no directive. */
const SETTING = /:\s*\w+/g;
/** A notice that a page has moved waits up to this many seconds. A page that waits longer is meant to be read. */
const MAX_REDIRECT_DELAY = 10;
/** As in browsers, a quote ends the address only where the same one opened it. */
const REFRESH = /^([\d.]*)[;,\s]+(?:url\s{0,9}=\s{0,9})?(?:'([^']*)|"([^"]*)|(.*))/i;

function targetOf(name: string, attributes: Attributes): string | undefined {
  if (name === 'a' || name === 'area') return hasToken(attributes.rel, 'nofollow') ? undefined : attributes.href;
  if (name === 'frame' || name === 'iframe') return attributes.src;
  return undefined;
}

class LinkReader implements Visitor {
  readonly targets = new Set<string>();
  redirect: string | undefined;
  #noscriptDepth = 0;

  open(name: string, attributes: Attributes): void {
    if (name === 'noscript') this.#noscriptDepth++;
    const isRefresh = name === 'meta' && hasToken(attributes['http-equiv'], 'refresh');
    // Most links of a manual differ only in their fragments, and resolving is the dear part.
    const target = (isRefresh ? this.#readRefresh(attributes) : targetOf(name, attributes))?.split('#', 1)[0];
    if (target) this.targets.add(target);
  }

  close(name: string): void {
    if (name === 'noscript') this.#noscriptDepth--;
  }

  text(): void {}

  #readRefresh({ content = '' }: Attributes): string | undefined {
    const [, delay, ...spellings] = REFRESH.exec(content.trim()) ?? [];
    const target = spellings.find(Boolean);
    // Inside `<noscript>` it leads to a plea for JavaScript, and the page itself is the real one.
    if (Number(delay) <= MAX_REDIRECT_DELAY && this.#noscriptDepth === 0) this.redirect ??= target;
    return target;
  }
}

/**
 * All that a crawler needs of a page, in one pass and without a document tree. Where `extractMainText` looks for an
 * article, this keeps the whole main region: headings, code, lists and tables too.
 */
export function scanPage(input: Uint8Array | string, { url, contentType }: PageOptions = {}): ScannedPage {
  const metadata = new MetadataReader(url);
  const reader = new BlockReader();
  const links = new LinkReader();
  walk(htmlOf(input, contentType), [metadata, visibleTo(reader), links]);

  const blocks = reader.finish();
  const region = mainRegion(blocks);
  const { base } = metadata;
  const encodeQuery = queryEncoder(input, contentType);
  const robots = ROBOTS_NAMES.flatMap((name) => metadata.meta(name))
    .join()
    .replace(SETTING, '');
  const asks = (directive: string): boolean => hasToken(robots, directive) || hasToken(robots, 'none');
  const addressOf = (href: string): string | undefined => webAddress(encodeQuery(href), base);
  const redirect = links.redirect && addressOf(links.redirect);
  const isMarked = region[0]?.region === 'main';
  const withLinkLists = isMarked ? region : blocks.filter((block) => block.region === 'body');
  return {
    ...metadata.finish(blocks),
    paragraphs: region.map((block) => block.text),
    isLinkList: isLinkList(region),
    sections: sectionsOf(region),
    textLinks: textLinksOf(withLinkLists, (href) =>
      base ? URL.parse(encodeQuery(href), base)?.href.split('#', 1)[0] : href,
    ),
    links: [...new Set([...links.targets].flatMap((target) => addressOf(target) ?? []))],
    ...(redirect && redirect !== webAddress('', url) && { redirect }),
    noindex: asks('noindex'),
    nofollow: asks('nofollow'),
  };
}
