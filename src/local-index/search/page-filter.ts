import type { Operators } from '../../text/operators.js';

/** A condition on a row of `pages`, with its parameters. */
export interface Filter {
  sql: string;
  values: string[];
}

/** Far more than anyone types, and far fewer than SQLite takes in one expression. */
const MAX_SITES = 32;
const PATH = "substr(url, 8 + instr(substr(url, 9), '/'))";

/** `org.example.docs.` for `docs.example.org`, so that the hosts below a domain are one range of an index. */
export const reversedHost = (url: URL): string => `${url.hostname.split('.').reverse().join('.')}.`;

const joined = (filters: Filter[], operator: 'AND' | 'OR'): Filter => ({
  sql: `(${filters.map(({ sql }) => sql).join(` ${operator} `)})`,
  values: filters.flatMap(({ values }) => values),
});

/** `site:example.org/docs` means that host or one below it, and paths that start so. Without a port it means any. */
function onSite(typed: string): Filter {
  const site = URL.parse(`http://${typed.replace(/^(?:https?:\/\/)?\*?\.?/i, '')}`);
  if (!site) return { sql: '0', values: [] };
  const host = reversedHost(site);
  const filters = [{ sql: 'reversed_host BETWEEN ? AND ?', values: [host, `${host}~`] }];
  if (site.port) filters.push({ sql: 'instr(url, ?)', values: [`${site.host}/`] });
  if (site.pathname !== '/') filters.push({ sql: `instr(${PATH}, ?) = 1`, values: [site.pathname] });
  return joined(filters, 'AND');
}

const onAnySite = (sites: string[]): Filter => joined(sites.slice(0, MAX_SITES).map(onSite), 'OR');
const not = ({ sql, values }: Filter): Filter => ({ sql: `NOT ${sql}`, values });

/** The query's `site:` operators and its earliest date. Undefined if it has neither. */
export function pageFilter({ sites, excludedSites }: Operators, since: string | undefined): Filter | undefined {
  const filters: Filter[] = [];
  if (sites.length > 0) filters.push(onAnySite(sites));
  if (excludedSites.length > 0) filters.push(not(onAnySite(excludedSites)));
  // A page that gives only its day may be from any hour of it.
  if (since) filters.push({ sql: 'date >= substr(?, 1, length(date))', values: [since] });
  return filters.length > 0 ? joined(filters, 'AND') : undefined;
}
