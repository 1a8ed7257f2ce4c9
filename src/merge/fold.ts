import type { CleanHit } from './clean-hit.js';
import type { Fold, Group, Groups } from './groups.js';
import { candidatePairs } from './match/candidates.js';
import { ChainGuard } from './match/chains.js';
import { match } from './match/match.js';
import { showsBoilerplate } from './match/one-site.js';
import { Pair } from './match/pair.js';
import { type Profile, profilesOf } from './match/profile.js';
import { Vocabulary } from './match/vocabulary.js';

/** A fold that may be made, and how much speaks for it. From 1 it is enough. */
export interface WeighedFold extends Fold {
  strength: number;
}

/** Strongest first. Boilerplate is marked before any pair is judged, so that the order of the pairs is of no account. */
function weigh(pairs: readonly Pair[]): WeighedFold[] {
  for (const { a, b } of pairs.filter(showsBoilerplate)) {
    a.hasBoilerplate = true;
    b.hasBoilerplate = true;
  }
  const weighed: WeighedFold[] = [];
  for (const pair of pairs) {
    const evidence = match(pair);
    if (evidence) weighed.push({ a: pair.a.hit, b: pair.b.hit, ...evidence });
  }
  return weighed.sort((x, y) => (x.strength === y.strength ? 0 : y.strength - x.strength));
}

/**
 * Onefold's own method. Makes the folds that the evidence allows, strongest first, and returns every candidate
 * with its strength. `mayJoin` can forbid two groups to become one.
 */
export function foldByEvidence(
  hits: readonly CleanHit[],
  groups: Groups,
  query: string | undefined,
  mayJoin: (a: Group, b: Group) => boolean,
): WeighedFold[] {
  const profiles = profilesOf(hits);
  const profileOf = new Map(profiles.map((profile) => [profile.hit, profile]));
  const vocabulary = new Vocabulary(
    profiles.map(({ title }) => title),
    query,
  );
  const pairOf = (a: CleanHit, b: CleanHit): Pair =>
    new Pair(profileOf.get(a) as Profile, profileOf.get(b) as Profile, vocabulary);

  const candidates = candidatePairs(profiles).filter(([a, b]) => groups.of(a) !== groups.of(b));
  const weighed = weigh(candidates.map(([a, b]) => pairOf(a, b)));

  const guard = new ChainGuard(groups, pairOf);
  for (const fold of weighed.filter(({ strength }) => strength >= 1)) {
    const [a, b] = [groups.of(fold.a), groups.of(fold.b)];
    if (a !== b && mayJoin(a, b)) guard.tryJoin(fold);
  }
  return weighed;
}

/** Two hits, by their positions in the input, that titles and snippets could not settle. */
export interface Doubt {
  a: number;
  b: number;
  /** Whether they are in one result now. */
  folded: boolean;
}

/** 1 at the threshold, and less the further the evidence is from it on either side: 0.5 and 2 are equally doubtful. */
const doubtOf = ({ strength }: WeighedFold): number => Math.min(strength, 1 / strength);

/** The near misses and the folds made on title or summary, most doubtful first, once for each two addresses. */
export function doubtsAmong(weighed: readonly WeighedFold[], groups: Groups): Doubt[] {
  const asked = new Set<string>();
  return weighed
    .filter(({ a, b, match }) => {
      const addresses = [a.key, b.key].sort().join('\n');
      return !asked.has(addresses) && asked.add(addresses) && match !== 'url';
    })
    .sort((x, y) => doubtOf(y) - doubtOf(x))
    .map(({ a, b }) => ({ a: a.index, b: b.index, folded: groups.of(a) === groups.of(b) }));
}
