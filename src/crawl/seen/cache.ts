import { CACHE_KEYS } from './sizes.js';
import { rangeOf } from './url-key.js';

/** Recent keys. Each has one slot, and pushes out whichever key was there. */
export class KeyCache {
  readonly #slots = new Float64Array(CACHE_KEYS);

  /** Remembers the keys, and returns the indexes of those that were not there. */
  add(keys: number[]): number[] {
    const pushedOut = new Array<number>(keys.length).fill(Number.NaN);
    // With no branch in this loop the slots come from memory side by side, which is several times faster.
    for (let index = 0; index < keys.length; index++) {
      const slot = rangeOf(keys[index] as number, CACHE_KEYS);
      pushedOut[index] = this.#slots[slot] as number;
      this.#slots[slot] = keys[index] as number;
    }
    const missed: number[] = [];
    for (let index = 0; index < keys.length; index++) if (pushedOut[index] !== keys[index]) missed.push(index);
    return missed;
  }
}
