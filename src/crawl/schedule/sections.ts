export const THE_REST = '*';

/**
 * How many sections one level may have before a URL of this depth goes among the rest. What a start page or a sitemap
 * names is finite, so it gets room for any real menu. Further down, inventing folders must win a trap little.
 */
export const roomAtDepth = (depth: number): number => (depth <= 1 ? 256 : 16);

/**
 * A site as a tree of sections. At each level the section that has used the fewest turns goes next, so whatever a
 * trap holds, it gets no more turns than the real section beside it.
 */
export class Section {
  /** URLs that wait, here and below. */
  size = 0;
  #turns = 0;
  /** The turns of the child that went last. */
  #now = 0;
  readonly #children = new Map<string, Section>();

  /** Counts URLs in, and returns the path where they went. */
  add([name, ...below]: string[], count: number, room: number): string[] {
    this.size += count;
    if (name === undefined) return [];
    const fits = this.#children.has(name) || this.#children.size < room;
    const key = fits ? name : THE_REST;
    const child = this.#children.get(key) ?? new Section();
    this.#children.set(key, child);
    // A section cannot save up turns while it is empty.
    if (child.size === 0) child.#turns = Math.max(child.#turns, this.#now);
    return [key, ...child.add(fits ? below : [], count, room)];
  }

  /** Counts one URL out, and returns the path that it is to be taken from. */
  take(): string[] {
    this.size--;
    const waiting = [...this.#children].filter(([, child]) => child.size > 0);
    if (waiting.length === 0) return [];
    const [name, child] = waiting.reduce((best, next) => (next[1].#turns < best[1].#turns ? next : best));
    this.#now = child.#turns;
    return [name, ...child.take()];
  }

  charge([name, ...below]: string[], turns: number): void {
    this.#turns += turns;
    if (name !== undefined) this.#children.get(name)?.charge(below, turns);
  }

  sizeAt([name, ...below]: string[]): number {
    return name === undefined ? this.size : (this.#children.get(name)?.sizeAt(below) ?? 0);
  }
}
