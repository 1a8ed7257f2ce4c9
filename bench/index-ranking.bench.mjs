// How well the local index ranks. Takes any number of --set=PATH, each a Sphinx or DocBook manual in HTML, or a
// collection's NAME.queries.jsonl; without any, it takes those of Debian's manuals that are installed.
// The weights were chosen on SciFact, CapRetrieval and PostgreSQL's manual without the queries that are held back here.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { openStore } from '../dist/local-index/index.js';
import { judgedSet, scoreOf } from './index/judged.mjs';

const MAX_QUERIES = process.argv.includes('--quick') ? 30 : 600;
const DEBIAN = ['postgresql-doc-15', 'python3.11', 'python-django-doc'].map((name) => `/usr/share/doc/${name}/html`);

const given = process.argv.flatMap((word) => /^--set=(.*)/.exec(word)?.[1] ?? []);
const paths = given.length > 0 ? given : DEBIAN.filter(existsSync).slice(0, MAX_QUERIES > 30 ? undefined : 1);

async function measure(store, { name, measure, pages, queries }) {
  store.transaction(() => {
    for (const [url, page] of pages()) store.put(url, page);
  });
  const heldBack = queries.filter((_, at) => at % 3 === 0);
  const asked = heldBack.filter((_, at) => at % Math.ceil(heldBack.length / MAX_QUERIES) === 0);
  let sum = 0;
  for (const { text, grades } of asked) {
    sum += scoreOf(measure, store.search({ text, partial: true }), grades);
    await nextTurn();
  }
  return `${name}: ${measure} ${(sum / asked.length).toFixed(3)} on ${asked.length} held-back queries`;
}

if (paths.length === 0) console.log('Skipped: give --set=PATH, or install postgresql-doc-15 or python3-doc.');
for (const path of paths) {
  const dataDir = mkdtempSync(join(tmpdir(), 'onefold-bench-'));
  const store = openStore(dataDir);
  try {
    console.log(await measure(store, judgedSet(path)));
  } finally {
    store.close();
    rmSync(dataDir, { recursive: true });
  }
}
