// Cao, Niu, Zhao and Peng (2011): pages with the same key concepts, which recur at the same distances.
import { hash32 } from '../../text/hash.js';
import { wholeText } from '../page-tokens.js';
import { KeyIndex } from './indexes/key-index.js';
import { keyConcepts } from './text/concept-graph.js';
import { termsOf } from './text/terms.js';
import { thesaurus } from './text/thesaurus.js';
import { cosine, hashesOf, type Vector, vectorOf } from './text/vector.js';
import type { MethodContext, PageMethod } from './types.js';

/** The paper's values. */
const KEY_CONCEPTS = 20;
const MIN_COSINE = 0.9;
/** The paper gives none: the mean spread of the shifts between two pages, as a share of the shorter one's length. */
const MAX_SPREAD = 0.05;
/** With fewer key concepts, as in a note that repeats nothing, a match would be chance. */
const MIN_CONCEPTS = 5;

interface Sketch {
  vector: Vector;
  /** For each key concept's hash, where it occurs among the page's terms. */
  positions: Map<number, number[]>;
  length: number;
}

/** The standard deviation of the shifts between the first occurrences, the second ones, and so on. */
function spread(a: number[], b: number[]): number {
  const shifts = a.slice(0, b.length).map((position, at) => position - (b[at] as number));
  const mean = shifts.reduce((sum, shift) => sum + shift, 0) / shifts.length;
  return Math.sqrt(shifts.reduce((sum, shift) => sum + (shift - mean) ** 2, 0) / shifts.length);
}

function meanSpread(a: Sketch, b: Sketch): number {
  const spreads = [...a.positions].flatMap(([concept, positions]) => {
    const others = b.positions.get(concept);
    return others ? [spread(positions, others)] : [];
  });
  return spreads.reduce((sum, one) => sum + one, 0) / spreads.length / Math.min(a.length, b.length);
}

export function concepts(context: MethodContext): PageMethod<Sketch> {
  const conceptOf = thesaurus(context);
  return {
    sketch(page) {
      const sequence = termsOf(wholeText(page)).map(conceptOf);
      const found = new Map(keyConcepts(sequence, KEY_CONCEPTS).map((concept) => [concept, [] as number[]]));
      if (found.size < MIN_CONCEPTS) return undefined;
      for (const [at, concept] of sequence.entries()) found.get(concept)?.push(at);
      return {
        vector: vectorOf([...found].map(([concept, positions]) => [concept, positions.length])),
        positions: new Map([...found].map(([concept, positions]) => [hash32(concept), positions])),
        length: sequence.length,
      };
    },
    match(a, b) {
      const similarity = cosine(a.vector, b.vector);
      return similarity >= MIN_COSINE && meanSpread(a, b) <= MAX_SPREAD ? similarity : undefined;
    },
    createIndex: () => new KeyIndex(({ vector }) => hashesOf(vector)),
  };
}
