import type { CleanHit } from './clean-hit.js';
import type { Source } from './types.js';

export type Grounds = Pick<Source, 'match' | 'reason'>;

/** A reason to hold two hits for one document. */
export interface Fold extends Grounds {
  a: CleanHit;
  b: CleanHit;
}

/** Hits that are one document, with the folds that joined them. Hits with one key need no fold. */
export interface Group {
  hits: CleanHit[];
  folds: Fold[];
}

/** The groups of a merge as they grow. They start as the hits that share a key. */
export class Groups {
  readonly #groupOf = new Map<CleanHit, Group>();

  constructor(hits: readonly CleanHit[]) {
    const byKey = new Map<string, Group>();
    for (const hit of hits) {
      const group = byKey.get(hit.key) ?? { hits: [], folds: [] };
      group.hits.push(hit);
      // Two hits without an address do not have the same one.
      if (hit.key) byKey.set(hit.key, group);
      this.#groupOf.set(hit, group);
    }
  }

  of(hit: CleanHit): Group {
    return this.#groupOf.get(hit) as Group;
  }

  /** Makes one group of the two that the fold touches. The smaller moves, which keeps long runs of joins cheap. */
  join(fold: Fold): Group {
    const [a, b] = [this.of(fold.a), this.of(fold.b)];
    if (a === b) return a;
    const [kept, moved] = a.hits.length >= b.hits.length ? [a, b] : [b, a];
    for (const hit of moved.hits) {
      kept.hits.push(hit);
      this.#groupOf.set(hit, kept);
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
