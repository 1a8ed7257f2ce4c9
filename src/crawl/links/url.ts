import { getDomain } from 'tldts';
import { isWebUrl } from '../../net/redirect.js';
import { normaliseEscapes } from '../../net/robots.js';

/** Parameters that name the visit and not the page, so that one page would have endless URLs. */
const VISIT_PARAMETER = /^(utm_\w+|fbclid|gclid|msclkid|phpsessid|jsessionid|aspsessionid\w*|sessionid)=/i;

/** The one spelling under which a URL is checked, fetched and stored. */
export function normalise(url: URL): string {
  const path = url.pathname.replace(/;jsessionid=[^/]*/i, '');
  const parameters = url.search.slice(1).split('&');
  const query = parameters.filter((parameter) => !VISIT_PARAMETER.test(parameter)).join('&');
  return url.origin + normaliseEscapes(query ? `${path}?${query}` : path);
}

/** Those that are web addresses, normalised. */
export const webUrlsAmong = (texts: string[]): string[] =>
  texts
    .flatMap((text) => URL.parse(text) ?? [])
    .filter(isWebUrl)
    .map(normalise);

/** The host, with its port, of a normalised URL. It runs for every link, where parsing again would be dear. */
export function hostOf(url: string): string {
  const start = url.indexOf('//') + 2;
  return url.slice(start, url.indexOf('/', start));
}

/** The path and query of a normalised URL. */
export const pathOf = (url: string): string => url.slice(url.indexOf('/', 'https://'.length));

/** A site is a host, with or without `www.`, under either scheme. */
export const siteOf = (host: string): string => host.replace(/^www\./, '');

/** The name that somebody had to pay for, such as `example.co.uk`. A host that has none stands for itself. */
export const domainOf = (host: string): string => getDomain(host, { allowPrivateDomains: true }) ?? host;
