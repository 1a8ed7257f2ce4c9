import { BatchedSeenUrls } from './batched.js';
import { BUCKETS } from './sizes.js';
import { keyOf, rangeOf } from './url-key.js';

/**
 * VEUNIQ (Henrique et al., 2011). Each server belongs to one of many repositories. Most links stay on their server,
 * so a drain cycles through the few repositories that have URLs waiting and leaves the rest unread. That makes it the
 * crawler's choice over DRUM, since a polite crawl drains only a few pages' links at a time.
 */
export class Veuniq extends BatchedSeenUrls {
  #last = { server: '', bucket: 0 };

  protected bucketOf(url: string): number {
    const server = url.slice(0, url.indexOf('/', 'https://'.length));
    if (server !== this.#last.server) this.#last = { server, bucket: rangeOf(keyOf(server), BUCKETS) };
    return this.#last.bucket;
  }

  protected repositoryOf(bucket: number): string {
    return `veuniq-${bucket}`;
  }
}
