import { concepts } from './concepts.js';
import { fusion } from './fusion.js';
import { imatch } from './imatch.js';
import { keywords } from './keywords.js';
import { paragraphs } from './paragraphs.js';
import { passages } from './passages.js';
import { sentences } from './sentences.js';
import { shingles } from './shingles.js';
import { simhash } from './simhash.js';
import { structure } from './structure.js';
import type { MethodFactory } from './types.js';

/** A method named here is taken up by the command, the comparison and the contract suite. */
export const METHODS = {
  passages,
  simhash,
  fusion,
  paragraphs,
  imatch,
  structure,
  keywords,
  sentences,
  concepts,
  shingles,
} satisfies Record<string, MethodFactory>;

export type MethodName = keyof typeof METHODS;

/** It wins the comparison in docs/dedup.md. */
export const DEFAULT_METHOD: MethodName = 'passages';
