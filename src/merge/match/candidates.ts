import { featureCodes } from '../../text/shingles.js';
import type { Entry } from '../entry.js';
import { CandidateTree } from '../tree.js';
import type { Profile } from './profile.js';

/** Bounds the comparisons for each hit. Candidates by address and title come first. */
const MOST_CANDIDATES = 12;

function keysOf({ entry, place, title }: Profile): string[] {
  const { item, brand } = entry.address;
  const keys = [
    item && `item ${item.id}`,
    place?.ids && `ids ${brand} ${place.ids}`,
    place && `place ${place.site} ${place.path}`,
  ];
  return [...keys, title.key && `title ${title.key}`].filter((key): key is string => Boolean(key));
}

/** The pairs that are worth comparing: those that share an id, a path, a title, the start of one, or a feature code. */
export function* candidatePairs(profiles: readonly Profile[]): Generator<[Entry, Entry]> {
  const byKey = new CandidateTree<string, Profile>();
  const byCode = new CandidateTree<number, Profile>();
  for (const profile of profiles) {
    const found = new Set<Profile>();
    const note = (others: readonly Profile[]): void => {
      for (const other of others) if (other !== profile && found.size < MOST_CANDIDATES) found.add(other);
    };
    for (const key of keysOf(profile)) note(byKey.add(key, profile));
    for (const code of featureCodes(profile.titleShingles)) note(byCode.add(code, profile));
    for (const code of featureCodes(profile.shingles)) note(byCode.add(code, profile));
    for (const other of found) yield [other.entry, profile.entry];
  }
  for (const cut of profiles.filter(({ title }) => title.isCut && title.key)) {
    for (const whole of byKey.startingWith(`title ${cut.title.key}`))
      if (whole.title.key !== cut.title.key) yield [cut.entry, whole.entry];
  }
}
