import { BatchedSeenUrls } from './batched.js';
import { BUCKETS } from './sizes.js';
import { keyOf, rangeOf } from './url-key.js';

/**
 * VEUNIQ (Henrique et al., 2011). Each server belongs to one of many repositories. Most links stay on their server,
 * so a drain cycles through the few repositories that have URLs waiting and leaves the rest unread.
 */
export class Veuniq extends BatchedSeenUrls {
  protected bucketOf(url: string): number {
    return rangeOf(keyOf(url, url.indexOf('/', 'https://'.length)), BUCKETS);
  }

  protected repositoryOf(bucket: number): string {
    return `veuniq-${bucket}`;
  }
}
