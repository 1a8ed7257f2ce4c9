import { checkDistance, DEFAULT_DISTANCE, hammingDistance, leadingBits, type Neighbour } from './fingerprint.js';
import type { FingerprintArray } from './fingerprint-array.js';
import { likelyFlips } from './likely-flips.js';
import { fingerprintOf } from './simhash.js';
import { headerBitsFor, SortedTable } from './sorted-table.js';

/**
 * Twice the paper's 23, which serve TF-IDF weights but leave equally weighted shingles at the edge of 95% recall.
 * On the texts of bench/hamming.bench.mjs, where it was chosen, 46 find 96% to 99% and one finds under half.
 */
const DEFAULT_PROBES = 46;

interface ProbabilisticOptions {
  /** Default 3. A greater distance needs more probes for the same recall. */
  distance?: number;
  /** How many headers a query looks under. More find more, and take longer. */
  probes?: number;
  /** Default: as suits the number of fingerprints. */
  headerBits?: number;
  /** Default: a fingerprint's id is its position. */
  ids?: Uint32Array;
}

/**
 * Sood and Loguinov's (2011) search of a fixed set: one sorted table, probed under the headers that a near-duplicate is
 * most likely to have. It may miss a neighbour, but all that it returns are within the distance.
 * It saves memory but, unlike the paper's, is slower than Manku's four tables. The paper's batch mode on disk and its
 * stop at the first match are left out.
 */
export class ProbabilisticTable {
  readonly #table: SortedTable;
  readonly #ids: Uint32Array;
  readonly #distance: number;
  readonly #probes: number;

  constructor(fingerprints: FingerprintArray, options: ProbabilisticOptions = {}) {
    const { distance = DEFAULT_DISTANCE, probes = DEFAULT_PROBES } = options;
    checkDistance(distance);
    if (!(probes >= 1)) throw new RangeError(`A query needs at least 1 probe, not ${probes}.`);
    this.#distance = distance;
    this.#probes = probes;
    this.#table = new SortedTable(fingerprints, 0, options.headerBits ?? headerBitsFor(fingerprints.length));
    this.#ids = this.#table.idsByRow(fingerprints, options.ids);
  }

  get byteLength(): number {
    return this.#table.byteLength + this.#ids.byteLength;
  }

  /** Takes the query's `bitSums`, which say which of its bits are volatile. The neighbours come in no set order. */
  near(sums: Float64Array): Neighbour[] {
    const table = this.#table;
    const query = fingerprintOf(sums);
    const header = leadingBits(query.high, table.headerBits);
    const rows: number[] = [];
    for (const mask of likelyFlips(sums, table.headerBits, this.#distance, this.#probes)) {
      table.rows.scan(table.start(header ^ mask), table.start((header ^ mask) + 1), query, this.#distance, rows);
    }
    return rows.map((row) => ({ id: this.#ids[row] as number, distance: hammingDistance(query, table.rows.get(row)) }));
  }
}
