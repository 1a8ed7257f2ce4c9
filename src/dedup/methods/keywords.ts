// Yu and Xiong (2011): digests of a page's top keywords find candidates, and the keyword vectors' cosine decides.
// Main-text extraction stands for the paper's purification, and a 32-bit hash for MD5.
import { hash32 } from '../../text/hash.js';
import { wholeText } from '../page-tokens.js';
import { KeyIndex } from './indexes/key-index.js';
import { rarityIn } from './text/rarity.js';
import { countEach, heaviest, termsOf } from './text/terms.js';
import { cosine, type Vector, vectorOf } from './text/vector.js';
import type { MethodContext, PageMethod } from './types.js';

/** The paper's N. */
const DIGEST_KEYWORDS = 5;
/** Fitted. The paper's vector has the same five, which articles on one event share, and its cosine is 0.9. */
const VECTOR_KEYWORDS = 60;
const MIN_COSINE = 0.85;

interface Sketch {
  digests: number[];
  vector: Vector;
}

/**
 * One for each pair. The paper has one digest of all five, but adds the cosine for the copies that this misses when
 * the fifth and sixth keyword change places (section 3.3), so those must be candidates too.
 */
const digestsOf = (keywords: string[]): number[] =>
  keywords.toSorted().flatMap((one, at, sorted) => sorted.slice(0, at).map((other) => hash32(`${other} ${one}`)));

export function keywords({ sample }: MethodContext): PageMethod<Sketch> {
  const rarity = rarityIn(sample);
  // By raw counts, the few names that an event or a site repeats would decide the cosine.
  const weigh = ([term, count]: [string, number]): [string, number] => [term, (1 + Math.log(count)) * rarity(term)];
  return {
    sketch(page) {
      const top = heaviest([...countEach(termsOf(wholeText(page)))].map(weigh), VECTOR_KEYWORDS);
      if (top.length < DIGEST_KEYWORDS) return undefined;
      return { digests: digestsOf(top.slice(0, DIGEST_KEYWORDS).map(([term]) => term)), vector: vectorOf(top) };
    },
    match(a, b) {
      const similarity = cosine(a.vector, b.vector);
      return similarity >= MIN_COSINE ? similarity : undefined;
    },
    createIndex: () => new KeyIndex(({ digests }) => digests),
  };
}
