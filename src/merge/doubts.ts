import { type CleanHit, readEntries } from './entry.js';
import { foldByEvidence } from './fold.js';
import { type Group, Groups } from './groups.js';
import { rankedResults } from './result.js';
import type { Hit, MergeOptions, Result } from './types.js';

/** Two hits, by their positions in the input, that titles and snippets could not settle. */
export interface Doubt {
  a: number;
  b: number;
  /** Whether they are in one result now. */
  folded: boolean;
}

/** What the pages of two hits showed. `why` is given for a fold that it makes. */
export interface Verdict {
  a: number;
  b: number;
  same: boolean;
  why: string;
}

export interface FoldOptions extends Omit<MergeOptions, 'method'> {
  /** An engine whose hits are known to be different documents. */
  distinctEngine?: string;
}

/** 1 at the threshold, and less the further the evidence is from it on either side. */
const doubtAt = (strength: number): number => Math.min(strength, 1 / strength);

/** The near misses and the folds made on title or summary, most doubtful first, once for each two addresses. */
export function findDoubts(hits: readonly Hit[], { query }: FoldOptions = {}): Doubt[] {
  const entries = readEntries(hits);
  const groups = new Groups(entries);
  const asked = new Set<string>();
  return foldByEvidence(entries, groups, query)
    .filter(({ a, b, match }) => {
      const addresses = [a.address.key, b.address.key].sort().join('\n');
      return !asked.has(addresses) && asked.add(addresses) && match !== 'url';
    })

    .sort((x, y) => doubtAt(y.strength) - doubtAt(x.strength))
    .map(({ a, b }) => ({ a: a.index, b: b.index, folded: groups.of(a) === groups.of(b) }));
}

/** Merges by the method `fold`, but lets verdicts overrule it. Hits with one URL key stay together whatever they say. */
export function mergeWithVerdicts(
  hits: readonly Hit[],
  verdicts: readonly Verdict[],
  options: FoldOptions = {},
): Result[] {
  const entries = readEntries(hits);
  const groups = new Groups(entries);
  const byIndex = new Map<number, CleanHit>(entries.map((entry) => [entry.index, entry]));
  const judged = verdicts.flatMap((verdict) => {
    const [a, b] = [byIndex.get(verdict.a), byIndex.get(verdict.b)];
    return a && b ? [{ ...verdict, a, b }] : [];
  });
  const apart = judged.filter(({ same }) => !same);
  const hasDistinctHit = (group: Group): boolean =>
    group.entries.some(({ engine }) => engine === options.distinctEngine);
  const mayJoin = (one: Group, other: Group): boolean =>
    !(hasDistinctHit(one) && hasDistinctHit(other)) &&
    !apart.some(({ a, b }) => {
      const [groupA, groupB] = [groups.of(a), groups.of(b)];
      return (groupA === one && groupB === other) || (groupA === other && groupB === one);
    });

  for (const { a, b, same, why } of judged) {
    if (same && mayJoin(groups.of(a), groups.of(b))) groups.join({ a, b, match: 'content', why });
  }
  foldByEvidence(entries, groups, options.query, mayJoin);
  return rankedResults(groups.all(), options);
}
