// Recall of the probabilistic search: the share of the exact search's neighbours that it finds too.
// It says nothing of whether they are true duplicates. Natural pairs are neighbours among the texts as they are, asked
// from both sides. Few texts lie this close, so the counts add up differently salted hashes of the same texts.
import { FingerprintArray } from '../../dist/dedup/hamming/fingerprint-array.js';
import { PermutedTables } from '../../dist/dedup/hamming/permuted-tables.js';
import { ProbabilisticTable } from '../../dist/dedup/hamming/probabilistic-table.js';
import { bitSums, fingerprintOf } from '../../dist/dedup/hamming/simhash.js';

/** Equal fingerprints cannot be missed, and each text would find itself, so they do not count. */
const countUnequal = (neighbours) => neighbours.filter(({ distance }) => distance > 0).length;

/**
 * Stores `texts`, and asks with the texts themselves and with `copies`; both are lists of features. Only the length
 * of the header decides what is missed, so a small table with a large one's header has the large one's recall.
 */
export function measureRecall(texts, copies, { headerBits, hashes }) {
  const natural = { exact: 0, found: 0, atHome: 0 };
  const edited = { ...natural };
  for (let salt = 0; salt < hashes; salt++) {
    const sumsOf = (features) => bitSums(features.map(([text, weight]) => [salt + text, weight]));
    const stored = texts.map(sumsOf);
    const fingerprints = new FingerprintArray(stored.length);
    for (const [at, sums] of stored.entries()) fingerprints.set(at, fingerprintOf(sums));

    const exact = new PermutedTables(fingerprints);
    const probabilistic = new ProbabilisticTable(fingerprints, { headerBits });
    const withoutFlips = new ProbabilisticTable(fingerprints, { headerBits, probes: 1 });
    const ask = (tally, sums) => {
      tally.exact += countUnequal(exact.near(fingerprintOf(sums)));
      tally.found += countUnequal(probabilistic.near(sums));
      tally.atHome += countUnequal(withoutFlips.near(sums));
    };
    for (const sums of stored) ask(natural, sums);
    for (const copy of copies) ask(edited, sumsOf(copy));
  }
  return { 'natural pairs': natural, 'made edits': edited };
}
