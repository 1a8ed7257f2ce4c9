// Main text against reference texts, from the data's pages/extraction/, which has index.jsonl, ID.html and ID.txt.
// `--pages` also prints each page's score; `--scores` prints the table as JSON, without timing.
import { readFileSync } from 'node:fs';
import { extractMainText } from '../dist/extract/main-text.js';
import { scanPage } from '../dist/extract/scan.js';
import { dataFolder } from './data.mjs';

const FOLDER = dataFolder('pages/extraction');
const TARGETS = { en: 0.96, zh: 0.93 };
const SCORES_ONLY = process.argv.includes('--scores');
const ROUNDS = process.argv.includes('--quick') ? 1 : 3;

const read = (name) => readFileSync(new URL(name, FOLDER));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A token is a Han character or a run of other letters and digits. */
const tokensOf = (text) => text.toLowerCase().match(/\p{sc=Han}|[[\p{L}\p{N}]--\p{sc=Han}]+/gv) ?? [];

function score(text, reference) {
  const [found, wanted] = [tokensOf(text), tokensOf(reference)];
  const left = new Map();
  for (const token of wanted) left.set(token, (left.get(token) ?? 0) + 1);
  let shared = 0;
  for (const token of found) {
    if (left.get(token) > 0) shared++;
    left.set(token, (left.get(token) ?? 0) - 1);
  }
  const f1 = (2 * shared) / (found.length + wanted.length);
  return { precision: shared / (found.length || 1), recall: shared / wanted.length, f1 };
}

function measure(extract, pages) {
  const textOf = (page) => extract(page.bytes, { url: page.url ?? undefined }).paragraphs.join('\n');
  const scores = pages.map((page) => ({ id: page.id, ...score(textOf(page), page.reference) }));
  if (SCORES_ONLY) return { scores };
  const start = process.cpuUsage();
  for (let round = 0; round < ROUNDS; round++) pages.forEach(textOf);
  const { user, system } = process.cpuUsage(start);
  return { scores, ms: (user + system) / 1000 / ROUNDS / pages.length };
}

if (!FOLDER) {
  console.log('Skipped: give --data=FOLDER, with pages and their reference texts.');
  process.exit();
}

const pages = String(read('index.jsonl'))
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .map((page) => ({ ...page, bytes: read(`${page.id}.html`), reference: String(read(`${page.id}.txt`)) }));

const rows = [];
for (const extract of [extractMainText, scanPage]) {
  for (const [lang, target] of Object.entries(TARGETS)) {
    const { scores, ms } = measure(
      extract,
      pages.filter((page) => page.lang === lang),
    );
    const meanOf = (key) => mean(scores.map((page) => page[key])).toFixed(3);
    if (process.argv.includes('--pages')) {
      for (const { id, ...figures } of scores) {
        console.log(extract.name, id, ...Object.values(figures).map((figure) => figure.toFixed(2)));
      }
    }
    rows.push({
      reader: extract.name,
      lang,
      pages: scores.length,
      precision: meanOf('precision'),
      recall: meanOf('recall'),
      F1: meanOf('f1'),
      target: extract === extractMainText ? String(target) : 'none',
      'CPU ms a page': ms?.toFixed(1),
    });
  }
}
if (SCORES_ONLY) console.log(JSON.stringify(rows));
else console.table(rows);
