import { type Shingles, sizeOf } from '../../text/shingles.js';
import type { Vocabulary } from './vocabulary.js';

export interface Overlap {
  /** The weight of the text that both summaries have. */
  shared: number;
  /** 1 for two windows on one text, and less as both go on in their own ways before, between or after what they share. */
  agreement: number;
}

interface Cover {
  weight: number;
  /** Sizes: of the shared runs, and of the text before, between and after them. */
  within: number;
  before: number;
  between: number;
  after: number;
}

function cover({ tokens, hashes, ends }: Shingles, others: Set<number>, echoes: Set<number>, words: Vocabulary): Cover {
  const found: Cover = { weight: 0, within: 0, before: 0, between: 0, after: 0 };
  let sharedUntil = 0;
  let echoUntil = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as string;
    const hash = hashes[at];
    if (hash !== undefined && others.has(hash)) {
      sharedUntil = ends[at] as number;
      if (echoes.has(hash)) echoUntil = sharedUntil;
    }
    if (at >= sharedUntil) {
      found.after += sizeOf(token);
      continue;
    }
    found[found.within === 0 ? 'before' : 'between'] += found.after;
    found.after = 0;
    found.within += sizeOf(token);
    if (at >= echoUntil) found.weight += words.weighInRun(token);
  }
  return found;
}

/** `echoes` are the shingles of the titles: a summary that repeats its title proves nothing more. */
export function compareSummaries(a: Shingles, b: Shingles, echoes: Set<number>, vocabulary: Vocabulary): Overlap {
  const inA = cover(a, new Set(b.hashes), echoes, vocabulary);
  if (inA.within === 0) return { shared: 0, agreement: 0 };
  const inB = cover(b, new Set(a.hashes), echoes, vocabulary);
  const least = (part: keyof Cover): number => Math.min(inA[part], inB[part]);
  const apart = least('before') + least('between') + least('after');
  return { shared: least('weight'), agreement: least('within') / (least('within') + apart) };
}

/** How many tokens on each side of a number must be equal for two numbers to stand in the same place. */
const CONTEXT = 2;

function numbersByContext(tokens: readonly string[]): Map<string, string[]> {
  const numbers = new Map<string, string[]>();
  for (let at = 0; at < tokens.length - 1; at++) {
    const token = tokens[at] as string;
    if (token.charAt(0) > '9') continue;
    const start = Math.max(0, at - CONTEXT);
    const context = [...tokens.slice(start, at), '#', ...tokens.slice(at + 1, start + 2 * CONTEXT + 1)].join(' ');
    numbers.set(context, [...(numbers.get(context) ?? []), token]);
  }
  return numbers;
}

/** The same sentence with another figure in it: a template, filled for another year, model or town. */
export function figuresDiffer(a: Shingles, b: Shingles): boolean {
  const inB = numbersByContext(b.tokens);
  for (const [context, numbers] of numbersByContext(a.tokens)) {
    if (inB.get(context)?.every((number) => !numbers.includes(number))) return true;
  }
  return false;
}
