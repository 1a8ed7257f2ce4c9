import { hash32 } from '../../text/hash.js';
import type { CleanHit } from '../clean-hit.js';
import { CandidateTree } from '../tree.js';
import type { Profile } from './profile.js';
import { SHORT_SLUG } from './thresholds.js';

/** Bounds the comparisons for each hit. Candidates by address and title come first. */
const MOST_CANDIDATES = 8;
/** One shared code of a summary is mostly a common phrase. A run long enough to decide a fold has more. */
const LEAST_SUMMARY_CODES = 2;
/** With this many counters for each code, few lone codes are mistaken for repeated ones. */
const COUNTERS_PER_CODE = 8;
/** A code as frequent as this is a template or a flood of copies. Its latest hits are enough to link the copies up. */
const CROWD = 200;
const NEIGHBOURS_IN_CROWD = 2;
/** Enough for any headline. */
const MOST_TITLE_RUNS = 24;

type Candidates = [CleanHit, CleanHit][];

/** A hit's id, path and title, and the runs of words in its title. */
function nameCodesOf({ hit, place, dois, slug, title, titleShingles }: Profile): number[] {
  const codes = titleShingles.hashes.slice(0, MOST_TITLE_RUNS);
  for (const key of [
    title.key,
    place && `${place.site}/${place.path}`,
    slug.length >= SHORT_SLUG && slug.join(' '),
    place?.ids,
    place?.portableId,
    hit.address.item?.id,
    ...dois,
  ]) {
    if (key) codes.unshift(hash32(key) >>> 2);
  }
  return codes;
}

/** Most codes occur once and can pair nothing. Counting them roughly first spares the tree nearly all its work. */
function roughCounts(codeLists: readonly number[][]): (code: number) => number {
  const total = codeLists.reduce((sum, codes) => sum + codes.length, 1);
  const counts = new Uint8ClampedArray(total * COUNTERS_PER_CODE + 1);
  for (const codes of codeLists) for (const code of codes) (counts[code % counts.length] as number)++;
  return (code) => counts[code % counts.length] as number;
}

function bySharedCode(profiles: readonly Profile[]): Candidates {
  const nameCodes = profiles.map(nameCodesOf);
  const summaryCodes = profiles.map(({ summary }) => summary.codes);
  const countOf = roughCounts(nameCodes.concat(summaryCodes));
  const tree = new CandidateTree<number, CleanHit>();
  return profiles.flatMap(({ hit }, at) => {
    const counts = new Map<CleanHit, number>();
    const file = (worth: number, codes: readonly number[] = []): void => {
      for (const code of codes) {
        const count = countOf(code);
        if (count < 2) continue;
        const filed = tree.add(code, hit);
        const others = count < CROWD ? filed : filed.slice(-1 - NEIGHBOURS_IN_CROWD);
        for (const other of others) counts.set(other, (counts.get(other) ?? 0) + worth);
      }
    };
    file(LEAST_SUMMARY_CODES, nameCodes[at]);
    file(1, summaryCodes[at]);
    const pairs: Candidates = [];
    for (const [other, count] of counts) {
      if (other !== hit && count >= LEAST_SUMMARY_CODES && pairs.length < MOST_CANDIDATES) pairs.push([other, hit]);
    }
    return pairs;
  });
}

/** The titles that a cut one may be the start of are one range of the tree. */
function byTitlePrefix(profiles: readonly Profile[]): Candidates {
  const cutProfiles = profiles.filter(({ title }) => title.isCut && title.key);
  if (cutProfiles.length === 0) return [];
  const tree = new CandidateTree<string, Profile>();
  for (const profile of profiles) tree.add(profile.title.key, profile);
  return cutProfiles.flatMap(({ hit, title }) =>
    tree
      .startingWith(title.key)
      .filter((whole) => whole.title.key !== title.key)
      .map((whole): [CleanHit, CleanHit] => [hit, whole.hit]),
  );
}

/** The pairs that are worth comparing: those that share an id, a path, a title, the start of one, or a feature code. */
export const candidatePairs = (profiles: readonly Profile[]): Candidates =>
  bySharedCode(profiles).concat(byTitlePrefix(profiles));
