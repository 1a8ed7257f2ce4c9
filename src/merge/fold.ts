import type { CleanHit } from './clean-hit.js';
import type { Fold, Group, Groups } from './groups.js';
import { candidatePairs } from './match/candidates.js';
import { ChainGuard } from './match/chains.js';
import { conflictInText } from './match/conflict.js';
import { match } from './match/match.js';
import { showsBoilerplate } from './match/one-site.js';
import { Pair } from './match/pair.js';
import { type Profile, profilesOf } from './match/profile.js';
import { Vocabulary } from './match/vocabulary.js';
import type { Candidate } from './similar/features.js';
import type { Similarity } from './similar/model.js';

/** A fold that may be made, and how much speaks for it. From 1 it is enough. */
interface WeighedFold extends Fold {
  pair: Pair;
  strength: number;
}

/** What a pass of the rules leaves behind. */
export interface Weighing {
  /** Every pair with some evidence, strongest first. */
  weighed: WeighedFold[];
  candidates: Candidate[];
  /** Those that stand in two results, although nothing forbids them to stand in one. */
  open: Candidate[];
}

/** Strongest first. Boilerplate is marked before any pair is judged, so that the order of the pairs is of no account. */
function weigh(candidates: readonly Candidate[]): WeighedFold[] {
  for (const { pair } of candidates) {
    if (!showsBoilerplate(pair)) continue;
    pair.a.hasBoilerplate = true;
    pair.b.hasBoilerplate = true;
  }
  const weighed: WeighedFold[] = [];
  for (const candidate of candidates) {
    const { pair } = candidate;
    const evidence = match(pair);
    if (!evidence) continue;
    candidate.strength = evidence.strength;
    weighed.push({ a: pair.a.hit, b: pair.b.hit, pair, ...evidence });
  }
  return weighed.sort((x, y) => (x.strength === y.strength ? 0 : y.strength - x.strength));
}

/** Onefold's own method. Makes the folds that the evidence allows, strongest first. `mayJoin` can forbid one. */
export function foldByEvidence(
  hits: readonly CleanHit[],
  groups: Groups,
  query: string | undefined,
  mayJoin: (a: Group, b: Group) => boolean,
): Weighing {
  const profiles = profilesOf(hits);
  const profileOf = new Map(profiles.map((profile) => [profile.hit, profile]));
  const vocabulary = new Vocabulary(
    profiles.map(({ title }) => title),
    query,
  );
  const pairOf = (a: CleanHit, b: CleanHit): Pair =>
    new Pair(profileOf.get(a) as Profile, profileOf.get(b) as Profile, vocabulary);

  const candidates = candidatePairs(profiles)
    .filter(([a, b]) => groups.of(a) !== groups.of(b))
    .map(([a, b]) => ({ pair: pairOf(a, b), strength: 0 }));
  const weighed = weigh(candidates);

  const guard = new ChainGuard(groups, pairOf);
  for (const fold of weighed.filter(({ strength }) => strength >= 1)) {
    const [a, b] = [groups.of(fold.a), groups.of(fold.b)];
    if (a !== b && mayJoin(a, b)) guard.tryJoin(fold);
  }
  const open = candidates.filter(({ pair }) => {
    const [a, b] = [groups.of(pair.a.hit), groups.of(pair.b.hit)];
    return a !== b && mayJoin(a, b);
  });
  return { weighed, candidates, open };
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

/** The similar pairs, then the near misses and the folds by text, most doubtful first. Once for each two addresses. */
export function doubtsAmong(similar: readonly Similarity[], weighed: readonly WeighedFold[], groups: Groups): Doubt[] {
  const asked = new Set<string>();
  const isNew = ({ a, b }: Pick<Fold, 'a' | 'b'>): boolean => {
    const addresses = [a.key, b.key].sort().join('\n');
    return !asked.has(addresses) && !!asked.add(addresses);
  };
  const first = similar.filter(isNew);
  const then = weighed
    .filter((fold) => (fold.strength >= 1 || !conflictInText(fold.pair)) && isNew(fold) && fold.match !== 'url')
    .sort((x, y) => doubtOf(y) - doubtOf(x));
  return [...first, ...then].map(({ a, b }) => ({ a: a.index, b: b.index, folded: groups.of(a) === groups.of(b) }));
}
