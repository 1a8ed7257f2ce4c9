// Prints the table of precision and recall in docs/folding.md: `node bench/folding.mjs [DATA_FOLDER]`.
// The folder holds lists/ and tools/score.mjs. `node --no-addons` measures with Intl.Segmenter in place of nodejieba.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { merge } from '../dist/merge/merge.js';

const folder = process.argv[2] ?? fileURLToPath(new URL('../../shared', import.meta.url));
const scorer = join(folder, 'tools/score.mjs');
if (!existsSync(scorer)) {
  console.error(`There is no ${scorer}. Name the folder of the labelled lists, which are not part of this repository.`);
  process.exit(2);
}
const { groupsOf, readLines, score } = await import(pathToFileURL(scorer).href);

function cell(language, method) {
  const lists = readLines(join(folder, `lists/${language}.jsonl`));
  const merged = lists.map(({ id, query, results }) => ({ id, results: merge(results, { query, method }) }));
  const labels = readLines(join(folder, `lists/${language}.labels.jsonl`));
  const { precision, recall, right, wrong, wanted } = score(lists, labels, groupsOf(merged));
  return `${precision.toFixed(2)} / ${recall.toFixed(2)} (${right}, ${wrong}, ${wanted})`;
}

console.log('| Method | English | Chinese |\n|---|---|---|');
for (const method of ['url', 'codes', 'topic', 'fold']) {
  console.log(`| \`${method}\` | ${cell('en', method)} | ${cell('zh', method)} |`);
}
