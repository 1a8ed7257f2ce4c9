import { type NormalUrl, normalUrl } from '../url-key.js';
import { ITEM_SCHEMES, type ItemScheme, OPAQUE_LINK } from './schemes.js';

/** A document of a site whose URL scheme is known. */
interface Item {
  scheme: ItemScheme;
  id: string;
  /** A short link, an embedded player or a PDF, where the item also has a page. */
  isSideForm: boolean;
  doi?: string;
}

/** What a hit's URL says of it. */
export interface Address {
  key: string;
  /** The key without its `https://`, which is what the patterns of schemes.ts are tried on. */
  bare: string;
  /** Missing for a redirect whose target is unknown, and for what is no web address. */
  url?: NormalUrl;
  /** The site's name: `tea` for `shop.tea.co.uk`. */
  brand: string;
  item?: Item | undefined;
}

/** Longer addresses are compared by their key alone, which bounds the work of every pattern. */
const LONGEST_READ = 1000;

const SCHEMES_BY_BRAND = new Map<string, ItemScheme[]>();
for (const scheme of ITEM_SCHEMES) {
  for (const brand of scheme.brands) SCHEMES_BY_BRAND.set(brand, [...(SCHEMES_BY_BRAND.get(brand) ?? []), scheme]);
}

export const brandOf = ({ domain }: NormalUrl): string =>
  /^[a-z][^.]*(?=\.)|^\d+\w*(?=\.\D)/.exec(domain)?.[0] ?? domain;

function itemAt(bare: string, brand: string): Item | undefined {
  for (const scheme of SCHEMES_BY_BRAND.get(brand) ?? []) {
    for (const [form, pattern] of scheme.patterns.entries()) {
      const id = pattern.exec(bare)?.slice(1).join(' ').trim().replaceAll('%20', '_');
      if (!id) continue;
      const item = { scheme, id: `${scheme.name} ${scheme.ignoresCase ? id.toLowerCase() : id}`, isSideForm: form > 0 };
      return scheme.doiPrefix === undefined ? item : { ...item, doi: scheme.doiPrefix + id };
    }
  }
  return undefined;
}

/** Takes a URL that is already unwrapped. */
export function readAddress(target: string): Address {
  const url = normalUrl(target);
  if (!url) return { key: target, bare: '', brand: '' };
  const { key } = url;
  const bare = key.slice('https://'.length);
  if (bare.length > LONGEST_READ) return { key, bare: '', brand: '' };
  const brand = brandOf(url);
  const item = itemAt(bare, brand);
  return !item && OPAQUE_LINK.test(bare) ? { key, bare, brand: '' } : { key, bare, url, brand, item };
}
