// The default near-duplicate method, as bytes that can be stored. It needs no dictionary and no collection statistics.
import { bandKeys, binMinima } from './fingerprint/bands.js';
import { type Sample, samplePage } from './fingerprint/sample.js';
import { type Comparison, compareSamples } from './fingerprint/verdict.js';
import type { Page } from './page-tokens.js';
import { canBeJudged } from './stand-in.js';

export type { Page };

/** The first byte of a fingerprint. It goes up whenever a page's bytes or candidate keys would change. */
export const FINGERPRINT_VERSION = 1;

/** Byte offsets. Numbers are 32-bit little-endian, and the sampled hashes run to the end. */
const AT = { version: 0, flags: 1, words: 2, headline: 6, ceiling: 10, hashes: 14 };
const FLAG = { isProse: 1, isOnHeadline: 2 };
const HASH_BYTES = Uint32Array.BYTES_PER_ELEMENT;

/** Pages with a resemblance of 0.35, about the least that duplicates have, share a key 98 times in 100. */
const BANDS = 32;
const ROWS = 2;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

function encode({ isProse, isOnHeadline, words, headline, ceiling, hashes }: Sample): Uint8Array {
  const bytes = new Uint8Array(AT.hashes + hashes.byteLength);
  const view = viewOf(bytes);
  view.setUint8(AT.version, FINGERPRINT_VERSION);
  view.setUint8(AT.flags, (isProse ? FLAG.isProse : 0) | (isOnHeadline ? FLAG.isOnHeadline : 0));
  view.setUint32(AT.words, words, true);
  view.setUint32(AT.headline, headline, true);
  view.setUint32(AT.ceiling, ceiling, true);
  for (let at = 0; at < hashes.length; at++) view.setUint32(AT.hashes + at * HASH_BYTES, hashes[at] as number, true);
  return bytes;
}

function decode(bytes: Uint8Array): Sample {
  const count = (bytes.length - AT.hashes) / HASH_BYTES;
  if (bytes[AT.version] !== FINGERPRINT_VERSION || !Number.isInteger(count) || count < 1) {
    throw new Error(`not a page fingerprint of version ${FINGERPRINT_VERSION}`);
  }
  const view = viewOf(bytes);
  const hashes = new Uint32Array(count);
  for (let at = 0; at < count; at++) hashes[at] = view.getUint32(AT.hashes + at * HASH_BYTES, true);
  return {
    hashes,
    ceiling: view.getUint32(AT.ceiling, true),
    headline: view.getUint32(AT.headline, true),
    words: view.getUint32(AT.words, true),
    isProse: (view.getUint8(AT.flags) & FLAG.isProse) !== 0,
    isOnHeadline: (view.getUint8(AT.flags) & FLAG.isOnHeadline) !== 0,
  };
}

/** At most 1,038 bytes, or nothing for a page that is too short to judge or is an error page. */
export function fingerprintPage(page: Page): Uint8Array | undefined {
  return canBeJudged(page) ? encode(samplePage(page)) : undefined;
}

/**
 * Up to 32 signed 32-bit keys. Duplicates share some, and the more they share the more alike they are. Pages of one
 * template share a few too, so compare the pages that share the most keys and leave the rest.
 */
export function candidateKeys(fingerprint: Uint8Array): number[] {
  return bandKeys(binMinima(decode(fingerprint).hashes, BANDS * ROWS), ROWS);
}

/** Symmetric, but not transitive: compare a page with the one that is kept, not with that one's copies. */
export function compareFingerprints(a: Uint8Array, b: Uint8Array): Comparison {
  return compareSamples(decode(a), decode(b));
}
