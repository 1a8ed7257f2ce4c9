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
  const codes: number[] = [];
  const add = (key: string | undefined): unknown => key && codes.push(hash32(key) >>> 2);
  for (const doi of dois) add(doi);
  add(hit.address.item?.id);
  add(place?.portableId);
  add(place?.ids);
  if (slug.length >= SHORT_SLUG) add(slug.join(' '));
  add(place && `${place.site}/${place.path}`);
  add(title.key);
  return codes.concat(titleShingles.hashes.slice(0, MOST_TITLE_RUNS));
}

/**
 * Most codes occur at one address and can pair nothing. Counting them roughly first spares the tree nearly all its
 * work. A run of hits at one address counts once.
 */
function roughCounts(hits: readonly CleanHit[], ...codeLists: number[][][]): (code: number) => number {
  let total = 1;
  for (const lists of codeLists) for (const codes of lists) total += codes.length;
  const counts = new Uint8ClampedArray(total * COUNTERS_PER_CODE + 1);
  const lastAddress = new Uint16Array(counts.length);
  const addresses = new Map<string, number>();
  hits.forEach(({ key }, at) => {
    const address = (key && addresses.get(key)) || at + 1;
    addresses.set(key, address);
    for (const lists of codeLists) {
      for (const code of lists[at] as number[]) {
        const slot = code % counts.length;
        if (lastAddress[slot] !== address) (counts[slot] as number)++;
        lastAddress[slot] = address;
      }
    }
  });
  return (code) => counts[code % counts.length] as number;
}

function bySharedCode(profiles: readonly Profile[]): Candidates {
  const hits = profiles.map(({ hit }) => hit);
  const nameCodes = profiles.map(nameCodesOf);
  const summaryCodes = profiles.map(({ summary }) => summary.codes);
  const countOf = roughCounts(hits, nameCodes, summaryCodes);
  const tree = new CandidateTree<number, CleanHit>();
  const pairs: Candidates = [];
  const counts = new Map<CleanHit, number>();
  const file = (hit: CleanHit, worth: number, codes: readonly number[] = []): void => {
    for (const code of codes) {
      const count = countOf(code);
      if (count < 2) continue;
      const filed = tree.add(code, hit);
      for (const other of count < CROWD ? filed : filed.slice(-1 - NEIGHBOURS_IN_CROWD)) {
        if (other !== hit) counts.set(other, (counts.get(other) ?? 0) + worth);
      }
    }
  };
  hits.forEach((hit, at) => {
    file(hit, LEAST_SUMMARY_CODES, nameCodes[at]);
    file(hit, 1, summaryCodes[at]);
    if (counts.size === 0) return;
    const most = pairs.length + MOST_CANDIDATES;
    for (const [other, count] of counts)
      if (count >= LEAST_SUMMARY_CODES && pairs.length < most) pairs.push([other, hit]);
    counts.clear();
  });
  return pairs;
}

/** The titles that a cut one may be the start of are one range of the tree. */
function byTitlePrefix(profiles: readonly Profile[]): Candidates {
  const cutProfiles = profiles.filter(({ title }) => title.isCut && title.key);
  if (cutProfiles.length === 0) return [];
  const tree = new CandidateTree<string, Profile>();
  const initials = new Set(cutProfiles.map(({ title }) => title.key[0]));
  for (const profile of profiles) if (initials.has(profile.title.key[0])) tree.add(profile.title.key, profile);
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
