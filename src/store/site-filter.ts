import type { ParsedQuery } from '../text/operators.js';

/** A condition on a row of `urls`, whose one parameter is a JSON array from `sitesOf`. */
const ON_A_SITE = `EXISTS (
  SELECT 1 FROM json_each(?) AS wanted
  WHERE ('.' || urls.site GLOB wanted.value ->> 'host' OR '.' || urls.site GLOB (wanted.value ->> 'host') || ':*')
    AND instr(urls.url, urls.site || (wanted.value ->> 'path')) > 0)`;

/** `site:example.org/docs` means that host or one below it, on any port, and paths that start so. */
function sitesOf(typed: string[]): string {
  const urls = typed.map((site) => URL.parse(`http://${site.replace(/^(?:https?:\/\/)?\*?\.?/i, '')}`));
  const plain = urls.filter((url): url is URL => url !== null && !url.host.includes('*'));
  return JSON.stringify(plain.map((url) => ({ host: `*.${url.host.replace('[', '[[]')}`, path: url.pathname })));
}

/** The query's `site:` operators as SQL about a row of `urls`, with its parameters. Undefined if it has none. */
export function siteFilter({ sites, excludedSites }: ParsedQuery): { sql: string; values: string[] } | undefined {
  const parts = [
    { sql: ON_A_SITE, typed: sites },
    { sql: `NOT ${ON_A_SITE}`, typed: excludedSites },
  ].filter(({ typed }) => typed.length > 0);
  if (parts.length === 0) return undefined;
  return { sql: parts.map(({ sql }) => sql).join(' AND '), values: parts.map(({ typed }) => sitesOf(typed)) };
}
