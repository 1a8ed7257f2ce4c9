import { mix32 } from '../../../text/hash.js';
import { countBits } from '../../hamming/fingerprint.js';

/** About one false positive in 70, and still sparse when folded onto a filter of half the size. */
const BITS_AN_ITEM = 16;
const HASHES = 2;

export interface BloomFilter {
  count: number;
  /** A power of two long, so that a larger filter folds onto a smaller one. */
  words: Uint32Array;
}

export function bloomFilter(items: ReadonlySet<number>): BloomFilter {
  const words = new Uint32Array(2 ** Math.ceil(Math.log2(Math.max(1, (items.size * BITS_AN_ITEM) / 32))));
  for (const item of items) {
    for (let round = 0; round < HASHES; round++) {
      const bit = mix32(item + round) % (32 * words.length);
      words[bit >> 5] = (words[bit >> 5] as number) | (1 << bit);
    }
  }
  return { count: items.size, words };
}

/** How many items the union of some filters holds, estimated from its set bits at `length` words. */
function estimateItems(filters: BloomFilter[], length: number): number {
  const union = new Uint32Array(length);
  for (const { words } of filters) {
    for (const [at, word] of words.entries()) union[at % length] = (union[at % length] as number) | word;
  }
  const bits = 32 * length;
  const set = union.reduce((sum, word) => sum + countBits(word), 0);
  return (-bits / HASHES) * Math.log(1 - Math.min(set, bits - 1) / bits);
}

/** An estimate of the number of items that are in both filters. */
export function sharedItems(a: BloomFilter, b: BloomFilter): number {
  const length = Math.min(a.words.length, b.words.length);
  const apart = estimateItems([a], length) + estimateItems([b], length);
  const share = apart === 0 ? 0 : 1 - estimateItems([a, b], length) / apart;
  return Math.max(0, Math.min(a.count, b.count, share * (a.count + b.count)));
}
