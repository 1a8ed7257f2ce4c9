// The default near-duplicate method, as bytes that can be stored. It needs no dictionary and no collection statistics.
import { bandKeys, binMinima } from './fingerprint/bands.js';
import { type Sample, samplePage } from './fingerprint/sample.js';
import { type Comparison, compareSamples } from './fingerprint/verdict.js';
import type { Page } from './page-tokens.js';
import { canBeJudged } from './stand-in.js';

export type { Page };

/** The first byte of a fingerprint. It goes up whenever a page's bytes or candidate keys would change. */
export const FINGERPRINT_VERSION = 2;

/** Byte offsets. Numbers are 32-bit little-endian. The list holds the mentions, then to the end the sampled hashes. */
const AT = {
  version: 0,
  flags: 1,
  mentions: 2,
  words: 3,
  ceiling: 7,
  body: 11,
  headline: 15,
  series: 19,
  site: 23,
  list: 27,
};
const FLAG = { isProse: 1, isOnHeadline: 2, isIdentifier: 4, isShort: 8, isSource: 16, isListing: 32 };
const HASH_BYTES = Uint32Array.BYTES_PER_ELEMENT;

/** Pages with a resemblance of 0.35, about the least that duplicates have, share a key 98 times in 100. */
const BANDS = 32;
const ROWS = 2;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

function encode({ isProse, isSource, isListing, words, ceiling, body, hashes, subject }: Sample): Uint8Array {
  const list = [...subject.mentions, ...hashes];
  const bytes = new Uint8Array(AT.list + list.length * HASH_BYTES);
  const view = viewOf(bytes);
  const flags = { isProse, isSource, isListing, ...subject };
  bytes[AT.version] = FINGERPRINT_VERSION;
  bytes[AT.flags] = (Object.keys(FLAG) as (keyof typeof FLAG)[]).reduce(
    (bits, name) => bits | (flags[name] ? FLAG[name] : 0),
    0,
  );
  bytes[AT.mentions] = subject.mentions.length;
  view.setUint32(AT.words, words, true);
  view.setUint32(AT.ceiling, ceiling, true);
  view.setUint32(AT.body, body, true);
  view.setUint32(AT.headline, subject.headline, true);
  view.setUint32(AT.series, subject.series, true);
  view.setUint32(AT.site, subject.site, true);
  for (let at = 0; at < list.length; at++) view.setUint32(AT.list + at * HASH_BYTES, list[at] as number, true);
  return bytes;
}

function decode(bytes: Uint8Array): Sample {
  const count = (bytes.length - AT.list) / HASH_BYTES;
  const mentions = bytes[AT.mentions] ?? 0;
  if (bytes[AT.version] !== FINGERPRINT_VERSION || !Number.isInteger(count) || count <= mentions) {
    throw new Error(`not a page fingerprint of version ${FINGERPRINT_VERSION}`);
  }
  const view = viewOf(bytes);
  const has = (flag: number): boolean => (view.getUint8(AT.flags) & flag) !== 0;
  const list = new Uint32Array(count);
  for (let at = 0; at < count; at++) list[at] = view.getUint32(AT.list + at * HASH_BYTES, true);
  return {
    hashes: list.subarray(mentions),
    ceiling: view.getUint32(AT.ceiling, true),
    words: view.getUint32(AT.words, true),
    isProse: has(FLAG.isProse),
    isSource: has(FLAG.isSource),
    isListing: has(FLAG.isListing),
    body: view.getUint32(AT.body, true),
    subject: {
      headline: view.getUint32(AT.headline, true),
      series: view.getUint32(AT.series, true),
      site: view.getUint32(AT.site, true),
      isOnHeadline: has(FLAG.isOnHeadline),
      isIdentifier: has(FLAG.isIdentifier),
      isShort: has(FLAG.isShort),
      mentions: list.subarray(0, mentions),
    },
  };
}

/** At most 1,179 bytes, or nothing for a page that is too short to judge or is an error page. */
export function fingerprintPage(page: Page): Uint8Array | undefined {
  const sample = canBeJudged(page) ? samplePage(page) : undefined;
  return sample?.hashes.length ? encode(sample) : undefined;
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
