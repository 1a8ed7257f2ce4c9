/** A set of well-mixed 32-bit hashes with a fixed capacity. A `Set` in its place took most of a comparison's time. */
export class HashSet {
  /** Each hash plus one, so that 0 marks a free slot. At most half are taken. */
  readonly #slots: Float64Array;

  constructor(capacity: number) {
    this.#slots = new Float64Array(2 ** (33 - Math.clz32(capacity)));
  }

  /** Whether the hash was new. */
  add(hash: number): boolean {
    const slot = this.#find(hash);
    const isNew = this.#slots[slot] === 0;
    this.#slots[slot] = hash + 1;
    return isNew;
  }

  has(hash: number): boolean {
    return this.#slots[this.#find(hash)] !== 0;
  }

  #find(hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (hash >>> 1) & mask;
    while (slots[slot] !== 0 && slots[slot] !== hash + 1) slot = (slot + 1) & mask;
    return slot;
  }
}
