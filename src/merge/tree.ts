import { createRequire } from 'node:module';

// Node and bundlers disagree on what the default import of this CommonJS package is.
const { default: BTree }: typeof import('sorted-btree') = createRequire(import.meta.url)('sorted-btree');

/**
 * Under one key the tree keeps only the first few values and the latest few, so that a title or a sentence that
 * every hit shares costs no more than a rare one.
 */
const KEPT_AT_EACH_END = 3;
const LAST_CHARACTER = '\uffff';

/** A balanced tree from a key to the values filed under it: the place where a hit finds its candidates. */
export class CandidateTree<Key extends string | number, Value> {
  readonly #tree = new BTree<Key, Value[]>(undefined, (a, b) => (a < b ? -1 : a > b ? 1 : 0));

  readonly #keptAtEachEnd: number;

  constructor(keptAtEachEnd = KEPT_AT_EACH_END) {
    this.#keptAtEachEnd = keptAtEachEnd;
  }

  get(key: Key): readonly Value[] {
    return this.#tree.get(key) ?? [];
  }

  /** Files a value, and returns those that are now under its key. */
  add(key: Key, value: Value): readonly Value[] {
    const values = this.#tree.get(key);
    if (!values) {
      const only = [value];
      this.#tree.set(key, only);
      return only;
    }
    if (values.at(-1) !== value) values.push(value);
    if (values.length > 2 * this.#keptAtEachEnd) values.splice(this.#keptAtEachEnd, 1);
    return values;
  }

  /** The values under the first few keys that start with a prefix. */
  startingWith(this: CandidateTree<string, Value>, prefix: string): Value[] {
    const found: Value[] = [];
    this.#tree.forRange(prefix, prefix + LAST_CHARACTER, true, (_, values) => {
      found.push(...values);
      return found.length > 2 * this.#keptAtEachEnd ? { break: 0 } : undefined;
    });
    return found;
  }
}
