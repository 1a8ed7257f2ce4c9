import {
  BITS,
  checkDistance,
  countBits,
  DEFAULT_DISTANCE,
  type Fingerprint,
  hammingDistance,
  leadingBits,
  type Neighbour,
  rotate,
} from './fingerprint.js';
import type { FingerprintArray } from './fingerprint-array.js';
import { headerBitsFor, SortedTable } from './sorted-table.js';

/** A range this short is quicker to scan than to split, as measured among 10 million fingerprints. */
const SCANNED_ROWS = 256;

/**
 * Manku, Jain and Das Sarma's (2007) exact search of a fixed set. Of `distance + 1` blocks of bits, a neighbour has at least one unchanged,
 * so each block leads one sorted table, and only rows that begin as the query does are compared.
 * At distance 3 that is four tables, the paper's smallest design. Here the permutations are rotations, a directory
 * replaces most of the binary search, and nothing is compressed. Queries stay exact but slow down as the distance
 * grows and as fingerprints are skewed, which raw word counts do most: common words outweigh the rest in every text.
 */
export class PermutedTables {
  /** The fingerprints in order. */
  readonly fingerprints: FingerprintArray;
  /** Their ids, in the same order. The rotated tables hold none, and are a third smaller for it. */
  readonly ids: Uint32Array;
  readonly #tables: SortedTable[];
  readonly #unrotated: SortedTable;
  readonly #distance: number;
  readonly #blockBits: number;

  /**
   * Without `ids`, a fingerprint's id is its position. Down to half as many `blocks` save memory and cost time: a
   * neighbour then has a block with at most one difference, so the headers one bit away are scanned too.
   */
  constructor(fingerprints: FingerprintArray, distance = DEFAULT_DISTANCE, ids?: Uint32Array, blocks = distance + 1) {
    checkDistance(distance);
    if (2 * blocks <= distance) throw new RangeError(`${blocks} blocks are too few for a distance of ${distance}.`);
    this.#distance = distance;
    this.#blockBits = Math.floor(BITS / blocks);
    const headerBits = Math.min(this.#blockBits, headerBitsFor(fingerprints.length));
    this.#tables = Array.from(
      { length: blocks },
      (_, block) => new SortedTable(fingerprints, block * this.#blockBits, headerBits),
    );
    this.#unrotated = this.#tables[0] as SortedTable;
    this.fingerprints = this.#unrotated.rows;
    this.ids = this.#unrotated.idsByRow(fingerprints, ids);
  }

  get byteLength(): number {
    return this.#tables.reduce((sum, table) => sum + table.byteLength, this.ids.byteLength);
  }

  /** Every fingerprint within the distance, once each, in no set order. */
  near(query: Fingerprint): Neighbour[] {
    const rows = new Set<number>();
    for (const [block, table] of this.#tables.entries()) {
      const rotation = block * this.#blockBits;
      const rotated = rotate(query, rotation);
      const hasEqualBlock = this.#tables.length > this.#distance;
      for (const row of hasEqualBlock ? this.#probe(table, rotated) : this.#probeAround(table, rotated)) {
        const match = table.rows.get(row);
        // Equal fingerprints lie together in every table, so the nth here stands for the nth there.
        const nth = row - table.lowerBound(match);
        rows.add(this.#unrotated.lowerBound(rotate(match, BITS - rotation)) + nth);
      }
    }
    return Array.from(rows, (row) => ({
      id: this.ids[row] as number,
      distance: hammingDistance(query, this.fingerprints.get(row)),
    }));
  }

  #probeAround(table: SortedTable, query: Fingerprint): number[] {
    const found: number[] = [];
    const own = leadingBits(query.high, table.headerBits);
    for (let bit = -1; bit < table.headerBits; bit++) {
      const header = bit < 0 ? own : own ^ (1 << bit);
      table.rows.scan(table.start(header), table.start(header + 1), query, this.#distance, found);
    }
    return found;
  }

  /**
   * Text with common words crowds some headers, so a long range is split bit by bit instead of scanned. By the cycle
   * lemma, some table shows a neighbour with no difference in the first block, at most 1 in the first two, at most 2
   * in the first three, and so on. A part that differs sooner is left to that table.
   */
  #probe(table: SortedTable, query: Fingerprint): number[] {
    const { rows, headerBits } = table;
    const found: number[] = [];
    const visit = (from: number, to: number, sharedBits: number): void => {
      if (to - from <= SCANNED_ROWS || sharedBits === 32) {
        rows.scan(from, to, query, this.#distance, found);
        return;
      }
      const bit = 1 << (31 - sharedBits);
      const prefix = rows.high(from) & -bit & ~bit;
      const middle = rows.lowerBound(from, to, (prefix | bit) >>> 0, 0);
      const allowed = Math.floor(sharedBits / this.#blockBits);
      const wanted = query.high & -bit;
      if (countBits(prefix ^ wanted) <= allowed) visit(from, middle, sharedBits + 1);
      if (countBits((prefix | bit) ^ wanted) <= allowed) visit(middle, to, sharedBits + 1);
    };
    const header = leadingBits(query.high, headerBits);
    visit(table.start(header), table.start(header + 1), headerBits);
    return found;
  }
}
