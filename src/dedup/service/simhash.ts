// After Yu, Hu and Zhang: a 64-bit simhash in which long words weigh more, found through tables in memory.
// Unlike theirs, a neighbour is only a candidate, and a MinHash on disk decides. That allows a distance at which most
// reprints are found, and keeps chance neighbours, which grow with the collection, from becoming duplicates.
import type { SqliteFile } from '../../files/sqlite-file.js';
import { bigramTokens } from '../../text/tokens.js';
import { binMinima, EMPTY } from '../fingerprint/bands.js';
import { bitSums, fingerprintOf } from '../hamming/simhash.js';
import { FIRST_UNSPACED, wholeText } from '../page-tokens.js';
import { canBeJudged } from '../stand-in.js';
import { hashTokens, shingleHashes } from '../token-hashes.js';
import type { Finder, Sketcher } from './method.js';
import { SIMHASH_BYTES, SimhashTables } from './simhash-tables.js';
import type { DedupSettings } from './types.js';

/** A byte each. They tell resemblance to within about 0.06. */
const BINS = 64;
/** What is left where one word in twenty is changed, less the error of the bins. */
const MIN_RESEMBLANCE = 0.7;
/** The nearest are compared. Only pages of one template have more neighbours. */
const MAX_COMPARED = 64;

/**
 * Common words are short, so length stands in for IDF, which would change as the collection grows. By plain counts,
 * unrelated English news lie 21 bits apart on average, and by these weights 30. A pair of Han counts as a long word.
 */
function weightOf(word: string): number {
  const letters = word.charCodeAt(0) >= FIRST_UNSPACED ? 6 : Math.min(word.length, 7);
  return Math.max(letters - 2.5, 0.125);
}

/** The simhash, big-endian, then a byte of each bin's least shingle, or 0 for an empty bin. */
export const sketchSimhash: Sketcher = (page) => {
  if (!canBeJudged(page)) return undefined;
  const text = wholeText(page);
  const sums = bitSums(bigramTokens(text).map((word) => [word, weightOf(word)]));
  const { high, low } = fingerprintOf(sums);
  const bytes = new Uint8Array(SIMHASH_BYTES + BINS);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, high);
  view.setUint32(4, low);
  const minima = binMinima(shingleHashes(hashTokens(text)), BINS);
  bytes.set(
    minima.map((least) => (least === EMPTY ? 0 : 1 + (least % 255))),
    SIMHASH_BYTES,
  );
  return { bytes, sums };
};

/** The resemblance of two neighbours' sketches, where it makes them duplicates. */
export function matchSimhashes(a: Uint8Array, b: Uint8Array): number | undefined {
  let filled = 0;
  let equal = 0;
  for (let at = SIMHASH_BYTES; at < a.length; at++) {
    if (a[at] === 0 && b[at] === 0) continue;
    filled++;
    if (a[at] === b[at]) equal++;
  }
  return equal / filled >= MIN_RESEMBLANCE ? equal / filled : undefined;
}

/** The tables may still hold rows that were forgotten, which the join leaves out. */
const CANDIDATES = `
  SELECT row, sketch FROM json_each(?) AS near CROSS JOIN documents ON row = near.value
  WHERE row <> ? LIMIT ${MAX_COMPARED}`;

export function simhashFinder(db: SqliteFile, index: DedupSettings['index']): Finder {
  const tables = new SimhashTables(db, index);
  return {
    prepare: () => tables.rebuildIfDue(),
    matches: ({ bytes, sums }, except) =>
      db
        .all<{ row: number; sketch: ArrayBuffer }>(
          CANDIDATES,
          JSON.stringify(tables.near(sums as Float64Array)),
          except,
        )
        .flatMap(({ row, sketch }) => {
          const similarity = matchSimhashes(bytes, new Uint8Array(sketch));
          return similarity === undefined ? [] : { row, similarity };
        }),
  };
}
