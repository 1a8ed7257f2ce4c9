import { isNumber, sizeOf } from '../../text/hashed-tokens.js';
import { type Shingles, shingleEnd } from '../../text/shingles.js';
import type { Vocabulary } from './vocabulary.js';

export interface Overlap {
  /** The weight of the text that both summaries have. */
  shared: number;
  /** 1 for two windows on one text, and less as both go their own ways before, between or after what they share. */
  agreement: number;
}

/** The weight of a summary's shared runs, and the lengths within, before, between and after them. */
interface Cover {
  weight: number;
  within: number;
  before: number;
  between: number;
  after: number;
}

/** How many tokens on each side of a number must be equal for two numbers to stand in the same place. */
const CONTEXT = 2;

/**
 * Which shingles the other summary has. A slot for each hash, marked with the number of the comparison, spares a
 * set for every pair; a marked slot is confirmed in the summary itself, as two hashes may share one.
 */
const slots = new Int32Array(1 << 14);
let comparison = 0;

function membershipTest({ hashes }: Shingles): (hash: number) => boolean {
  comparison = (comparison + 1) | 0;
  for (const hash of hashes) slots[hash % slots.length] = comparison;
  return (hash) => slots[hash % slots.length] === comparison && hashes.includes(hash);
}

function cover({ tokens, hashes }: Shingles, other: Shingles, echoes: number[], vocabulary: Vocabulary): Cover {
  const isInOther = membershipTest(other);
  const found: Cover = { weight: 0, within: 0, before: 0, between: 0, after: 0 };
  let sharedUntil = 0;
  let echoUntil = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as number;
    if (at < hashes.length && isInOther(hashes[at] as number)) {
      sharedUntil = shingleEnd(tokens, at);
      if (echoes.includes(hashes[at] as number)) echoUntil = sharedUntil;
    }
    if (at >= sharedUntil) {
      found.after += sizeOf(token);
      continue;
    }
    if (found.within === 0) found.before = found.after;
    else found.between += found.after;
    found.after = 0;
    found.within += sizeOf(token);
    if (at >= echoUntil) found.weight += vocabulary.weighInRun(token);
  }
  return found;
}

/** `echoes` are the shingles of the titles: a summary that repeats its title proves nothing more. */
export function compareSummaries(a: Shingles, b: Shingles, echoes: number[], vocabulary: Vocabulary): Overlap {
  const inA = cover(a, b, echoes, vocabulary);
  if (inA.within === 0) return { shared: 0, agreement: 0 };
  const inB = cover(b, a, echoes, vocabulary);
  const least = (part: keyof Cover): number => Math.min(inA[part], inB[part]);
  const apart = least('before') + least('between') + least('after');
  return { shared: least('weight'), agreement: least('within') / (least('within') + apart) };
}

/** Shared text counts in full from the agreement asked for, and in proportion below it. */
export const sharedText = ({ shared, agreement }: Overlap, asked: number): number =>
  shared * Math.min(1, agreement / asked);

function numbersByContext(tokens: readonly number[]): Map<string, number[]> {
  const numbers = new Map<string, number[]>();
  for (let at = 0; at < tokens.length - 1; at++) {
    const token = tokens[at] as number;
    if (!isNumber(token)) continue;
    const start = Math.max(0, at - CONTEXT);
    const context = `${tokens.slice(start, at)} ${tokens.slice(at + 1, start + 2 * CONTEXT + 1)}`;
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
