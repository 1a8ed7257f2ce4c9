import { domainOf, hostOf } from '../links/url.js';
import type { StateFile } from '../state/file.js';

/** IRLbot gave an unknown domain 10 pages a round, and its best 10,000. */
const BASE_BUDGET = 10;
const MAX_BUDGET = 10_000;

/**
 * IRLbot's STAR: a domain's budget grows with the number of other domains that link to it. Pages and subdomains cost
 * a link farm nothing, so they count for nothing; domains have to be paid for.
 */
export class Star {
  readonly #file: StateFile;

  constructor(file: StateFile) {
    this.#file = file;
  }

  noteLinks(from: string, links: string[]): void {
    const hosts = new Set(links.map(hostOf));
    hosts.delete(hostOf(from));
    const source = domainOf(hostOf(from));
    for (const domain of new Set([...hosts].map(domainOf))) {
      if (domain !== source) this.#file.run('INSERT OR IGNORE INTO in_links VALUES (?, ?)', domain, source);
    }
  }

  /** Pages a round. Every domain was reached by one link, or was named, so the first in-link earns nothing more. */
  budgetOf(domain: string): number {
    const row = this.#file.get<{ count: number }>('SELECT count(*) AS count FROM in_links WHERE domain = ?', domain);
    return Math.min(BASE_BUDGET * (row?.count || 1), MAX_BUDGET);
  }
}
