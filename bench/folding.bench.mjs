// Prints the table of docs/folding.md: `npm run bench -- folding --data=FOLDER [--tuned]`.
// The folder holds lists/ and tools/score.mjs. `--tuned` scores the lists that the rules were made on instead.
import { merge } from '../dist/merge/merge.js';
import { groupsOf, listsOf, score } from './folding/lists.mjs';

const aside = !process.argv.includes('--tuned');
const COLUMNS = {
  English: listsOf(['en', 'en2'], { aside }),
  'Other languages': listsOf(['world'], { aside }),
  [aside ? 'Chinese (tuned)' : 'Chinese']: listsOf(['zh'], { aside: false }),
};

function cell(lists, method, similar) {
  const merged = lists.map(({ id, query, results }) => ({ id, results: merge(results, { query, method }) }));
  const { precision, recall, right, wrong } = score(lists, lists, groupsOf(merged, similar));
  return `${right + wrong > 0 ? precision.toFixed(2) : '–'} / ${recall.toFixed(2)} (${right}, ${wrong})`;
}

function sizeOf(lists) {
  const wanted = lists.flatMap(({ groups }) => groups).reduce((sum, { members }) => sum + members.length - 1, 0);
  return `${lists.length} lists, ${wanted} duplicates`;
}

const row = (name, cellOf) => console.log(`| ${[name, ...Object.values(COLUMNS).map(cellOf)].join(' | ')} |`);
console.log(`| Method | ${Object.keys(COLUMNS).join(' | ')} |\n|---|---|---|---|`);
row('', sizeOf);
for (const method of ['url', 'codes', 'topic', 'fold']) row(`\`${method}\``, (lists) => cell(lists, method, false));
row('`fold`, counting `similarTo`', (lists) => cell(lists, 'fold', true));
