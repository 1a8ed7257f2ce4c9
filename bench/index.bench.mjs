// Search time of the local index. Pages are made of words drawn by Zipf's law; one page in five is Chinese.
// Queries take their words from the pages, so common words are asked for as often as they are written.
// With --keep=FOLDER the index is made there, or used again if it is there.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { openStore } from '../dist/local-index/index.js';
import { indexFile } from '../dist/local-index/location.js';
import { mix32 } from '../dist/text/hash.js';

const PAGES = process.argv.includes('--quick') ? 3000 : 100_000;
const KEPT = process.argv.find((word) => word.startsWith('--keep='))?.slice('--keep='.length);
const QUERIES_A_KIND = 100;
const BATCH = 500;
const VOCABULARY = 100_000;
const HAN_CHARACTERS = 3500;
const TARGET_P95_MS = 50;

let draws = 0;
const random = () => mix32(++draws) / 2 ** 32;
const times = (count, make) => Array.from({ length: count }, make);
/** Rank r comes up in proportion to 1 / r. */
const zipf = (size) => Math.floor(size ** random());

const spelled = (rank) => [...String(rank + 10)].map((digit) => 'ba ko mi du fa gu lo na pi ru'.split(' ')[digit]);
const character = () => String.fromCodePoint(0x4e00 + zipf(HAN_CHARACTERS) * 5);
const LANGUAGES = {
  en: { words: times(VOCABULARY, (_, rank) => spelled(rank).join('')), space: ' ', stop: '.' },
  zh: { words: times(VOCABULARY, (_, rank) => times(rank % 4 ? 2 : 1, character).join('')), space: '', stop: '。' },
};
const phrase = ({ words, space }, length) => times(length, () => words[zipf(VOCABULARY)]).join(space);

function makePage(number) {
  const language = number % 5 === 4 ? LANGUAGES.zh : LANGUAGES.en;
  const paragraphs = times(4 + Math.floor(random() * 17), () => phrase(language, 25) + language.stop);
  return { title: phrase(language, 6), paragraphs };
}

async function fill(store) {
  for (let first = 0; first < PAGES; first += BATCH) {
    store.transaction(() => {
      for (let n = first; n < first + BATCH; n++) store.put(`https://site${n % 50}.example/${n}`, makePage(n));
    });
    await nextTurn();
  }
}

const { en, zh } = LANGUAGES;
const KINDS = {
  'one word': () => phrase(en, 1),
  'two words': () => phrase(en, 2),
  'four words': () => phrase(en, 4),
  'a question of 12 words': () => phrase(en, 12),
  'a question of 30 words': () => phrase(en, 30),
  '"a phrase"': () => `"${phrase(en, 2)}"`,
  'two words and site:': () => `${phrase(en, 2)} site:site7.example`,
  'Chinese, one word': () => phrase(zh, 1),
  'Chinese, three words': () => phrase(zh, 3),
  'Chinese, 12 words': () => phrase(zh, 12),
};

/** In processor time, which other work on the machine does not add to. */
async function timeSearches(store, make) {
  const runs = [];
  for (const text of times(QUERIES_A_KIND, make)) {
    const start = process.cpuUsage();
    const hits = store.search({ text, partial: true }).length;
    const { user, system } = process.cpuUsage(start);
    runs.push({ ms: (user + system) / 1000, hits });
    await nextTurn();
  }
  return runs;
}

function summary(queries, runs) {
  const ms = runs.map((run) => run.ms).sort((a, b) => a - b);
  const at = (share) => Number(ms[Math.ceil(share * ms.length) - 1].toFixed(1));
  const found = `${Math.round((100 * runs.filter((run) => run.hits > 0).length) / runs.length)}%`;
  return { queries, 'with hits': found, 'p50 ms': at(0.5), 'p95 ms': at(0.95), 'max ms': at(1) };
}

async function build(store) {
  const start = performance.now();
  await fill(store);
  const rate = Math.round(PAGES / ((performance.now() - start) / 1000));
  console.log(`${PAGES} pages of 100 to 500 words, made and stored at ${rate} a second`);
}

const dataDir = KEPT ?? mkdtempSync(join(tmpdir(), 'onefold-bench-'));
try {
  const store = openStore(dataDir);
  if (store.sites().length === 0) await build(store);
  console.log(`${Math.round(statSync(indexFile(dataDir)).size / 2 ** 20)} MB on disk`);

  draws = 2 ** 31;
  const runs = [];
  for (const [kind, make] of Object.entries(KINDS)) runs.push([kind, await timeSearches(store, make)]);
  const all = summary(
    'all',
    runs.flatMap(([, timed]) => timed),
  );
  console.table([...runs.map(([kind, timed]) => summary(kind, timed)), { ...all, 'target p95': TARGET_P95_MS }]);
  store.close();
} finally {
  if (!KEPT) rmSync(dataDir, { recursive: true, force: true });
}
