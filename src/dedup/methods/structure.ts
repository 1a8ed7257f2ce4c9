// Xiong, Ya and Zhang (2013): the first and last token of each clause, in a Bloom filter for each level of the text.
// Unlike the paper, filters are compared with filters, so no codes are kept, and a level counts by its size.
import { hash32 } from '../../text/hash.js';
import { characterTokens } from '../../text/tokens.js';
import { bandKeys, binMinima } from '../fingerprint/bands.js';
import { KeyIndex } from './indexes/key-index.js';
import { type BloomFilter, bloomFilter, sharedItems } from './text/bloom.js';
import { BODY_RANK, rankOf } from './text/outline.js';
import type { PageMethod } from './types.js';

const CLAUSE_END = /[,.;!?](?!\w)|[，。；！？]/;
/** With fewer clauses, as in text without punctuation, a match would be chance. */
const MIN_CODES = 4;
/** The paper's 0.92 and 0.9 lose most reprints that have another header or ending. */
const MIN_LEVEL_SIMILARITY = 0.7;
const MIN_SIMILAR_SHARE = 0.7;
/** The paper tries every stored filter. 16 bands of 2 find 99 in 100 pairs at the threshold. */
const BINS = 32;
const ROWS = 2;

interface Sketch {
  levels: BloomFilter[];
  keys: Int32Array;
}

function featureCodes(paragraph: string): number[] {
  const clauses = paragraph.split(CLAUSE_END).map(characterTokens);
  return clauses.filter((tokens) => tokens.length > 0).map((tokens) => hash32(`${tokens[0]} ${tokens.at(-1)}`));
}

export const structure = (): PageMethod<Sketch> => ({
  sketch({ paragraphs }) {
    const levels = Array.from({ length: BODY_RANK + 1 }, () => new Set<number>());
    for (const paragraph of paragraphs) {
      const level = levels[rankOf(paragraph)];
      for (const code of featureCodes(paragraph)) level?.add(code);
    }
    const codes = Uint32Array.from(levels.flatMap((level) => [...level]));
    if (codes.length < MIN_CODES) return undefined;
    return { levels: levels.map(bloomFilter), keys: Int32Array.from(bandKeys(binMinima(codes, BINS), ROWS)) };
  },
  match(a, b) {
    const codes = { all: 0, inSimilarLevels: 0, shared: 0 };
    for (const [rank, level] of a.levels.entries()) {
      const twin = b.levels[rank] as BloomFilter;
      const both = level.count + twin.count;
      const shared = 2 * sharedItems(level, twin);
      codes.all += both;
      codes.shared += shared;
      if (shared >= MIN_LEVEL_SIMILARITY * both) codes.inSimilarLevels += both;
    }
    return codes.inSimilarLevels >= MIN_SIMILAR_SHARE * codes.all ? codes.shared / codes.all : undefined;
  },
  createIndex: () => new KeyIndex(({ keys }) => keys),
});
