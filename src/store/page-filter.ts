import type { ParsedQuery } from '../text/operators.js';

/** A condition on a row of `pages`, with its parameters. */
export interface Filter {
  sql: string;
  values: string[];
}

/** Its one parameter is a JSON array from `sitesOf`. */
const ON_A_SITE = `EXISTS (
  SELECT 1 FROM json_each(?) AS wanted
  WHERE ('.' || pages.site GLOB wanted.value ->> 'host' OR '.' || pages.site GLOB (wanted.value ->> 'host') || ':*')
    AND instr(pages.url, pages.site || (wanted.value ->> 'path')) > 0)`;

/** `site:example.org/docs` means that host or one below it, on any port, and paths that start so. */
function sitesOf(typed: string[]): string {
  const urls = typed.map((site) => URL.parse(`http://${site.replace(/^(?:https?:\/\/)?\*?\.?/i, '')}`));
  const plain = urls.filter((url): url is URL => url !== null && !url.host.includes('*'));
  return JSON.stringify(plain.map((url) => ({ host: `*.${url.host.replace('[', '[[]')}`, path: url.pathname })));
}

/** The query's `site:` operators and its earliest date. Undefined if it has neither. */
export function pageFilter({ sites, excludedSites }: ParsedQuery, since: string | undefined): Filter | undefined {
  const parts: [sql: string, value: string][] = [];
  if (sites.length > 0) parts.push([ON_A_SITE, sitesOf(sites)]);
  if (excludedSites.length > 0) parts.push([`NOT ${ON_A_SITE}`, sitesOf(excludedSites)]);
  if (since) parts.push(['pages.date >= ?', since]);
  if (parts.length === 0) return undefined;
  return { sql: parts.map(([sql]) => sql).join(' AND '), values: parts.map(([, value]) => value) };
}
