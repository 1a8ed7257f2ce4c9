// How well the local index ranks, on those of Debian's manuals below that are installed, and on the collections in
// ranking/local/ of --data=FOLDER. In their place, --set=PATH names a Sphinx or DocBook manual in HTML, or a
// collection's NAME.queries.jsonl. Only every third query is asked, since the weights were chosen on the others.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { openStore } from '../dist/local-index/index.js';
import { judgedSet, scoreOf } from './index/judged.mjs';

const MAX_QUERIES = process.argv.includes('--quick') ? 30 : 600;
const DEBIAN = ['postgresql-doc-15', 'python3.11', 'cmake-data', 'python-sqlalchemy-doc', 'python-celery-doc'];

const valuesOf = (flag) => process.argv.flatMap((word) => (word.startsWith(flag) ? word.slice(flag.length) : []));
const collectionsIn = (folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.queries.jsonl') ? join(folder, name) : []));
const found = [
  ...DEBIAN.map((name) => `/usr/share/doc/${name}/html`).filter(existsSync),
  ...valuesOf('--data=').flatMap((folder) => collectionsIn(join(folder, 'ranking/local'))),
];
const given = valuesOf('--set=');
const paths = given.length > 0 ? given : found.slice(0, MAX_QUERIES > 30 ? undefined : 1);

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

if (paths.length === 0)
  console.log('Skipped: give --data=FOLDER or --set=PATH, or install postgresql-doc-15 or python3-doc.');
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
