import { getDomain } from 'tldts';
import { AMP_CACHE, DEVICE_LABEL, OPAQUE_LINK, TRACKER } from './url/schemes.js';

/** A web address in the one spelling that all its spellings share. */
export interface NormalUrl {
  key: string;
  /** With its port, if it has one. */
  host: string;
  /** The registrable domain, or the host where there is none. */
  domain: string;
  segments: string[];
  /** Each as `name=value`, in the order of their names. */
  parameters: string[];
  /** The fragment, where it chooses a page. */
  route: string;
}

const ESCAPE = /%([\da-f]{2})?/gi;
/** The characters that mean the same whether escaped or not. */
const PLAIN_IN_PATH = /[\w!$&'()*+,.:=@[\]^|~-]/;
const PLAIN_IN_QUERY = /[\w!$'()*,./:;?@[\]^|~-]/;
const INDEX_FILE = /^(?:index|default)\.(?:s?html?|php|aspx?|jsp|cfm)$/i;
const SESSION = /(?<=\w);jsessionid=[^/]*/gi;
const AMP_PARAMETER = /^(?:amp(?:=1|=true)?|output(?:type)?=amp|amp_(?:js_v|gsa)=.*|usqp=.*)$/i;
const AMP_EXTENSION = /(?<=\w)(?:\.amp)+(?=(?:\.html?)?$)/;
/** A slug or an id. Beside a plain word, `amp` may be an amplifier. */
const NAMES_AN_ARTICLE = /\d|-.+-|\.html?$/;
const ROUTE = /^#(?:!.|[^:]*\/.)/;
/** `#jobId=123` names a page, where `#page=3` and `#t=90` name a place in one. */
const ID_IN_FRAGMENT = /^#(?:[^:]*[?&])?((?:\w*id|q|query)=[^&]+)/i;
/** Common servers refuse a longer address. It is compared as it stands. */
const LONGEST_URL = 8192;
const USUAL_PORTS = new Set(['', '80', '443']);

function normalEscapes(text: string, plain: RegExp): string {
  if (!text.includes('%')) return text;
  return text.replace(ESCAPE, (escaped, hex: string | undefined) => {
    if (!hex) return '%25';
    const character = String.fromCharCode(Number.parseInt(hex, 16));
    return plain.test(character) ? character : escaped.toUpperCase();
  });
}

function normalSegments(pathname: string): string[] {
  const segments = normalEscapes(pathname, PLAIN_IN_PATH).replace(SESSION, '').split('/');
  const isArticle = pathname.includes('amp') && segments.some((segment) => NAMES_AN_ARTICLE.test(segment));
  const kept = segments
    .map((segment) => (isArticle ? segment.replace(AMP_EXTENSION, '') : segment))
    .filter((segment) => segment && !(isArticle && segment === 'amp'));
  while (INDEX_FILE.test(kept.at(-1) ?? '')) kept.pop();
  return kept;
}

export const nameOf = (parameter: string): string => parameter.split('=', 1)[0] ?? '';

function normalParameters(search: string): string[] {
  if (!search) return [];
  return normalEscapes(search.slice(1).replaceAll('+', '%20'), PLAIN_IN_QUERY)
    .split(/&(?:amp;)*/)
    .filter((parameter) => parameter && !TRACKER.test(nameOf(parameter)) && !AMP_PARAMETER.test(parameter))
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
}

/** Behind an opaque link, the fragment may be all that tells one target from another. */
function routeOf({ hash }: URL, page: string): string {
  if (!hash || ROUTE.test(hash) || OPAQUE_LINK.test(page + hash)) return hash;
  const id = ID_IN_FRAGMENT.exec(hash)?.[1];
  return id && !TRACKER.test(nameOf(id)) ? hash : '';
}

function parseWebUrl(url: string): URL | undefined {
  if (url.length > LONGEST_URL) return undefined;
  const parsed = URL.parse(url.startsWith('//') ? `https:${url}` : url);
  if (parsed?.protocol !== 'https:' && parsed?.protocol !== 'http:') return undefined;
  if (!url.includes('amp')) return parsed;
  const address = parsed.host + parsed.pathname;
  return (AMP_CACHE.test(address) && URL.parse(`https://${address.replace(AMP_CACHE, '')}${parsed.search}`)) || parsed;
}

/** Takes an address that is already unwrapped. Undefined for what is no web address. */
export function normalUrl(url: string): NormalUrl | undefined {
  const parsed = parseWebUrl(url);
  if (!parsed) return undefined;
  const hostname = parsed.hostname.replace(/(?<=[^.])\.$/, '');
  const domain = getDomain(hostname, { allowPrivateDomains: true, extractHostname: false }) ?? hostname;
  const labels = hostname.slice(0, -domain.length).split('.');
  const port = USUAL_PORTS.has(parsed.port) ? '' : `:${parsed.port}`;
  const host = labels.filter((label) => !DEVICE_LABEL.test(label)).join('.') + domain + port;
  const segments = normalSegments(parsed.pathname);
  const parameters = normalParameters(parsed.search);
  const query = parameters.length > 0 ? `?${parameters.join('&')}` : '';
  const page = `${host}/${segments.join('/')}${query}`;
  const route = routeOf(parsed, page);
  const key = `https://${page}${route}`;
  return { key, host, domain: domain + port, segments, parameters, route };
}
