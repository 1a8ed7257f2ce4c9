import type { CrawlOptions, Task } from '../types.js';
import { matchesAnyOf } from './patterns.js';
import { isEndless } from './traps.js';
import { domainOf, hostOf, siteOf } from './url.js';

/** Endings that are never a page. Others, such as the `.js` of a page on Node.js, are told by their content type. */
const NOT_A_PAGE =
  /^[^?]*\.(png|jpe?g|gif|webp|avif|svg|ico|mp[34]|webm|mov|wav|epub|docx?|xlsx?|pptx?|zip|t?gz|bz2|xz|7z|rar|iso|dmg|exe|msi|deb|rpm|apk|whl|woff2?|ttf)$/i;

type ScopeOptions = Pick<CrawlOptions, 'startUrls' | 'scope' | 'include' | 'exclude' | 'maxDepth'>;

/** Which URLs belong to the crawl. */
export class Scope {
  readonly #options: ScopeOptions;
  readonly #sites: Set<string>;
  readonly #domains: Set<string>;
  readonly #included: (url: string) => boolean;
  readonly #excluded: (url: string) => boolean;

  constructor(options: ScopeOptions) {
    const hosts = options.startUrls.map(hostOf);
    this.#options = options;
    this.#sites = new Set(hosts.map(siteOf));
    this.#domains = new Set(hosts.map(domainOf));
    this.#included = options.include.length > 0 ? matchesAnyOf(options.include) : () => true;
    this.#excluded = matchesAnyOf(options.exclude);
  }

  /**
   * Takes in the site that a start URL redirects to, and says whether it may be crawled. A move to `docs.` of the
   * same domain is what the operator meant; a move to another domain is as likely a sign-in page.
   */
  adopt(url: string): boolean {
    const host = hostOf(url);
    if (this.#domains.has(domainOf(host))) this.#sites.add(siteOf(host));
    return this.#covers(host);
  }

  excludes({ url, depth }: Task): boolean {
    return depth > 0 && this.#excluded(url);
  }

  admits(task: Task): boolean {
    const { url, depth } = task;
    if (!this.#covers(hostOf(url))) return false;
    if (depth === 0) return true;
    if (depth > (this.#options.maxDepth ?? depth) || this.excludes(task)) return false;
    return task.sitemap !== undefined || (this.#included(url) && !NOT_A_PAGE.test(url) && !isEndless(task));
  }

  #covers(host: string): boolean {
    const { scope } = this.#options;
    if (scope === 'any' || this.#sites.has(siteOf(host))) return true;
    return scope === 'domain' && this.#domains.has(domainOf(host));
  }
}
