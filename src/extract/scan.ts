import { BlockReader, isLinkList, mainRegion } from './html/blocks.js';
import { hasToken, MetadataReader, webAddress } from './html/metadata.js';
import { queryEncoder } from './html/query-encoding.js';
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
}

const ROBOTS_NAMES = ['robots', 'onefold'];
/** Such as `max-image-preview: none`, whose value is no directive. */
const SETTING = /:\s*\w+/g;
const REFRESH_TARGET = /^[\d.\s]*[;,]\s{0,9}(?:url\s{0,9}=\s{0,9})?['"]?([^'"]+)/i;

function targetOf(name: string, attributes: Attributes): string | undefined {
  if (name === 'a' || name === 'area') return hasToken(attributes.rel, 'nofollow') ? undefined : attributes.href;
  if (name === 'frame') return attributes.src;
  if (name !== 'meta' || !hasToken(attributes['http-equiv'], 'refresh')) return undefined;
  return REFRESH_TARGET.exec(attributes.content ?? '')?.[1];
}

function linkReader(targets: Set<string>): Visitor {
  return {
    open(name, attributes) {
      // Most links of a manual differ only in their fragments, and resolving is the dear part.
      const target = targetOf(name, attributes)?.split('#', 1)[0];
      if (target) targets.add(target);
    },
    close() {},
    text() {},
  };
}

/**
 * All that a crawler needs of a page, in one pass and without a document tree. Where `extractMainText` looks for an
 * article, this keeps the whole main region: headings, code, lists and tables too.
 */
export function scanPage(input: Uint8Array | string, { url, contentType }: PageOptions = {}): ScannedPage {
  const metadata = new MetadataReader(url);
  const reader = new BlockReader();
  const targets = new Set<string>();
  walk(htmlOf(input, contentType), [metadata, visibleTo(reader), linkReader(targets)]);

  const blocks = reader.finish();
  const region = mainRegion(blocks);
  const { base } = metadata;
  const encodeQuery = queryEncoder(input, contentType);
  const robots = ROBOTS_NAMES.flatMap((name) => metadata.meta(name))
    .join()
    .replace(SETTING, '');
  const asks = (directive: string): boolean => hasToken(robots, directive) || hasToken(robots, 'none');
  return {
    ...metadata.finish(blocks),
    paragraphs: region.map((block) => block.text),
    isLinkList: isLinkList(region),
    links: [...new Set([...targets].flatMap((target) => webAddress(encodeQuery(target), base) ?? []))],
    noindex: asks('noindex'),
    nofollow: asks('nofollow'),
  };
}
