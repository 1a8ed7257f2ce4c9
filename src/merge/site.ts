import type { Hit } from '../model/hit.js';
import { unwrapRedirect } from '../text/redirect.js';
import { readAddress } from './url/address.js';

/** The host that a hit's page is on, without `www.`. Unknown for a file, and behind an opaque link that names none. */
export function siteOf({ url, site }: Pick<Hit, 'url' | 'site'>): string | undefined {
  const target = unwrapRedirect(url);
  const host = readAddress(target).url ? URL.parse(target)?.hostname : site?.toLowerCase();
  return host?.replace(/^www\.|\.$/g, '') || undefined;
}
