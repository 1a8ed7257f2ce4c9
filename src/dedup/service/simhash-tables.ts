import type { SqliteFile } from '../../files/sqlite-file.js';
import type { Fingerprint } from '../hamming/fingerprint.js';
import { FingerprintArray, release } from '../hamming/fingerprint-array.js';
import { HammingIndex } from '../hamming/hamming-index.js';
import { PermutedTables } from '../hamming/permuted-tables.js';
import { ProbabilisticTable } from '../hamming/probabilistic-table.js';
import { fingerprintOf } from '../hamming/simhash.js';
import type { DedupSettings } from './types.js';

export const SIMHASH_BYTES = 8;

/** Among 818 news articles, 3 bits find a quarter of the reprints that `passages` finds, and 7 find three fifths. */
export const DISTANCE = 7;
/** The fewest tables in which a neighbour at that distance has a block with at most one difference. */
const BLOCKS = 4;
/** For Sood's table at that distance. bench/service.bench.mjs measures what they miss. */
export const PROBES = 512;

/** Newcomers lie in exact tables. Rebuilding at this share keeps Sood's saving, and sheds what was forgotten. */
const MAX_NEWCOMER_SHARE = 1 / 4;
/** Fewer take no memory worth saving. */
const MIN_NEWCOMERS = 20_000;
const ROWS_A_READ = 50_000;

/** As one text, rows cross from SQLite many times as fast. Each is its number and its simhash, in hexadecimal. */
const READ_ROWS = `
  SELECT group_concat(printf('%08x', row) || hex(substr(sketch, 1, ${SIMHASH_BYTES})), '') AS rows FROM (
    SELECT row, sketch FROM documents WHERE row > ? AND sketch NOT NULL ORDER BY row LIMIT ${ROWS_A_READ})`;
const ROW_BYTES = 4 + SIMHASH_BYTES;

/**
 * The stored simhashes, in memory. The file is the truth: rows are only ever read from it, in the order of their
 * numbers, so what other processes add is seen and what was rolled back is not.
 */
export class SimhashTables {
  readonly #db: SqliteFile;
  readonly #index: DedupSettings['index'];
  #settled: PermutedTables | ProbabilisticTable | undefined;
  #settledRows = 0;
  #newcomers = new HammingIndex(DISTANCE, BLOCKS);
  #lastRow = 0;

  constructor(db: SqliteFile, index: DedupSettings['index']) {
    this.#db = db;
    this.#index = index;
  }

  /** Otherwise it catches up, so that little is left to read while a transaction holds the lock. */
  rebuildIfDue(): void {
    const isDue = this.#newcomers.size > Math.max(MIN_NEWCOMERS, this.#settledRows * MAX_NEWCOMER_SHARE);
    if (this.#settled && !isDue) this.#catchUp();
    else this.#rebuild();
  }

  /** Row numbers: the nearest first, and of those the newest. */
  near(sums: Float64Array): number[] {
    this.#catchUp();
    const fingerprint = fingerprintOf(sums);
    const settled =
      this.#settled instanceof PermutedTables ? this.#settled.near(fingerprint) : this.#settled?.near(sums);
    return [...(settled ?? []), ...this.#newcomers.near(fingerprint)]
      .sort((a, b) => a.distance - b.distance || b.id - a.id)
      .map(({ id }) => id);
  }

  #catchUp(): void {
    this.#readOn((fingerprint, row) => this.#newcomers.add(fingerprint, row));
  }

  #rebuild(): void {
    // The old tables go first, or both would be in memory at once.
    this.#settled = undefined;
    this.#newcomers = new HammingIndex(DISTANCE, BLOCKS);
    this.#lastRow = 0;
    const { fingerprints, ids } = this.#db.read(() => this.#readAll());
    this.#settledRows = ids.length;
    this.#settled =
      this.#index === 'probabilistic'
        ? new ProbabilisticTable(fingerprints, { distance: DISTANCE, probes: PROBES, ids })
        : new PermutedTables(fingerprints, DISTANCE, ids, BLOCKS);
    fingerprints.release();
    release(ids);
  }

  #readAll(): { fingerprints: FingerprintArray; ids: Uint32Array<ArrayBuffer> } {
    const { count = 0 } =
      this.#db.get<{ count: number }>('SELECT count(*) AS count FROM documents WHERE sketch NOT NULL') ?? {};
    const [fingerprints, ids] = [new FingerprintArray(count), new Uint32Array(count)];
    let at = 0;
    this.#readOn((fingerprint, row) => {
      fingerprints.set(at, fingerprint);
      ids[at++] = row;
    });
    return { fingerprints, ids };
  }

  #readOn(take: (fingerprint: Fingerprint, row: number) => void): void {
    let bytes: Buffer;
    do {
      bytes = Buffer.from(this.#db.get<{ rows: string | null }>(READ_ROWS, this.#lastRow)?.rows ?? '', 'hex');
      for (let at = 0; at < bytes.length; at += ROW_BYTES) {
        const row = bytes.readUInt32BE(at);
        take({ high: bytes.readUInt32BE(at + 4), low: bytes.readUInt32BE(at + 8) }, row);
        this.#lastRow = Math.max(this.#lastRow, row);
      }
    } while (bytes.length === ROWS_A_READ * ROW_BYTES);
  }
}
