import { checkRange, type Fingerprint, leadingBits, rotate } from './fingerprint.js';
import { FingerprintArray, release } from './fingerprint-array.js';

/** A directory for headers this long takes 1 GB. */
const MAX_HEADER_BITS = 28;
/** A growing index builds thousands of small tables, whose scratch space is better left to the collector. */
const MIN_RELEASED_ROWS = 100_000;

/** Fingerprints, rotated and sorted, with a directory that finds all rows of one header in a single step. */
export class SortedTable {
  readonly rows: FingerprintArray;
  /** How many leading bits make the header. */
  readonly headerBits: number;
  readonly #starts: Uint32Array;

  constructor(fingerprints: FingerprintArray, rotation: number, headerBits: number) {
    checkRange('The length of a header', headerBits, MAX_HEADER_BITS);
    const { length } = fingerprints;
    this.rows = new FingerprintArray(length);
    for (let at = 0; at < length; at++) this.rows.set(at, rotate(fingerprints.get(at), rotation));
    this.rows.sort();

    this.headerBits = headerBits;
    const starts = new Uint32Array(2 ** this.headerBits + 1);
    let row = 0;
    for (let header = 0; header < starts.length; header++) {
      while (row < length && leadingBits(this.rows.high(row), this.headerBits) < header) row++;
      starts[header] = row;
    }
    this.#starts = starts;
  }

  get byteLength(): number {
    return this.rows.byteLength + this.#starts.byteLength;
  }

  /** The first row under a header. The next header's is the end. */
  start(header: number): number {
    return this.#starts[header] as number;
  }

  /** The first row that is not less than `target`, which is rotated as the rows are. */
  lowerBound({ high, low }: Fingerprint): number {
    const header = leadingBits(high, this.headerBits);
    return this.rows.lowerBound(this.start(header), this.start(header + 1), high, low);
  }

  /** The id of each row, given the fingerprints that an unrotated table was built from and their ids. */
  idsByRow(fingerprints: FingerprintArray, ids?: Uint32Array): Uint32Array {
    const byRow = new Uint32Array(fingerprints.length);
    const equalsPlaced = new Uint32Array(fingerprints.length);
    for (let at = 0; at < fingerprints.length; at++) {
      const first = this.lowerBound(fingerprints.get(at));
      const placed = equalsPlaced[first] as number;
      byRow[first + placed] = ids?.[at] ?? at;
      equalsPlaced[first] = placed + 1;
    }
    if (equalsPlaced.length > MIN_RELEASED_ROWS) release(equalsPlaced);
    return byRow;
  }
}

/** Leaves 4 to 8 rows under a header: one cache line to scan, and at most a byte of directory a row. */
export function headerBitsFor(rows: number): number {
  return Math.max(0, Math.floor(Math.log2(rows)) - 2);
}
