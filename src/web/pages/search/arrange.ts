// The API's list is flat. The page puts likely copies under their result, and a site's surplus behind one line.
import { getDomain } from 'tldts';
import { siteOf } from '../../../merge/site.js';
import type { Result } from '../../../merge/types.js';

/** As the large engines do: a site's best page and one more leave room for four other sites on a first screen. */
const SHOWN_OF_A_SITE = 2;

export interface Placed {
  result: Result;
  site: string | undefined;
  /** It stands as one line under the result before it. */
  similar?: true;
}

/** A site's results beyond those that are shown. It follows the last of those. */
interface Surplus {
  site: string;
  more: Placed[];
}

/** Each result with those that are similar to it, or to one of them. */
function familiesOf(results: readonly Result[]): Placed[][] {
  const families: Placed[][] = [];
  const byUrl = new Map<string | undefined, Placed[]>();
  for (const result of results) {
    const above = byUrl.get(result.similarTo);
    const family = above ?? [];
    family.push({ result, site: siteOf(result), similar: above && true });
    if (!above) families.push(family);
    if (!byUrl.has(result.url)) byUrl.set(result.url, family);
  }
  return families;
}

/**
 * A subdomain counts with its domain where that is in the list too. Else subdomains may be strangers under one host, as
 * those of a blog service are.
 */
function groupOf(site: string, sites: ReadonlySet<string | undefined>): string {
  const domain = getDomain(site, { allowPrivateDomains: true });
  return domain && sites.has(domain) ? domain : site;
}

/** A result that `isExempt` is always shown, and does not count against its site. */
export function arrangeResults(
  results: readonly Result[],
  isExempt: (result: Result) => boolean,
): (Placed | Surplus)[] {
  const rows: (Placed | Surplus)[] = [];
  const bySite = new Map<string, Surplus & { shown: number }>();
  const families = familiesOf(results) as [Placed, ...Placed[]][];
  const sites = new Set(families.map(([lead]) => lead.site));
  for (const [lead, ...similar] of families) {
    const site = lead.site && groupOf(lead.site, sites);
    if (site === undefined || isExempt(lead.result)) {
      rows.push(lead, ...similar);
      continue;
    }
    const surplus = bySite.get(site) ?? { site, more: [], shown: 0 };
    bySite.set(site, surplus);
    if (surplus.shown < SHOWN_OF_A_SITE) {
      rows.push(lead, ...similar);
      if (++surplus.shown === SHOWN_OF_A_SITE) rows.push(surplus);
      continue;
    }
    // Another site's result must not go out of sight with this one.
    surplus.more.push(lead, ...similar.filter((one) => one.site === lead.site));
    rows.push(...similar.filter((one) => one.site !== lead.site).map((one) => ({ ...one, similar: undefined })));
  }
  return rows.filter((row) => !('more' in row) || row.more.length > 0);
}
