import type { Entry } from './entry.js';
import type { Fold, Group, Groups } from './groups.js';
import { candidatePairs } from './match/candidates.js';
import { ChainGuard } from './match/chains.js';
import { match } from './match/match.js';
import { Pair } from './match/pair.js';
import { Profile } from './match/profile.js';
import { Vocabulary } from './match/vocabulary.js';

/** A fold that may be made, and how much speaks for it. From 1 it is enough. */
export interface WeighedFold extends Fold {
  strength: number;
}

/**
 * Onefold's own method. Makes the folds that the evidence allows, strongest first, and returns every candidate
 * with its strength. `mayJoin` can forbid two groups to become one.
 */
export function foldByEvidence(
  entries: readonly Entry[],
  groups: Groups,
  query: string | undefined,
  mayJoin: (a: Group, b: Group) => boolean = () => true,
): WeighedFold[] {
  const profiles = entries.map((entry) => new Profile(entry));
  const profileOf = new Map(profiles.map((profile) => [profile.entry, profile]));
  const vocabulary = new Vocabulary(
    profiles.map(({ title }) => title),
    query,
  );
  const pairOf = (a: Entry, b: Entry): Pair =>
    new Pair(profileOf.get(a) as Profile, profileOf.get(b) as Profile, vocabulary);

  const weighed: WeighedFold[] = [];
  for (const [a, b] of candidatePairs(profiles)) {
    const evidence = groups.of(a) !== groups.of(b) && match(pairOf(a, b));
    if (evidence) weighed.push({ a, b, ...evidence });
  }
  weighed.sort((x, y) => (x.strength === y.strength ? 0 : y.strength - x.strength));

  const guard = new ChainGuard(groups, pairOf);
  for (const fold of weighed.filter(({ strength }) => strength >= 1)) {
    const [a, b] = [groups.of(fold.a), groups.of(fold.b)];
    if (a !== b && mayJoin(a, b)) guard.tryJoin(fold);
  }
  return weighed;
}
