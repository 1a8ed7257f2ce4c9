import { LRUCache } from 'lru-cache';
import robotsParser from 'robots-parser';
import { NetError } from './errors.js';
import type { Client, NetRequest, NetResponse } from './types.js';

/** The name that robots.txt addresses Onefold by. */
export const ROBOTS_NAME = 'Onefold';

/** RFC 9309, 2.5: at least this much of the file must be read. */
const MAX_BYTES = 500 * 1024;
/** RFC 9309, 2.4: rules may be kept for a day. */
const RULES_TTL_MS = 24 * 3600_000;
/** Long enough not to press a server in trouble, short enough to notice that it is back. */
const UNREACHABLE_TTL_MS = 60_000;
/** Room for 4,000 ordinary origins, or for 32 of the largest files. */
const CACHE = { max: 4000, maxSize: 32 * MAX_BYTES };

export interface RobotsRules {
  allows(url: string): boolean;
  /** 0 where the file names none. */
  crawlDelayMs: number;
  sitemaps: string[];
  /** Why the file could not be read. Nothing is allowed then, though the site has forbidden nothing. */
  unreachable?: string;
}

export interface Robots {
  /** The rules of the URL's origin. Calls for one origin share one request. */
  rulesFor(url: string): Promise<RobotsRules>;
}

/** The package is CommonJS, and its types mistake its one export for a default one. */
const parse = robotsParser as unknown as typeof robotsParser.default;

/** Decodes the escapes that change nothing, such as `%7E` for `~`, and writes the others in capitals (RFC 3986, 6.2.2). */
export const normaliseEscapes = (text: string): string =>
  text.replace(/%[\da-f]{2}/gi, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : escaped.toUpperCase();
  });

const percentEncode = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;

/** The parser and `URL` escape different characters, so rules and paths are both brought to one spelling. */
const oneSpelling = (text: string): string => normaliseEscapes(text).replace(/['[\\\]^`{|}]/g, percentEncode);

/** Only as its last character is a `$` special in a rule (RFC 9309, 2.2.3). */
const ruleSpelling = (line: string): string => oneSpelling(line).replace(/\$(?=[^\s#])/g, percentEncode);

/**
 * The file as the parser must get it to follow RFC 9309: no other record stands between a group's user agents
 * (2.2.4), and a last group without rules is a group all the same (2.2.1).
 */
function regrouped(text: string): string {
  const lines = text.split(/[\r\n]+/);
  const groups = lines.filter((line) => /^\s*(user-agent|(dis)?allow|crawl-delay)\s*:/i.test(line));
  const sitemaps = lines.filter((line) => /^\s*sitemap\s*:/i.test(line));
  return [...groups.map(ruleSpelling), 'Disallow:', ...sitemaps].join('\n');
}

function parseRules(url: string, text: string): RobotsRules {
  const rules = parse(url, regrouped(text));
  return {
    allows(page) {
      const { origin, pathname, search } = new URL(page);
      const path = oneSpelling(pathname + search).replace(/[*$]/g, percentEncode);
      return rules.isAllowed(origin + path, ROBOTS_NAME) === true;
    },
    crawlDelayMs: Math.max(0, rules.getCrawlDelay(ROBOTS_NAME) ?? 0) * 1000,
    sitemaps: rules.getSitemaps().flatMap((sitemap) => URL.parse(sitemap, url)?.href ?? []),
  };
}

const unreachable = (why: string): RobotsRules => ({
  allows: () => false,
  crawlDelayMs: 0,
  sitemaps: [],
  unreachable: why,
});

function textOf({ body }: NetResponse): string {
  const text = body.toString();
  if (body.length < MAX_BYTES) return text;
  // Half a rule would match more than the whole one does.
  return text.slice(0, Math.max(0, text.lastIndexOf('\n'), text.lastIndexOf('\r')));
}

/** robots.txt by RFC 9309, cached for each origin. `request` is what every request for the file carries. */
export function createRobots(
  client: Pick<Client, 'fetch'>,
  request: Pick<NetRequest, 'timeoutMs' | 'guard' | 'headers'>,
): Robots {
  async function read(url: string): Promise<{ rules: RobotsRules; size?: number }> {
    try {
      const response = await client.fetch({ ...request, url, maxBytes: MAX_BYTES, truncate: true });
      const { status } = response;
      // A 429 is a 4xx, but it says "not now" rather than "there is no such file".
      if (status >= 500 || status === 429) return { rules: unreachable(`HTTP ${status}`) };
      const text = status < 300 ? textOf(response) : '';
      return { rules: parseRules(url, text), size: text.length };
    } catch (error) {
      if (!(error instanceof NetError)) throw error;
      // RFC 9309, 2.3.1.2: where redirects lead to no file, there is none.
      return { rules: error.kind === 'redirect' ? parseRules(url, '') : unreachable(error.message) };
    }
  }

  const cache = new LRUCache<string, RobotsRules>({
    ...CACHE,
    ttl: RULES_TTL_MS,
    ignoreFetchAbort: true,
    async fetchMethod(origin, _stale, { options }) {
      const { rules, size } = await read(`${origin}/robots.txt`);
      options.size = size || 1;
      if (rules.unreachable) options.ttl = UNREACHABLE_TTL_MS;
      return rules;
    },
  });
  return { rulesFor: (url) => cache.forceFetch(new URL(url).origin) };
}
