// The default: the stored fingerprint of ../fingerprint.ts, which looks for passages that only one page has.
import { candidateKeys, compareFingerprints, fingerprintPage } from '../fingerprint.js';
import { KeyIndex } from './indexes/key-index.js';
import type { PageMethod } from './types.js';

export const passages = (): PageMethod<Uint8Array> => ({
  sketch: fingerprintPage,
  match(a, b) {
    const { duplicate, similarity } = compareFingerprints(a, b);
    return duplicate ? similarity : undefined;
  },
  createIndex: () => new KeyIndex(candidateKeys),
});
passages.needsNoSample = true;
