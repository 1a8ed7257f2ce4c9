import {
  checkDistance,
  checkRange,
  DEFAULT_DISTANCE,
  type Fingerprint,
  hammingDistance,
  type Neighbour,
} from './fingerprint.js';
import { FingerprintArray } from './fingerprint-array.js';
import { PermutedTables } from './permuted-tables.js';

/** Scanning this many fingerprints costs about as much as asking one more run. */
const PENDING_LIMIT = 256;
/** Runs of one size that become one. More means less sorting but more runs to ask. */
const RUNS_PER_MERGE = 4;
const MAX_ID = 2 ** 32 - 1;

type Run = Pick<PermutedTables, 'fingerprints' | 'ids'>;

/** An exact index that can be added to between queries: Manku's tables, which are fixed, in logarithmically many runs. */
export class HammingIndex {
  readonly #distance: number;
  readonly #blocks: number;
  readonly #runs: PermutedTables[] = [];
  readonly #pending: Run = emptyRun(PENDING_LIMIT);
  #size = 0;

  /** `blocks` is as for `PermutedTables`. */
  constructor(distance = DEFAULT_DISTANCE, blocks = distance + 1) {
    checkDistance(distance);
    this.#distance = distance;
    this.#blocks = blocks;
  }

  get size(): number {
    return this.#size;
  }

  get byteLength(): number {
    const { fingerprints, ids } = this.#pending;
    return this.#runs.reduce((sum, run) => sum + run.byteLength, fingerprints.byteLength + ids.byteLength);
  }

  /** Several fingerprints may share an id. It defaults to the number added before. */
  add(fingerprint: Fingerprint, id = this.#size): void {
    checkRange('An id', id, MAX_ID);
    const at = this.#size++ % PENDING_LIMIT;
    this.#pending.fingerprints.set(at, fingerprint);
    this.#pending.ids[at] = id;
    if (at === PENDING_LIMIT - 1) this.#flush();
  }

  /** Every fingerprint within the distance: the nearest first, then by id. */
  near(query: Fingerprint): Neighbour[] {
    const found = this.#nearPending(query);
    for (const run of this.#runs) for (const neighbour of run.near(query)) found.push(neighbour);
    return found.sort((a, b) => a.distance - b.distance || a.id - b.id);
  }

  #nearPending(query: Fingerprint): Neighbour[] {
    const { fingerprints, ids } = this.#pending;
    const found: number[] = [];
    fingerprints.scan(0, this.#size % PENDING_LIMIT, query, this.#distance, found);
    return found.map((at) => ({ id: ids[at] as number, distance: hammingDistance(query, fingerprints.get(at)) }));
  }

  /** Carries as a counter does, and sorts once however far the carry goes. */
  #flush(): void {
    const parts = [this.#pending];
    for (let count = this.#size / PENDING_LIMIT; count % RUNS_PER_MERGE === 0; count /= RUNS_PER_MERGE) {
      parts.push(...this.#runs.splice(1 - RUNS_PER_MERGE));
    }
    const { fingerprints, ids } = concatenate(parts);
    this.#runs.push(new PermutedTables(fingerprints, this.#distance, ids, this.#blocks));
  }
}

function emptyRun(length: number): Run {
  return { fingerprints: new FingerprintArray(length), ids: new Uint32Array(length) };
}

function concatenate(parts: Run[]): Run {
  const whole = emptyRun(parts.reduce((sum, part) => sum + part.ids.length, 0));
  let offset = 0;
  for (const { fingerprints, ids } of parts) {
    whole.ids.set(ids, offset);
    for (let at = 0; at < ids.length; at++) whole.fingerprints.set(offset++, fingerprints.get(at));
  }
  return whole;
}
