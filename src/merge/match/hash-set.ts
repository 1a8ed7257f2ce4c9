/**
 * A set of hashes that is filled anew for every comparison. Each slot carries the number of the filling that wrote
 * it, so nothing is cleared or allocated: a `Set` for each pair costs more than all the rest of the match.
 */
export class HashSet {
  #hashes = new Int32Array(0);
  #fillings = new Float64Array(0);
  #filling = 0;

  #slotOf(hash: number): number {
    const mask = this.#hashes.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (this.#fillings[slot] === this.#filling && this.#hashes[slot] !== hash) slot = (slot + 1) & mask;
    return slot;
  }

  /** Replaces the contents. */
  fill(hashes: readonly number[]): this {
    // At most a quarter full, so that few slots are tried.
    const size = 4 << (32 - Math.clz32(hashes.length));
    if (size > this.#hashes.length) [this.#hashes, this.#fillings] = [new Int32Array(size), new Float64Array(size)];
    this.#filling++;
    for (const hash of hashes) {
      const slot = this.#slotOf(hash);
      this.#hashes[slot] = hash;
      this.#fillings[slot] = this.#filling;
    }
    return this;
  }

  has(hash: number): boolean {
    return this.#fillings[this.#slotOf(hash)] === this.#filling;
  }
}
