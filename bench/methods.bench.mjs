// The comparison of the page methods in docs/dedup.md. Every score comes from the real command.
// CopyCat is whole web pages as word stems, judged by a Webis annotator; grade 2 and up counts as duplicate. The made
// edits give each article one reprint under its own title, and any other pair in a group is wrong. Articles that copy
// over 30% of another are left out there, so that precision says nothing about heavy rewrites. No Cilin file is used.
import { METHODS } from '../dist/dedup/methods/all.js';
import { countLookAlikes, distinctArticles, hasPages, pageOf, readRecords } from './dedup/articles.mjs';
import { runDedup } from './dedup/command.mjs';
import { crossValidate } from './dedup/cross-validation.mjs';
import { retitled, withReprints } from './dedup/reprints.mjs';
import { fixed, scorePairs, scoreReprints, sharesGroup } from './dedup/scores.mjs';
import { halfPutAside } from './methods/aside.mjs';

if (!hasPages) {
  console.log('Skipped: give --data=FOLDER, with the page collections.');
  process.exit(0);
}

const quick = process.argv.includes('--quick');
const methods = quick ? ['passages', 'shingles'] : Object.keys(METHODS);

/** CopyCat's text has none, so a score there would only measure stray marks. */
const NEED_PUNCTUATION = ['structure', 'sentences'];

const copycat = readRecords('copycat.jsonl');
const pairs = readRecords('copycat.pairs.jsonl');
const english = distinctArticles('news-en.jsonl');
const chinese = distinctArticles('articles-zh.jsonl');
const made = [withReprints(english, 'en'), withReprints(chinese, 'zh')];

/** The data in a sketch, at 4 bytes a number, without the runtime's overhead. */
function bytesOf(value) {
  if (value === undefined) return 0;
  if (typeof value === 'number') return 4;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  return (value instanceof Map ? [...value] : Object.values(value)).reduce((sum, part) => sum + bytesOf(part), 0);
}

function meanBytes(name) {
  const sample = english.slice(0, 200);
  const method = METHODS[name]({ sample, warn() {} });
  return Math.round(bytesOf(sample.map((page) => method.sketch(page))) / sample.length);
}

function recallByEdit(groups) {
  const isFound = sharesGroup(groups);
  const reprints = made[0].map(({ id }) => [id, ...id.split('+')]).filter(([, , edit]) => edit);
  return [...new Set(reprints.map(([, , edit]) => edit))].map((name) => {
    const some = reprints.filter(([, , edit]) => edit === name).map(([a, b]) => ({ a, b, duplicate: true }));
    return fixed(scorePairs(some, isFound).recall);
  });
}

const both = ({ precision, recall }) => `${fixed(precision)} / ${fixed(recall)}`;
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

const COLUMNS = [
  'Method',
  'CopyCat',
  'CopyCat F1',
  'English, made',
  'Chinese, made',
  'Recall by edit',
  'Bytes',
  'Pages/s',
];
printRow(COLUMNS);
printRow(COLUMNS.map(() => '---'));
for (const name of methods) {
  const run = (records) => runDedup(records, ['--method', name]);
  const judged = scorePairs(pairs, sharesGroup(run(copycat).groups));
  const [inEnglish, inChinese] = made.map(run);
  printRow([
    `\`${name}\``,
    ...(NEED_PUNCTUATION.includes(name) ? ['needs punctuation', ''] : [both(judged), fixed(judged.f1)]),
    both(scoreReprints(inEnglish.groups, english.length)),
    both(scoreReprints(inChinese.groups, chinese.length)),
    recallByEdit(inEnglish.groups).join(' '),
    meanBytes(name),
    Math.round(made[0].length / inEnglish.cpuSeconds),
  ]);
}

if (!quick) {
  const { columns, score } = halfPutAside();
  console.log('\nOn the half of the articles that was put aside. Real reprints are labelled by shared 8-token runs.\n');
  printRow(['Method', ...columns]);
  printRow(['---', ...columns.map(() => '---')]);
  for (const name of methods) printRow([`\`${name}\``, ...score(name)]);
}

const underNewHeadlines = made.map((records) => scoreReprints(runDedup(retitled(records)).groups, records.length / 2));
const { f1, choice, share } = crossValidate(pairs, new Map(copycat.map((record) => [record.id, pageOf(record)])));
console.log(`
Cells are precision / recall. Bytes and pages a CPU second are for the English articles, start-up included.
Recall by edit is in English: header and footer, cut ending, moved paragraphs, changed words, all four.
English: ${english.length} articles, with ${countLookAlikes(english)} look-alike pairs among them.
Chinese: ${chinese.length} articles, with ${countLookAlikes(chinese)} look-alike pairs among them.
Under new headlines the default joins ${both(underNewHeadlines[0])} in English and ${both(underNewHeadlines[1])} in Chinese.
The default's target is a CopyCat F1 of 0.80. Cross-validated it is ${fixed(f1)}; ${Math.round(100 * share)}% of folds chose ${choice}.`);
