// Chooses the default method's two page limits on nine tenths of the pairs, and scores them on the rest.
import { measureOverlap } from '../../dist/dedup/fingerprint/overlap.js';
import { samplePage } from '../../dist/dedup/fingerprint/sample.js';
import { isSamePage } from '../../dist/dedup/fingerprint/verdict.js';
import { countEach, heaviest } from '../../dist/dedup/methods/text/terms.js';
import { randomFrom } from './reprints.mjs';
import { scorePairs } from './scores.mjs';

const FOLDS = 10;
const ROUNDS = 10;
const GRID = [0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9].flatMap((minResemblance) =>
  [20, 40, 60, 80, 100, 120, 160, Infinity].map((maxOwnWords) => ({ minResemblance, maxOwnWords })),
);

function bestLimits(pairs) {
  const f1s = GRID.map((limits) => scorePairs(pairs, ({ overlap }) => isSamePage(overlap, limits)).f1);
  return GRID[f1s.indexOf(Math.max(...f1s))];
}

export function crossValidate(judged, pageById) {
  const sampleOf = (id) => samplePage(pageById.get(id));
  const pairs = judged.map((pair) => ({ ...pair, overlap: measureOverlap(sampleOf(pair.a), sampleOf(pair.b)) }));
  const random = randomFrom(2);
  const heldOut = [];
  const choices = [];
  for (let round = 0; round < ROUNDS; round++) {
    const folds = pairs.map(() => Math.floor(random() * FOLDS));
    for (let fold = 0; fold < FOLDS; fold++) {
      const limits = bestLimits(pairs.filter((_, at) => folds[at] !== fold));
      choices.push(JSON.stringify(limits));
      heldOut.push(...pairs.filter((_, at) => folds[at] === fold).map((pair) => ({ ...pair, limits })));
    }
  }
  const [[choice, times]] = heaviest(countEach(choices), 1);
  const { f1 } = scorePairs(heldOut, ({ overlap, limits }) => isSamePage(overlap, limits));
  return { f1, choice, share: times / choices.length };
}
