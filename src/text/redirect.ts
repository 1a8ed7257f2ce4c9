/** A click tracker: the address that it lives at, and where in that address it keeps its target. */
interface Tracker {
  host: RegExp;
  path: RegExp;
  target(url: URL): string | undefined;
}

/** Stands in for the host of a relative link, which can only have come from the page of the tracker's own site. */
const OWN_SITE = 'own-site.invalid';
/** Only an address with one of these marks can hold a target. Most have none, and are spared the URL parser. */
const MAY_HOLD_TARGET = /=http|=a1|\/\*[*-]http/i;
const IS_WEB_ADDRESS = /^https?:\/\/[^\s/?#]/i;

function decodeOnce(text: string | undefined): string | undefined {
  try {
    return text && decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Unlike `URLSearchParams`, this keeps a `+`, which trackers leave as it stood in the target. */
function parameter(...names: string[]): Tracker['target'] {
  const pattern = new RegExp(`[?&](?:amp;)?(?:${names.join('|')})=(http[^&]*)`, 'i');
  return (url) => decodeOnce(pattern.exec(url.search)?.[1]);
}

function bingTarget(url: URL): string | undefined {
  const encoded = decodeOnce(/[?&](?:amp;)?u=a1([^&]+)/.exec(url.search)?.[1]);
  return encoded && Buffer.from(encoded, 'base64url').toString();
}

function yahooTarget(url: URL): string | undefined {
  const [, segment, tail] = /\/RU=([^/]+)|\/\*[*-](http.+)/.exec(url.pathname) ?? [];
  return decodeOnce(segment ?? tail);
}

const TRACKERS: readonly Tracker[] = [
  { host: /(^|\.)bing\.com$/, path: /^\/ck\/a$/, target: bingTarget },
  { host: /(^|\.)bing\.com$/, path: /^\/news\/apiclick\.aspx$/, target: parameter('url') },
  { host: /(^|\.)duckduckgo\.com$/, path: /^\/l\/?$/, target: parameter('uddg') },
  { host: /(^|\.)(search|rds|rd)\.yahoo\.(com|co\.jp)$/, path: /^\//, target: yahooTarget },
  { host: /^(www\.)?google\.(com?\.)?[a-z]{2,3}$/, path: /^\/url$/, target: parameter('q', 'url') },
  { host: /^(www\.)?so\.com$/, path: /^\/link$/, target: parameter('url') },
  { host: /^m\.so\.com$/, path: /^\/jump$/, target: parameter('u') },
  { host: /^(www\.|m\.)?youtube\.com$/, path: /^\/redirect$/, target: parameter('q') },
  { host: /^lm?\.facebook\.com$/, path: /^\/l\.php$/, target: parameter('u') },
  { host: /^out\.reddit\.com$/, path: /^\//, target: parameter('url') },
  { host: /^link\.(zhihu\.com|juejin\.cn|csdn\.net)$/, path: /^\/$/, target: parameter('target') },
];
/** The trackers that their sites link to without a host. */
const RELATIVE_PATH = /^\/(url|ck\/a|l\/?)$/;

function trackersAt({ hostname, pathname }: URL): Tracker[] {
  if (hostname !== OWN_SITE) return TRACKERS.filter(({ host, path }) => host.test(hostname) && path.test(pathname));
  return RELATIVE_PATH.test(pathname) ? TRACKERS.filter(({ path }) => path.test(pathname)) : [];
}

/**
 * The target of a known click tracker, decoded exactly once and found with no request.
 * Any other address, and a tracker whose target is not an http or https address, is returned untouched.
 */
export function unwrapRedirect(url: string): string {
  if (!MAY_HOLD_TARGET.test(url)) return url;
  const parsed = URL.parse(url, `https://${OWN_SITE}`);
  if (!parsed) return url;
  const targets = trackersAt(parsed).map((tracker) => tracker.target(parsed));
  return targets.find((target) => target && IS_WEB_ADDRESS.test(target)) ?? url;
}
