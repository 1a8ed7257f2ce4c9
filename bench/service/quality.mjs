// What `simhash` finds of the real reprints that `passages` finds, and what Sood's table misses of that.
import { candidateKeys, compareFingerprints } from '../../dist/dedup/fingerprint.js';
import { hammingDistance } from '../../dist/dedup/hamming/fingerprint.js';
import { FingerprintArray } from '../../dist/dedup/hamming/fingerprint-array.js';
import { ProbabilisticTable } from '../../dist/dedup/hamming/probabilistic-table.js';
import { fingerprintOf } from '../../dist/dedup/hamming/simhash.js';
import { headerBitsFor } from '../../dist/dedup/hamming/sorted-table.js';
import { sketchPassages } from '../../dist/dedup/service/passages.js';
import { matchSimhashes, sketchSimhash } from '../../dist/dedup/service/simhash.js';
import { DISTANCE, PROBES } from '../../dist/dedup/service/simhash-tables.js';

/** Only the length of the header decides what is missed, so a small table with a large one's has its recall. */
export function measureQuality(pages, size) {
  const judged = pages
    .map((page) => ({ passages: sketchPassages(page)?.bytes, ...sketchSimhash(page) }))
    .filter(({ passages, sums }) => passages && sums);
  const fingerprints = new FingerprintArray(judged.length);
  for (const [at, { sums }] of judged.entries()) fingerprints.set(at, fingerprintOf(sums));
  const options = { distance: DISTANCE, probes: PROBES, headerBits: headerBitsFor(size) };
  const table = new ProbabilisticTable(fingerprints, options);
  const keys = judged.map(({ passages }) => new Set(candidateKeys(passages)));

  const pairs = { passages: 0, both: 0, simhash: 0, probabilistic: 0 };
  for (const [at, one] of judged.entries()) {
    const found = new Set(table.near(one.sums).map(({ id }) => id));
    const own = [...keys[at]];
    for (const [earlier, other] of judged.slice(0, at).entries()) {
      const isNear = hammingDistance(fingerprints.get(at), fingerprints.get(earlier)) <= DISTANCE;
      const bySimhash = isNear && matchSimhashes(one.bytes, other.bytes) !== undefined;
      const mayShare = bySimhash || own.some((key) => keys[earlier].has(key));
      const byPassages = mayShare && compareFingerprints(one.passages, other.passages).duplicate;
      pairs.passages += byPassages;
      pairs.simhash += bySimhash;
      pairs.both += byPassages && bySimhash;
      pairs.probabilistic += bySimhash && found.has(earlier);
    }
  }
  return pairs;
}
