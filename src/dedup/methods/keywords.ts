// Yu and Xiong (2011): pages whose top keywords have one digest, and whose keyword vectors point the same way.
import { hash32 } from '../../text/hash.js';
import { KeyIndex } from './indexes/key-index.js';
import { rarityIn, weighTerms } from './text/rarity.js';
import { heaviest } from './text/terms.js';
import { cosine, type Vector, vectorOf } from './text/vector.js';
import type { MethodContext, PageMethod } from './types.js';

/** The paper's N and 1 - δ. */
const DIGEST_KEYWORDS = 5;
const MIN_COSINE = 0.9;
/** The paper's vector has the same five, which articles on one event share. */
const VECTOR_KEYWORDS = 30;

interface Sketch {
  digest: number;
  vector: Vector;
}

export function keywords({ sample }: MethodContext): PageMethod<Sketch> {
  const rarity = rarityIn(sample);
  return {
    sketch(page) {
      const top = heaviest(weighTerms(page, rarity), VECTOR_KEYWORDS);
      if (top.length < DIGEST_KEYWORDS) return undefined;
      const leading = top.slice(0, DIGEST_KEYWORDS).map(([term]) => term);
      return { digest: hash32(leading.sort().join(' ')), vector: vectorOf(top) };
    },
    match(a, b) {
      const similarity = a.digest === b.digest ? cosine(a.vector, b.vector) : 0;
      return similarity >= MIN_COSINE ? similarity : undefined;
    },
    createIndex: () => new KeyIndex(({ digest }) => [digest]),
  };
}
