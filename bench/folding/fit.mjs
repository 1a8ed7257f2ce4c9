// Refits the model of the second tier: `node bench/folding/fit.mjs --data=FOLDER [--write]`, after a build.
// Prints the weights and a cross-validation by list. The lists that are put aside play no part.
import { writeFileSync } from 'node:fs';
import { cleanHits } from '../../dist/merge/clean-hit.js';
import { foldByEvidence } from '../../dist/merge/fold.js';
import { Groups } from '../../dist/merge/groups.js';
import { FEATURES } from '../../dist/merge/similar/features.js';
import { isRuledOut, isWorthRating } from '../../dist/merge/similar/model.js';
import { listsOf } from './lists.mjs';

const PARTS = 5;
/** The L2 penalty. There are few duplicates to learn from, so it is strong. */
const PENALTY = 0.2;
const SWEEPS = 150;
/** Folded pairs show what duplicates look like too, but they are not what the model will be asked about. */
const FOLDED_PAIR_WORTH = 0.3;

/** A list's rated pairs. Those of one group share one vote, or a story with thirty copies would decide the fit. */
function examplesOf({ query, results, groups: labelled, unsure }, part) {
  const hits = cleanHits(results);
  const groups = new Groups(hits);
  const { candidates } = foldByEvidence(hits, groups, query, () => true);
  const firstWithUrl = ({ index }) => results.findIndex(({ url }) => url === results[index].url);
  const examples = candidates.flatMap((candidate) => {
    const ends = [candidate.pair.a.hit, candidate.pair.b.hit];
    const holdsBoth = (members) =>
      ends.every((hit) => members.includes(hit.index) || members.includes(firstWithUrl(hit)));
    const isSame = labelled.some(({ members }) => holdsBoth(members));
    if (!isWorthRating(candidate) || isRuledOut(candidate) || (!isSame && unsure.some(holdsBoth))) return [];
    const x = [1, ...Object.values(FEATURES).map((feature) => feature(candidate))];
    const isOpen = groups.of(ends[0]) !== groups.of(ends[1]);
    return { x, y: Number(isSame), isOpen, part, later: ends[1].key };
  });
  const share = ({ later, y }) => 1 / examples.filter((other) => other.later === later && other.y === y).length;
  return examples.map((example) => ({ ...example, worth: share(example) * (example.isOpen ? 1 : FOLDED_PAIR_WORTH) }));
}

const chanceOf = (weights, x) => 1 / (1 + Math.exp(-x.reduce((sum, value, at) => sum + value * weights[at], 0)));

/** Logistic regression, by Newton steps on one weight at a time. The first weight is the bias. */
function fit(examples) {
  const weights = examples[0].x.map(() => 0);
  const columns = weights.map((_, at) => Float64Array.from(examples, ({ x }) => x[at]));
  const sums = new Float64Array(examples.length);
  for (let step = 0; step < SWEEPS * weights.length; step++) {
    const at = step % weights.length;
    const column = columns[at];
    const penalty = at === 0 ? 0 : PENALTY;
    let slope = penalty * weights[at];
    let curve = penalty;
    for (let row = 0; row < sums.length; row++) {
      if (column[row] === 0) continue;
      const { y, worth } = examples[row];
      const chance = 1 / (1 + Math.exp(-sums[row]));
      slope += worth * (chance - y) * column[row];
      curve += worth * chance * (1 - chance) * column[row] * column[row];
    }
    const change = -Math.max(-1, Math.min(1, slope / curve));
    weights[at] += change;
    for (let row = 0; row < sums.length; row++) sums[row] += change * column[row];
  }
  return weights;
}

const examples = listsOf(['en', 'en2', 'world', 'zh'], { aside: false }).flatMap((list, at) =>
  examplesOf(list, at % PARTS),
);
const without = Array.from({ length: PARTS }, (_, left) => fit(examples.filter(({ part }) => part !== left)));
const rated = examples
  .filter(({ isOpen }) => isOpen)
  .map(({ x, y, part, worth }) => ({ y, worth, chance: chanceOf(without[part], x) }));
const count = (some) => Math.round(some.reduce((sum, { worth }) => sum + worth, 0));
console.log(`Left apart by the rules: ${count(rated.filter(({ y }) => y))} duplicates among ${count(rated)}.`);
console.table(
  [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5].map((from) => {
    const marked = rated.filter(({ chance }) => chance >= from);
    return { from, right: count(marked.filter(({ y }) => y)), wrong: count(marked.filter(({ y }) => !y)) };
  }),
);

const [bias, ...weights] = fit(examples).map((weight) => Number(weight.toFixed(2)));
const source = `// Written by bench/folding/fit.mjs.
import type { Feature } from './features.js';

export const BIAS = ${bias};

export const WEIGHTS: Record<Feature, number> = {
${Object.keys(FEATURES)
  .map((name, at) => `  ${name}: ${weights[at]},`)
  .join('\n')}
};
`;
console.log(source);
if (process.argv.includes('--write'))
  writeFileSync(new URL('../../src/merge/similar/weights.ts', import.meta.url), source);
