import type { Entry } from './entry.js';
import type { Fold, Group, Groups } from './groups.js';
import { candidatePairs } from './match/candidates.js';
import { match, resemble } from './match/match.js';
import { Pair } from './match/pair.js';
import { Profile } from './match/profile.js';

import { Vocabulary } from './match/vocabulary.js';

/** A fold that may be made, and how much speaks for it. From 1 it is enough. */
export interface WeighedFold extends Fold {
  strength: number;
}

/** One page as several engines show it: it resembles another if any of its hits does. */
type Page = Profile[];

/** These bound the comparisons that one join may cost. */
const MOST_HITS_OF_A_PAGE = 4;
const MOST_PAGES_OF_A_GROUP = 8;

function weighCandidates(profiles: readonly Profile[], groups: Groups, vocabulary: Vocabulary): WeighedFold[] {
  const weighed: WeighedFold[] = [];
  for (const [a, b] of candidatePairs(profiles)) {
    if (groups.of(a.entry) === groups.of(b.entry)) continue;
    const evidence = match(new Pair(a, b, vocabulary));
    if (evidence && evidence.strength > 0) weighed.push({ a: a.entry, b: b.entry, ...evidence });
  }
  return weighed.sort((x, y) => (x.strength === y.strength ? 0 : y.strength - x.strength));
}

/** Pages with different titles are kept first, since they are the ones that can refuse a newcomer. */
function witnessesOf(pages: readonly Page[]): Page[] {
  const distinct = new Set(new Map(pages.map((page) => [page[0]?.title.key, page])).values());
  return [...new Set([...distinct, ...pages])].slice(0, MOST_PAGES_OF_A_GROUP);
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
  const profiles = new Map(entries.map((entry) => [entry, new Profile(entry)]));
  const all = [...profiles.values()];
  const vocabulary = new Vocabulary(
    all.map(({ title }) => title),
    query,
  );
  const weighed = weighCandidates(all, groups, vocabulary);

  const witnesses = new Map<Group, Page[]>();
  const pagesOf = (group: Group): Page[] =>
    witnesses.get(group) ?? [
      group.entries.slice(0, MOST_HITS_OF_A_PAGE).map((entry) => profiles.get(entry) as Profile),
    ];
  const areAlike = (one: Page, other: Page): boolean =>
    one.some((a) => other.some((b) => resemble(new Pair(a, b, vocabulary))));

  for (const fold of weighed) {
    if (fold.strength < 1) break;
    const [a, b] = [groups.of(fold.a), groups.of(fold.b)];
    if (a === b || !mayJoin(a, b)) continue;
    // Folds by address come first and make one page, so only the folds by text need guarding against chains.
    if (fold.match === 'url') {
      groups.join(fold);
      continue;
    }
    const [pagesA, pagesB] = [pagesOf(a), pagesOf(b)];
    const isChain =
      pagesA.length + pagesB.length > 2 && !pagesA.every((one) => pagesB.every((other) => areAlike(one, other)));
    if (!isChain) witnesses.set(groups.join(fold), witnessesOf([...pagesA, ...pagesB]));
  }
  return weighed;
}
