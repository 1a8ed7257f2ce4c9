import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bucket } from './bucket.js';
import { KeyCache } from './cache.js';
import { RepositoryPass } from './repository.js';
import { BUCKETS } from './sizes.js';
import type { Accept, SeenUrls } from './types.js';
import { keyOf } from './url-key.js';

/** What DRUM and VEUNIQ share: a cache, then buckets, then a merge of each sorted bucket with a sorted file. */
export abstract class BatchedSeenUrls implements SeenUrls {
  waiting = 0;
  full = false;
  readonly #dir: string;
  readonly #buckets: Bucket[];
  readonly #cache = new KeyCache();

  constructor(dir: string) {
    mkdirSync(dir, { recursive: true });
    this.#dir = dir;
    this.#buckets = Array.from({ length: BUCKETS }, (_, index) => new Bucket(join(dir, `bucket-${index}`)));
  }

  protected abstract bucketOf(url: string, key: number): number;

  /** The name of the file that a bucket is merged with. Buckets that share one hold ascending ranges of keys. */
  protected abstract repositoryOf(bucket: number): string;

  add(urls: string[], noteOf: (index: number) => string): number[] {
    const keys = urls.map(keyOf);
    const missed = this.#cache.add(keys);
    for (const index of missed) {
      const key = keys[index] as number;
      const bucket = this.#buckets[this.bucketOf(urls[index] as string, key)] as Bucket;
      bucket.add(key, noteOf(index));
      this.full ||= bucket.full;
    }
    this.waiting += missed.length;
    return missed;
  }

  async drain(accept: Accept): Promise<void> {
    const passes: RepositoryPass[] = [];
    await accept(this.#mergeBuckets(passes));
    for (const pass of passes) pass.commit();
    this.waiting = 0;
    this.full = false;
  }

  *#mergeBuckets(passes: RepositoryPass[]): Generator<string[]> {
    for (const [name, buckets] of this.#waitingByRepository()) {
      const pass = new RepositoryPass(join(this.#dir, name));
      for (const bucket of buckets) yield* bucket.mergeInto(pass);
      pass.finish();
      passes.push(pass);
    }
  }

  #waitingByRepository(): Map<string, Bucket[]> {
    const groups = new Map<string, Bucket[]>();
    for (const [index, bucket] of this.#buckets.entries()) {
      if (bucket.count === 0) continue;
      const name = this.repositoryOf(index);
      groups.set(name, [...(groups.get(name) ?? []), bucket]);
    }
    return groups;
  }
}
