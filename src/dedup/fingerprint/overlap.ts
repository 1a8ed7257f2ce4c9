import { HashSet } from './hash-set.js';
import { type Sample, startsWithNumber, upTo } from './sample.js';

/** How one page's text divides when it is laid beside another's. Lengths are estimates, in words. */
export interface Side {
  words: number;
  /** In passages that the other page lacks. Changed words here and there do not count. */
  own: number;
  /** The part of `own` that has shared text both before and after it. */
  ownInside: number;
  /** Sampled shingles that the other page lacks, between the first and the last that it has. */
  missedInside: number;
  /** After the last shingle that both pages have. */
  tail: number;
  /** Sampled shingles that both pages have, and those of them that start with a number. */
  shared: number;
  sharedNumbers: number;
  /** Numbers in shared passages that the other page does not have there. */
  changedNumbers: number;
}

export interface SharedPassages {
  /** Shared shingles among those of either page: Broder's resemblance. */
  resemblance: number;
  /** Shared shingles among those of the shorter page. */
  containment: number;
  shorter: Side;
  longer: Side;
}

/** A short sentence. A changed word breaks three shingles, so a few of them side by side stay below it. */
const MIN_PASSAGE_WORDS = 12;
/** In a thin sample of a long page, fewer misses in a row come about by chance. */
const MIN_PASSAGE_SAMPLES = 4;

function layBeside(hashes: Uint32Array, other: Uint32Array, words: number): Side {
  const inOther = new HashSet(other.length);
  for (const hash of other) inOther.add(hash);
  const side = {
    words,
    own: 0,
    ownInside: 0,
    missedInside: 0,
    tail: 0,
    shared: 0,
    sharedNumbers: 0,
    changedNumbers: 0,
  };
  const wordsASample = words / hashes.length;
  const minPassage = Math.max(MIN_PASSAGE_SAMPLES, MIN_PASSAGE_WORDS / wordsASample);

  const noteGap = (start: number, end: number): void => {
    if (end - start < minPassage) {
      for (let at = start; at < end; at++) side.changedNumbers += Number(startsWithNumber(hashes[at] as number));
      return;
    }
    const length = (end - start) * wordsASample;
    side.own += length;
    if (start >= minPassage && hashes.length - end >= minPassage) side.ownInside += length;
  };
  let start = 0;
  for (let at = 0; at < hashes.length; at++) {
    const hash = hashes[at] as number;
    if (!inOther.has(hash)) continue;
    if (side.shared > 0) side.missedInside += at - start;
    side.shared++;
    side.sharedNumbers += Number(startsWithNumber(hash));
    noteGap(start, at);
    start = at + 1;
  }
  noteGap(start, hashes.length);
  side.tail = (hashes.length - start) * wordsASample;
  return side;
}

/** Ties are settled by content, so that the order of the arguments cannot matter. */
const byLength = (a: Sample, b: Sample): number => a.words - b.words || Buffer.compare(bytesOf(a), bytesOf(b));
const bytesOf = ({ hashes }: Sample): Uint8Array => new Uint8Array(hashes.buffer, hashes.byteOffset, hashes.byteLength);

export function measureOverlap(a: Sample, b: Sample): SharedPassages {
  const [shorter, longer] = byLength(a, b) <= 0 ? [a, b] : [b, a];
  // Only below both ceilings does a missing hash mean a missing shingle.
  const ceiling = Math.min(a.ceiling, b.ceiling);
  const few = upTo(ceiling, shorter.hashes);
  const many = upTo(ceiling, longer.hashes);
  const sides = { shorter: layBeside(few, many, shorter.words), longer: layBeside(many, few, longer.words) };
  const { shared } = sides.shorter;
  return {
    resemblance: shared / (few.length + many.length - shared),
    containment: shared / Math.max(1, few.length),
    ...sides,
  };
}
