import { sizeOf } from '../../text/hashed-tokens.js';
import { type Shingles, shingleEnd } from '../../text/shingles.js';
import { HashSet } from './hash-set.js';
import type { Vocabulary } from './vocabulary.js';

export interface SharedText {
  /** The weight of the text that both summaries have. */
  shared: number;
  /** 1 for two excerpts of one text (`A B C`, `B C D`); less where both have other words in one place (`A B`, `X B`). */
  agreement: number;
  /** The shared text is one unbroken run in both. */
  isVerbatim: boolean;
}

/** The weight of a summary's shared runs, and the lengths within, before, between and after them. */
interface Cover {
  weight: number;
  within: number;
  before: number;
  between: number;
  after: number;
}

const inOther = new HashSet();
const inTitles = new HashSet();
const isInOther = (hash: number): boolean => inOther.has(hash);
const NOTHING: SharedText = { shared: 0, agreement: 0, isVerbatim: false };

function cover({ tokens, hashes }: Shingles, vocabulary: Vocabulary): Cover {
  const found: Cover = { weight: 0, within: 0, before: 0, between: 0, after: 0 };
  let sharedUntil = 0;
  let echoUntil = 0;
  let wasShared = false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as number;
    const isShared = at < hashes.length && inOther.has(hashes[at] as number);
    // Only the last shingle of a run reaches past the run.
    if (wasShared && !isShared) sharedUntil = shingleEnd(tokens, at - 1);
    wasShared = isShared;
    if (!isShared && at >= sharedUntil) {
      found.after += sizeOf(token);
      continue;
    }
    if (isShared && inTitles.has(hashes[at] as number)) echoUntil = shingleEnd(tokens, at);
    if (found.within === 0) found.before = found.after;
    else found.between += found.after;
    found.after = 0;
    found.within += sizeOf(token);
    if (at >= echoUntil) found.weight += vocabulary.weighInRun(token);
  }
  return found;
}

/** `echoes` are the shingles of the titles: a summary that repeats its title proves nothing more. */
export function compareSummaries(a: Shingles, b: Shingles, echoes: () => number[], vocabulary: Vocabulary): SharedText {
  inOther.fill(b.hashes);
  if (!a.hashes.some(isInOther)) return NOTHING;
  inTitles.fill(echoes());
  const inA = cover(a, vocabulary);
  inOther.fill(a.hashes);
  const inB = a === b ? inA : cover(b, vocabulary);
  const apart = Math.min(inA.before, inB.before) + Math.min(inA.between, inB.between) + Math.min(inA.after, inB.after);
  const within = Math.min(inA.within, inB.within);
  return {
    shared: Math.min(inA.weight, inB.weight),
    agreement: within / (within + apart),
    isVerbatim: inA.between + inB.between === 0,
  };
}

/** Shared text counts in full from the agreement asked for, and in proportion below it. */
export const sharedText = ({ shared, agreement }: SharedText, asked: number): number =>
  shared * Math.min(1, agreement / asked);
