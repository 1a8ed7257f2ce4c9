import { createRequire } from 'node:module';
import type { CookieJar } from 'tough-cookie';
import type { NetRequest, NetResponse } from './types.js';

/** What RFC 6265 asks a client to hold for one site. A site that sets ever new names must not fill the memory. */
const MAX_COOKIES = 50;

const require = createRequire(import.meta.url);

/** Parses cookies only when a further request needs them, which in most searches none does. */
export class Jar {
  #unread: { url: string; cookies: string[] }[] = [];
  #jar: CookieJar | undefined;

  keep({ url, headers }: NetResponse): void {
    const cookies = headers['set-cookie'];
    if (cookies) this.#unread.push({ url, cookies });
  }

  cookiesFor(address: string): { key: string; cookieString(): string }[] {
    for (const { url, cookies } of this.#unread.splice(0)) {
      this.#jar ??= new (require('tough-cookie') as typeof import('tough-cookie')).CookieJar();
      if ((this.#jar.serializeSync()?.cookies.length ?? 0) >= MAX_COOKIES) this.#jar.removeAllCookiesSync();
      for (const cookie of cookies) this.#jar.setCookieSync(cookie, url, { ignoreError: true });
    }
    return this.#jar?.getCookiesSync(address) ?? [];
  }
}

/** The request's own cookies, and those of its jar that have other names. */
export function cookieHeader({ url, cookies = {}, jar }: NetRequest): string {
  const own = Object.entries(cookies).map(([name, value]) => `${name}=${value}`);
  const stored = (jar?.cookiesFor(url) ?? []).filter(({ key }) => !Object.hasOwn(cookies, key));
  return [...own, ...stored.map((entry) => entry.cookieString())].join('; ');
}
