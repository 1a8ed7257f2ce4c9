import type { CleanHit } from './entry.js';
import type { MatchKind } from './types.js';

export interface Reason {
  match: MatchKind;
  why: string;
}

/** A reason to hold two hits for one document. */
export interface Fold extends Reason {
  a: CleanHit;
  b: CleanHit;
}

/** Hits that are one document, with the folds that joined them. Hits with one URL key need no fold. */
export interface Group {
  entries: CleanHit[];
  folds: Fold[];
}

/** The groups of a merge as they grow. They start as the hits that share a URL key. */
export class Groups {
  readonly #groupOf = new Map<CleanHit, Group>();

  constructor(entries: readonly CleanHit[]) {
    const byKey = new Map<string, Group>();
    for (const entry of entries) {
      const group = byKey.get(entry.address.key) ?? { entries: [], folds: [] };
      group.entries.push(entry);
      // Two hits without an address do not have the same one.
      if (entry.url) byKey.set(entry.address.key, group);
      this.#groupOf.set(entry, group);
    }
  }

  of(entry: CleanHit): Group {
    return this.#groupOf.get(entry) as Group;
  }

  /** Makes one group of the two that the fold touches. The smaller moves, which keeps long runs of joins cheap. */
  join(fold: Fold): Group {
    const [a, b] = [this.of(fold.a), this.of(fold.b)];
    if (a === b) return a;
    const [kept, moved] = a.entries.length >= b.entries.length ? [a, b] : [b, a];
    for (const entry of moved.entries) {
      kept.entries.push(entry);
      this.#groupOf.set(entry, kept);
    }
    for (const earlier of moved.folds) kept.folds.push(earlier);
    kept.folds.push(fold);
    return kept;
  }

  /** In the order of each group's best hit. */
  all(): Group[] {
    return [...new Set(this.#groupOf.values())];
  }
}
