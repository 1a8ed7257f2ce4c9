import type { Sitemap } from '../fetch/sitemap.js';
import type { Visit } from '../state/visits.js';
import type { Task } from '../types.js';
import { webUrlsAmong } from './url.js';

/** The protocol allows one index above the sitemaps. Real sites have two, and may redirect to them. */
const MAX_SITEMAP_HOPS = 3;
/** A site's sitemaps, and what they list, count as one link from the start. */
const SITEMAP_DEPTH = 1;

export function startTask(url: string): Task {
  return { url, depth: 0, first: true, sitemap: /\.xml(\.gz)?$/i.test(url) ? 'named' : undefined };
}

/** The tasks that a visit leads to. A page that was not sent this time still leads where it did before. */
export function leadsOf({ depth, hops = 0, sitemap, first }: Task, { outcome, detail, page }: Visit): Task[] {
  const links = page?.links.map((url) => ({ url, depth: depth + 1 })) ?? [];
  if (outcome !== 'redirect') return links;
  // A page that has moved takes its place under the page cap with it.
  const keepsPlace = depth === 0 || (first && !page);
  return [{ url: detail as string, depth, hops: hops + 1, sitemap, first: keepsPlace }, ...links];
}

export function leadsOfSitemap({ hops = 0 }: Task, { isIndex, locations }: Sitemap): Task[] {
  const urls = webUrlsAmong(locations);
  if (!isIndex) return urls.map((url) => ({ url, depth: SITEMAP_DEPTH }));
  if (hops >= MAX_SITEMAP_HOPS) return [];
  return urls.map((url) => ({ url, depth: SITEMAP_DEPTH, sitemap: 'named', hops: hops + 1 }));
}

/** The sitemaps that robots.txt names, or else the usual one on the host of `pageUrl`. */
export function leadsOfRobots(pageUrl: string, sitemaps: string[]): Task[] {
  if (sitemaps.length > 0)
    return webUrlsAmong(sitemaps).map((url) => ({ url, depth: SITEMAP_DEPTH, sitemap: 'named' }));
  return [{ url: new URL('/sitemap.xml', pageUrl).href, depth: SITEMAP_DEPTH, sitemap: 'guessed' }];
}
