import { BatchedSeenUrls } from './batched.js';
import { BUCKETS } from './sizes.js';
import { rangeOf } from './url-key.js';

/**
 * IRLbot's DRUM (Lee et al., 2009). Buckets are ranges of keys, so they fill evenly whatever is crawled, and all of
 * them are checked in one pass through one repository. Every drain pays for that whole pass.
 */
export class Drum extends BatchedSeenUrls {
  protected bucketOf(_url: string, key: number): number {
    return rangeOf(key, BUCKETS);
  }

  protected repositoryOf(): string {
    return 'drum';
  }
}
