import { type Sample, startsWithNumber } from './sample.js';

/** How one page's text divides when it is laid beside another's. Lengths are estimates, in words. */
export interface Side {
  words: number;
  /** In passages that the other page lacks. Changed words here and there do not count. */
  own: number;
  /** The part of `own` that has shared text both before and after it. */
  ownInside: number;
  /** Numbers in shared passages that the other page does not have there. */
  changedNumbers: number;
}

export interface Overlap {
  /** Shared shingles among those of either page: Broder's resemblance. */
  resemblance: number;
  /** Shared shingles among those of the shorter page. */
  containment: number;
  sharedNumbers: number;
  shorter: Side;
  longer: Side;
}

/** A short sentence. A changed word breaks three shingles, so a few of them side by side stay below it. */
const MIN_PASSAGE_WORDS = 12;
/** In a thin sample of a long page, fewer misses in a row come about by chance. */
const MIN_PASSAGE_SAMPLES = 4;

function layBeside(hashes: Uint32Array, other: ReadonlySet<number>, words: number): Side {
  const side = { words, own: 0, ownInside: 0, changedNumbers: 0 };
  const wordsASample = words / hashes.length;
  const minPassage = Math.max(MIN_PASSAGE_SAMPLES, MIN_PASSAGE_WORDS / wordsASample);
  let start = 0;
  for (let end = 0; end <= hashes.length; end++) {
    if (end < hashes.length && !other.has(hashes[end] as number)) continue;
    if (end - start >= minPassage) {
      const length = (end - start) * wordsASample;
      side.own += length;
      if (start >= minPassage && hashes.length - end >= minPassage) side.ownInside += length;
    } else if (end > start) {
      side.changedNumbers += hashes.subarray(start, end).filter(startsWithNumber).length;
    }
    start = end + 1;
  }
  return side;
}

/** Ties are settled by content, so that the order of the arguments cannot matter. */
const byLength = (a: Sample, b: Sample): number => a.words - b.words || Buffer.compare(bytesOf(a), bytesOf(b));
const bytesOf = ({ hashes }: Sample): Uint8Array => new Uint8Array(hashes.buffer, hashes.byteOffset, hashes.byteLength);

export function measureOverlap(a: Sample, b: Sample): Overlap {
  const [shorter, longer] = byLength(a, b) <= 0 ? [a, b] : [b, a];
  // Only below both ceilings does a missing hash mean a missing shingle.
  const ceiling = Math.min(a.ceiling, b.ceiling);
  const few = shorter.hashes.filter((hash) => hash <= ceiling);
  const many = longer.hashes.filter((hash) => hash <= ceiling);
  const inLonger = new Set(many);
  const shared = few.filter((hash) => inLonger.has(hash));
  const inBoth = new Set(shared);
  return {
    resemblance: shared.length / (few.length + many.length - shared.length),
    containment: shared.length / Math.max(1, few.length),
    sharedNumbers: shared.filter(startsWithNumber).length,
    shorter: layBeside(few, inBoth, shorter.words),
    longer: layBeside(many, inBoth, longer.words),
  };
}
