// Speed and memory of the Hamming searches, and recall on real text.

import { FingerprintArray } from '../dist/dedup/hamming/fingerprint-array.js';
import { HammingIndex } from '../dist/dedup/hamming/hamming-index.js';
import { PermutedTables } from '../dist/dedup/hamming/permuted-tables.js';
import { ProbabilisticTable } from '../dist/dedup/hamming/probabilistic-table.js';
import { fingerprintOf, simhash } from '../dist/dedup/hamming/simhash.js';
import { headerBitsFor } from '../dist/dedup/hamming/sorted-table.js';
import { mix32 } from '../dist/text/hash.js';
import { measureRecall } from './hamming/recall.mjs';
import { editedCopies, hasTexts, readTexts, weightings } from './hamming/texts.mjs';

const FULL_SIZE = 10_000_000;
const quick = process.argv.includes('--quick');
const size = quick ? 200_000 : FULL_SIZE;
const queryCount = quick ? 5000 : 50_000;

let draws = 0;
const randomHalf = () => mix32(++draws);
const random = () => randomHalf() / 2 ** 32;
const below = (limit) => Math.floor(random() * limit);
const percent = (share) => `${(100 * share).toFixed(1)}%`;

function timed(work) {
  const before = process.cpuUsage();
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return { value, micros: user + system };
}

function generate(half) {
  const fingerprints = new FingerprintArray(size);
  for (let at = 0; at < size; at++) fingerprints.set(at, { high: half('high'), low: half('low') });
  return fingerprints;
}

/** Takes each byte from another real fingerprint, which keeps the bias that common words give to the bits. */
function skewedLike(real) {
  const byte = (half, mask) => real[below(real.length)][half] & mask;
  return (half) => byte(half, 0xff000000) | byte(half, 0xff0000) | byte(half, 0xff00) | byte(half, 0xff);
}

/** A stored fingerprint with up to 3 bits flipped, as sums in which those bits are the volatile ones. */
function plantQuery(fingerprints) {
  const id = below(size);
  const { high, low } = fingerprints.get(id);
  const isSet = (bit) => (bit < 32 ? high : low) << bit < 0;
  const sums = Float64Array.from({ length: 64 }, (_, bit) => (isSet(bit) ? 1 : -1) * (1 + random()));
  for (let flips = below(4); flips > 0; flips--) sums[below(64)] *= -0.1;
  return { id, sums, fingerprint: fingerprintOf(sums) };
}

function grow(fingerprints) {
  const index = new HammingIndex();
  for (let at = 0; at < size; at++) index.add(fingerprints.get(at));
  return index;
}

function measure(queries, build, input) {
  const { value: index, micros } = timed(build);
  const askAll = (some) => {
    for (const query of some) {
      if (!index.near(query[input]).some(({ id }) => id === query.id))
        throw new Error('A planted neighbour was missed.');
    }
  };
  askAll(queries.slice(0, 1000));
  return {
    'build s': Number((micros / 1e6).toFixed(1)),
    'query µs': Number((timed(() => askAll(queries)).micros / queries.length).toFixed(1)),
    'bytes each': Number((index.byteLength / size).toFixed(1)),
  };
}

function reportSpeed(title, fingerprints, { growing = false } = {}) {
  const queries = Array.from({ length: queryCount }, () => plantQuery(fingerprints));
  const exact = measure(queries, () => new PermutedTables(fingerprints), 'fingerprint');
  const probabilistic = measure(queries, () => new ProbabilisticTable(fingerprints), 'sums');
  const share = percent(probabilistic['bytes each'] / exact['bytes each']);
  console.log(`${size.toLocaleString('en')} fingerprints, ${title}; distance 3, CPU time`);
  console.table({
    'Manku, 4 tables': { ...exact, target: 'query under 20 µs' },
    Sood: { ...probabilistic, target: `memory at most 50% of Manku's: ${share}` },
    ...(growing && { 'Manku, grown': { ...measure(queries, () => grow(fingerprints), 'fingerprint'), target: '' } }),
  });
}

function reportRecall(texts, weighers) {
  const copies = editedCopies(texts, random);
  const options = { headerBits: headerBitsFor(FULL_SIZE), hashes: quick ? 1 : 8 };
  const rows = {};
  for (const [name, weigh] of Object.entries(weighers)) {
    const tallies = measureRecall(texts.map(weigh), copies.map(weigh), options);
    for (const [kind, { exact, found, atHome }] of Object.entries(tallies)) {
      rows[`${name}, ${kind}`] = {
        neighbours: exact,
        recall: percent(found / exact),
        target: '95%',
        'without flips': percent(atHome / exact),
      };
    }
  }
  console.log(`Recall of Sood's search at distance 1 to 3, ${texts.length} texts, ${options.headerBits}-bit header`);
  console.table(rows);
}

function reportOnRealText() {
  const texts = readTexts();
  const weighers = weightings(texts);
  reportRecall(texts, weighers);
  for (const name of ['TF-IDF', 'word counts']) {
    const real = texts.map((words) => simhash(weighers[name](words)));
    reportSpeed(`skewed as real ones by ${name}`, generate(skewedLike(real)));
  }
}

if (hasTexts) reportOnRealText();
else console.log('Skipping recall and skewed fingerprints: give --data=FOLDER, with the page collections.');
reportSpeed('uniform', generate(randomHalf), { growing: true });
