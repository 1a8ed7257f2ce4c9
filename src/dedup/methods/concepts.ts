// Cao, Niu, Zhao and Peng (2011): pages with the same key concepts, which recur at the same distances.
// A concept is a word in one sense here, not a phrase.
import { hash32 } from '../../text/hash.js';
import { wholeText } from '../page-tokens.js';
import { KeyIndex } from './indexes/key-index.js';
import { rankHubs } from './text/concept-graph.js';
import { termsOf } from './text/terms.js';
import { thesaurus } from './text/thesaurus.js';
import type { MethodContext, PageMethod } from './types.js';

/** The paper's values. */
const KEY_CONCEPTS = 20;
const MIN_COSINE = 0.9;
/** Fitted, as the paper gives none: the mean spread of the shifts between two pages, over the shorter one's length. */
const MAX_SPREAD = 0.04;
/** With fewer key concepts, as in a note that repeats nothing, a match would be chance. */
const MIN_CONCEPTS = 5;

interface Sketch {
  /** For each hub's hash, from the weightiest down, where it occurs among the page's terms. */
  positions: Map<number, number[]>;
  length: number;
}

const keyConceptsOf = ({ positions }: Sketch): number[] => [...positions.keys()].slice(0, KEY_CONCEPTS);

/** Over the key concepts of both pages. One that an edit has moved to 21st place on the other still counts there. */
function cosineOfCounts(a: Sketch, b: Sketch): number {
  const either = [...new Set([...keyConceptsOf(a), ...keyConceptsOf(b)])];
  const countsIn = ({ positions }: Sketch) => either.map((concept) => positions.get(concept)?.length ?? 0);
  const [inA, inB] = [countsIn(a), countsIn(b)];
  const dot = (some: number[], others: number[]) =>
    some.reduce((sum, one, at) => sum + one * (others[at] as number), 0);
  return dot(inA, inB) / Math.sqrt(dot(inA, inA) * dot(inB, inB));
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
      const found = new Map(rankHubs(sequence).map((concept) => [concept, [] as number[]]));
      if (found.size < MIN_CONCEPTS) return undefined;
      for (const [at, concept] of sequence.entries()) found.get(concept)?.push(at);
      return {
        positions: new Map([...found].map(([concept, positions]) => [hash32(concept), positions])),
        length: sequence.length,
      };
    },
    match(a, b) {
      const similarity = cosineOfCounts(a, b);
      return similarity >= MIN_COSINE && meanSpread(a, b) <= MAX_SPREAD ? similarity : undefined;
    },
    createIndex: () => new KeyIndex(keyConceptsOf),
  };
}
