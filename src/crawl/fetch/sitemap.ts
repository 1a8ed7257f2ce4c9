import { gunzipSync } from 'node:zlib';
import { Parser } from 'htmlparser2';

/** The limits of the sitemaps.org protocol. */
export const MAX_SITEMAP_BYTES = 50 * 1024 * 1024;
const MAX_SITEMAP_URLS = 50_000;

export interface Sitemap {
  /** Whether its URLs are further sitemaps. */
  isIndex: boolean;
  locations: string[];
}

function unpack(body: Buffer): string {
  const gzipped = body[0] === 0x1f && body[1] === 0x8b;
  return (gzipped ? gunzipSync(body, { maxOutputLength: MAX_SITEMAP_BYTES }) : body).toString().trim();
}

function readXml(xml: string): { root?: string; locations: string[] } {
  const locations: string[] = [];
  let root: string | undefined;
  let text = '';
  const handlers = {
    onopentagname(name: string) {
      root ??= name;
      text = '';
    },
    ontext(piece: string) {
      text += piece;
    },
    onclosetag(name: string) {
      if (name === 'loc') locations.push(text);
    },
  };
  new Parser(handlers, { xmlMode: true }).end(xml);
  return { root, locations };
}

/** Reads XML or one URL a line, gzipped or not. Throws where it is neither. */
export function readSitemap(body: Buffer): Sitemap {
  const text = unpack(body);
  const { root, locations } = text.startsWith('http') ? { root: 'urlset', locations: text.split('\n') } : readXml(text);
  if (root !== 'urlset' && root !== 'sitemapindex') throw new Error('it is not a sitemap');
  return { isIndex: root === 'sitemapindex', locations: locations.slice(0, MAX_SITEMAP_URLS) };
}
