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

/** For each kind of XML that the protocol allows, the element that holds a URL and the one around it. */
const PLACES: Record<string, string> = {
  urlset: 'url loc',
  sitemapindex: 'sitemap loc',
  rss: 'item link',
  feed: 'entry link',
};

function readXml(xml: string): Sitemap {
  const locations: string[] = [];
  const open: string[] = [];
  let root = '';
  let text = '';
  const handlers = {
    onopentag(name: string, { href = '', rel = 'alternate' }: Record<string, string>) {
      open.push(name.slice(name.indexOf(':') + 1));
      root ||= open[0] as string;
      text = rel === 'alternate' ? href : '';
    },
    ontext(piece: string) {
      text += piece;
    },
    onclosetag() {
      if (open.slice(-2).join(' ') === PLACES[root]) locations.push(text);
      open.pop();
    },
  };
  new Parser(handlers, { xmlMode: true }).end(xml);
  if (!Object.hasOwn(PLACES, root)) throw new Error('it is not a sitemap');
  return { isIndex: root === 'sitemapindex', locations };
}

/** Reads XML, a feed or one URL a line, gzipped or not. Throws where it is none of them. */
export function readSitemap(body: Buffer): Sitemap {
  const text = unpack(body);
  const sitemap = text.startsWith('http') ? { isIndex: false, locations: text.split('\n') } : readXml(text);
  return { ...sitemap, locations: sitemap.locations.slice(0, MAX_SITEMAP_URLS) };
}
