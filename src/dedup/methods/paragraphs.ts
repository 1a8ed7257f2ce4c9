// Yu, Hu and Zhang: simhashes of the whole text and of each paragraph, with long words weighing more.
// The paper also weighs nouns, which would take a tagger.
import { DEFAULT_DISTANCE, type Fingerprint, hammingDistance } from '../hamming/fingerprint.js';
import { simhash } from '../hamming/simhash.js';
import { nearIndex } from './indexes/near-index.js';
import { withinBits } from './simhash.js';
import { countEach, termsOf } from './text/terms.js';
import type { PageMethod } from './types.js';

/** The paper's length of a long word. */
const LONG_WORD = 4;
/** The paper ties its λ to the text's length without saying how. */
const LAMBDA_A_TERM = 0.01;
/** Fewer make a byline or a button. */
const MIN_PARAGRAPH_TERMS = 5;
/** Bounds the work of comparing two books. */
const MAX_PARAGRAPHS = 200;
/** Not in the paper. Over a half, so that most of each page is in the other. */
const MIN_SHARED = 0.6;

interface Part extends Fingerprint {
  terms: number;
}

interface Sketch {
  whole: Part;
  parts: Part[];
}

function partOf(terms: string[]): Part {
  const lambda = LAMBDA_A_TERM * terms.length;
  const scores = [...countEach(terms)].map(
    ([term, count]) => [term, count + lambda * Number(term.length >= LONG_WORD)] as const,
  );
  return { ...simhash(scores), terms: terms.length };
}

const termsIn = (parts: Part[]): number => parts.reduce((sum, part) => sum + part.terms, 0);

function shareIn({ parts }: Sketch, other: Sketch): number {
  const shared = parts.filter((part) => other.parts.some((twin) => hammingDistance(part, twin) <= DEFAULT_DISTANCE));
  return termsIn(shared) / termsIn(parts);
}

export const paragraphs = (): PageMethod<Sketch> => ({
  sketch(page) {
    const all = page.paragraphs.map(termsOf);
    const longest = all.filter((terms) => terms.length >= MIN_PARAGRAPH_TERMS).sort((a, b) => b.length - a.length);
    return { whole: partOf(all.flat()), parts: longest.slice(0, MAX_PARAGRAPHS).map(partOf) };
  },
  match(a, b) {
    const shared = Math.min(shareIn(a, b), shareIn(b, a));
    return shared >= MIN_SHARED ? shared : withinBits(hammingDistance(a.whole, b.whole), DEFAULT_DISTANCE);
  },
  createIndex: () => nearIndex(DEFAULT_DISTANCE, ({ whole, parts }) => [whole, ...parts]),
});
