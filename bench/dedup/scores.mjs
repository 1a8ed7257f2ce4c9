export function scores({ right, found, wanted }) {
  return { precision: right / found, recall: right / wanted, f1: (2 * right) / (found + wanted) };
}

export const fixed = (share) => (Number.isNaN(share) ? '-' : share.toFixed(2));

/** For judged pairs: `isFound` says whether a method calls one a duplicate. */
export function scorePairs(pairs, isFound) {
  const found = pairs.filter(isFound);
  const duplicates = (some) => some.filter((pair) => pair.duplicate).length;
  return scores({ right: duplicates(found), found: found.length, wanted: duplicates(pairs) });
}

export function sharesGroup(groups) {
  const groupOf = new Map(groups.flatMap((members) => members.map((id) => [id, members])));
  return ({ a, b }) => groupOf.get(a)?.includes(b) ?? false;
}

/** For made reprints, whose id is their original's with a suffix: every pair within a group counts. */
export function scoreReprints(groups, wanted) {
  const originalOf = (id) => id.split('+')[0];
  const pairs = groups.flatMap((members) => members.flatMap((a, at) => members.slice(0, at).map((b) => [a, b])));
  const right = pairs.filter(([a, b]) => originalOf(a) === originalOf(b)).length;
  return scores({ right, found: pairs.length, wanted });
}
