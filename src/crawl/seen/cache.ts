import { CACHE_KEYS } from './sizes.js';
import { rangeOf } from './url-key.js';

/** Recent keys. Each has one slot, and pushes out whichever key was there. */
export class KeyCache {
  readonly #slots = new Float64Array(CACHE_KEYS);

  /** Remembers the key. Returns false if it was there already. */
  add(key: number): boolean {
    const slot = rangeOf(key, CACHE_KEYS);
    if (this.#slots[slot] === key) return false;
    this.#slots[slot] = key;
    return true;
  }
}
