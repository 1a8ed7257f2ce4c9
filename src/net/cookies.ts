import type { CookieJar } from 'tough-cookie';
import type { NetRequest, NetResponse } from './types.js';

/** What RFC 6265 asks a client to hold for one site. A site that sets ever new names must not fill the memory. */
const MAX_COOKIES = 50;

/** The request's own cookies, and those of its jar that have other names. */
export function cookieHeader({ url, cookies = {}, jar }: NetRequest): string {
  const own = Object.entries(cookies).map(([name, value]) => `${name}=${value}`);
  const stored = (jar?.getCookiesSync(url) ?? []).filter(({ key }) => !Object.hasOwn(cookies, key));
  return [...own, ...stored.map((entry) => entry.cookieString())].join('; ');
}

export function keepCookies(jar: CookieJar | undefined, { url, headers }: NetResponse): void {
  const cookies = headers['set-cookie'];
  if (!jar || !cookies) return;
  if ((jar.serializeSync()?.cookies.length ?? 0) >= MAX_COOKIES) jar.removeAllCookiesSync();
  for (const cookie of cookies) jar.setCookieSync(cookie, url, { ignoreError: true });
}
