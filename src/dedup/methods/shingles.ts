// Broder's resemblance of shingle sets, estimated by MinHash and indexed by bands.
// One permutation cut into bins stands for one permutation a value, at a single hash a shingle.
import { agreement, bandKeys, binMinima } from '../fingerprint/bands.js';
import { wholeText } from '../page-tokens.js';
import { hashTokens, shingleHashes } from '../token-hashes.js';
import { KeyIndex } from './indexes/key-index.js';
import type { PageMethod } from './types.js';

const BINS = 128;
/** 32 bands of 4 find all but one in 100,000 pairs at the threshold. */
const ROWS = 4;
/** The best on CopyCat's pairs, in steps of 0.05. */
const MIN_RESEMBLANCE = 0.75;

export const shingles = (): PageMethod<Uint32Array> => ({
  sketch: (page) => binMinima(shingleHashes(hashTokens(wholeText(page))), BINS),
  match(a, b) {
    const resemblance = agreement(a, b);
    return resemblance >= MIN_RESEMBLANCE ? resemblance : undefined;
  },
  createIndex: () => new KeyIndex((minima) => bandKeys(minima, ROWS)),
});
