import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { merge } from '../../src/merge/merge.js';
import { compareResults } from '../../src/overlap/compare.js';
import { pageKey, readJudgements } from '../../src/overlap/judgements.js';
import { qualityOf } from '../../src/overlap/quality.js';
import { hash32 } from '../../src/text/hash.js';
import { runCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';

const urlOf = (name) => `https://${name}.example/`;
const hitsOf = (lists) =>
  Object.entries(lists).flatMap(([engine, names]) =>
    [...names].map((name) => ({ engine, url: urlOf(name), title: '' })),
  );
const compared = (query, lists) => compareResults(query, Object.keys(lists), merge(hitsOf(lists), { method: 'url' }));
const graded = (grades) => new Map(Object.entries(grades).map(([name, grade]) => [pageKey(urlOf(name)), grade]));
/** Two weak engines vote alike, and outvote the good one. */
const OUTVOTED = { good: 'abc', weak: 'xyz', twin: 'xyz' };

function qualityOver(count, gradesOf) {
  const ids = Array.from({ length: count }, (_, at) => `q${at}`);
  return qualityOf(
    ids.map((id) => compared(id, OUTVOTED)),
    new Map(ids.map((id) => [id, graded(gradesOf(id))])),
  );
}

async function read(text) {
  const faults = [];
  const judgements = await readJudgements(join(tempDir({ file: text }), 'file'), (line) => faults.push(line));
  return { judgements, faults };
}

test('nDCG counts pages that no engine found in the ideal, and a repeated page once', () => {
  const comparisons = [compared('tea', { one: 'aab', two: 'bx' }), compared('unjudged', { one: 'a' })];
  const { engines, fused, queries } = qualityOf(comparisons, new Map([['tea', graded({ a: 2, b: 1, c: 3 })]]));
  const ideal = 3 + 2 / Math.log2(3) + 1 / 2;
  const expected = [2 + 1 / 2, 1, 1 + 2 / Math.log2(3)].map((gain) => expect.closeTo(gain / ideal, 5));
  expect([queries, ...[...engines, fused].map(({ ndcg10 }) => ndcg10)]).toEqual([1, ...expected]);
});

test('few queries and grades by chance leave the weights at 1', () => {
  const weights = { good: 1, weak: 1, twin: 1 };
  expect(qualityOver(19, () => ({ a: 1 }))).toMatchObject({ verdict: 'too_few', weights });
  const byChance = (id) => Object.fromEntries([...'abcxyz'].map((name) => [name, hash32(id + name) % 3]));
  expect(qualityOver(60, byChance)).toMatchObject({ verdict: 'no_clear_gain', weights });
});

test.each([
  '7 0 https://a.example/ 2\r\n\r\n7  Q0  http://www.b.example  -2',
  'query-id\tcorpus-id\tscore\n7\thttps://a.example/\t2\n7\thttps://b.example/\t0',
  'Grade,URL,Query,Minutes\n2,https://a.example/,7,1\n0,https://b.example/,7,3',
  '7;0;https://a.example/;2,0\n7;0;https://b.example/;0',
  '\uFEFF{"id": 7, "grades": {"https://a.example/": "2", "https://b.example/": 0}}',
])('judgements are read from %j', async (text) => {
  expect(await read(text)).toEqual({ faults: [], judgements: new Map([['7', graded({ a: 2, b: 0 })]]) });
});

test('a run file, a missing grade and a grade in words are named', async () => {
  expect((await read('7 Q0 u 1 9.5 run\n7 0 u 1\n7 0 v\n7 0 w good')).faults).toEqual([1, 3, 4]);
});

test('any text gives sound grades or faults', async () => {
  const unit = fc.constantFrom(...' \t\n,"{}[]:-1u', '"id":', '"grades":', '1e999', 'null');
  const isSound = async (text) =>
    [...(await read(text)).judgements.values()].every((grades) => [...grades.values()].every((grade) => grade >= 0));
  await fc.assert(fc.asyncProperty(fc.string({ unit, maxLength: 30, size: 'max' }), isSound), {
    seed: 1,
    numRuns: 100,
  });
});

test('the printed weights are configuration, are plotted, and put the good engine first in a merge', async () => {
  const ids = [...Array(25).keys()];
  const cwd = tempDir({
    lists: ids.map((id) => JSON.stringify({ id, query: 'tea', results: hitsOf(OUTVOTED) })).join('\n'),
    qrels: ids.map((id) => `${id} 0 ${urlOf('a')} 1`).join('\n'),
    other: `x 0 ${urlOf('a')} 1`,
  });
  const { stdout } = await runCli(['overlap', 'lists', '--judgements', 'qrels'], { cwd });
  const { engines } = parse(stdout.slice(stdout.indexOf('engines:\n')));
  const flags = Object.entries(engines).flatMap(([name, { weight }]) => [
    '--weight',
    `${name.toUpperCase()}=${weight}`,
  ]);
  const [merged, report, unmatched] = await Promise.all([
    runCli(['merge', 'lists', ...flags, '--weight', 'typo=2'], { cwd }),
    runCli(['overlap', 'lists', '--judgements', 'qrels', '--html'], { cwd }),
    runCli(['overlap', 'lists', '--judgements', 'other'], { cwd }),
  ]);
  expect(JSON.parse(merged.stdout.split('\n')[0]).results[0].url).toBe(urlOf('a'));
  expect(merged.stderr).toContain('"typo", but no hit has that engine');
  expect(report.stdout).toMatch(/<table class="quality">.*good.*<rect class="common" width="100.0%"/s);
  expect(unmatched).toMatchObject({ code: 2, stderr: expect.stringContaining('no judgement names') });
});
