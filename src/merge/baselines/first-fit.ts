import type { CleanHit } from '../clean-hit.js';
import type { Grounds, Groups } from '../groups.js';
import { CandidateTree } from '../tree.js';

/** A hit as one of the published methods sees it. */
export interface Filed {
  hit: CleanHit;
  /** What it is filed under in the tree. */
  keys: readonly string[];
}

/** Bounds the comparisons for each hit in a long list. A list of one search has fewer candidates. */
const MOST_CANDIDATES = 64;

/** The loop of both papers: each record joins the first earlier one that it matches, or else enters the tree. */
export function foldFirstFit<R extends Filed>(
  records: readonly R[],
  groups: Groups,
  compare: (kept: R, record: R) => Grounds | undefined,
): void {
  const tree = new CandidateTree<string, R>(MOST_CANDIDATES / 2);
  const joinsEarlier = (record: R): boolean =>
    [...new Set(record.keys.flatMap((key) => tree.get(key)))].slice(0, MOST_CANDIDATES).some((kept) => {
      const grounds = compare(kept, record);
      return grounds && groups.join({ a: kept.hit, b: record.hit, ...grounds });
    });
  const firstOfEachUrl = records.filter(({ hit }) => groups.of(hit).hits[0] === hit);
  for (const record of firstOfEachUrl) {
    if (!joinsEarlier(record)) for (const key of record.keys) tree.add(key, record);
  }
}
