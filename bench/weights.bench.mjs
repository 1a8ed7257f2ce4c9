// What fitted engine weights add to nDCG@10 on queries that they were not fitted on.
// ranking/ in `--data` holds NAME.jsonl (lists for `onefold merge`) and NAME.qrels.jsonl for each set. Each third of a set is put
// aside in turn: weights come from the rest, as `overlap --judgements` gives them, and the merge ranks the third.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readLists } from '../dist/lists/index.js';
import { merge } from '../dist/merge/merge.js';
import { pageKey, readJudgements } from '../dist/overlap/judgements.js';
import { qualityOf } from '../dist/overlap/quality.js';
import { compareSaved } from '../dist/overlap/saved.js';
import { meanOf, sumOf } from '../dist/overlap/weights.js';
import { dataFolder } from './data.mjs';

const SUFFIX = '.qrels.jsonl';
const PARTS = 3;
const data = dataFolder('ranking');
const folder = data && fileURLToPath(data);
if (!folder) {
  console.log('Skipped: give --data=FOLDER, with the judged lists.');
  process.exit();
}

function refuse(line, cause) {
  throw new Error(`line ${line}: ${cause}`);
}

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

const dcg = (grades) => sumOf(grades.slice(0, 10).map((grade, at) => grade / Math.log2(at + 2)));

function ndcg({ hits }, grades, weights = {}) {
  const engines = Object.fromEntries(Object.entries(weights).map(([name, weight]) => [name, { weight }]));
  const gains = merge(hits, { method: 'url', engines }).map(({ url }) => grades.get(pageKey(url)) ?? 0);
  return dcg(gains) / (dcg([...grades.values()].sort((a, b) => b - a)) || 1);
}

const gains = [];
console.log('| Set | Queries | Equal weights | Gain by third | Mean gain |\n|---|---|---|---|---|');
for (const file of readdirSync(folder).filter((name) => name.endsWith(SUFFIX))) {
  const name = file.slice(0, -SUFFIX.length);
  const judgements = await readJudgements(join(folder, file), refuse);
  const lists = await all(readLists(join(folder, `${name}.jsonl`), refuse));
  const comparisons = await all(compareSaved(lists));
  if (comparisons.every(({ engines }) => engines.length < 2)) continue;
  const score = (list, weights) => ndcg(list, judgements.get(String(list.id)), weights);
  const byPart = Array.from({ length: PARTS }, (_, part) => {
    const rest = comparisons.filter((_one, at) => at % PARTS !== part);
    const { weights } = qualityOf(rest, judgements);
    return lists.filter((_one, at) => at % PARTS === part).map((list) => score(list, weights) - score(list));
  });
  gains.push(meanOf(byPart.flat()));
  const cells = [[meanOf(lists.map((list) => score(list)))], byPart.map(meanOf), gains.slice(-1)];
  console.log(
    `| ${name} | ${lists.length} | ${cells.map((cell) => cell.map((x) => x.toFixed(3)).join(', ')).join(' | ')} |`,
  );
}
console.log(`\nMean gain over the ${gains.length} sets with several engines: ${meanOf(gains).toFixed(4)}`);
