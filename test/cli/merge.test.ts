import { expect, test } from 'vitest';
import { runCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';

const title = 'Why the monks of Uji shade their gardens for twenty days before the spring harvest';
const snippet = 'Reed screens cut the sunlight, so that the leaf keeps its theanine and turns a deeper green by May.';
const results = [
  { url: 'https://tea.example/uji', title, snippet, engine: 'a' },
  { url: 'https://reprints.example/story', title, snippet, engine: 'b' },
  { url: 'not a url', title: 'Oolong', engine: 'b' },
];
const linesOf = (stdout) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const groupsOf = (list) => list.results.map(({ sources }) => sources.map(({ index }) => index).sort());

test('writes one line a list, with every index once', async () => {
  const input = `${JSON.stringify({ id: 'x', query: 'tea', results })}\n{"results":[]}\n`;
  const { code, stdout, stderr } = await runCli(['merge', '-'], { input });
  const [first, second] = linesOf(stdout);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect({ ...first, results: groupsOf(first) }).toEqual({ id: 'x', query: 'tea', results: [[0, 1], [2]] });
  expect(second).toEqual({ id: null, query: null, results: [] });
});

test('takes a method, and a query for a list that names none', async () => {
  const cwd = tempDir({ 'hits.json': JSON.stringify(results) });
  const [list] = linesOf((await runCli(['merge', 'hits.json', '--method', 'url', '--query', 'uji'], { cwd })).stdout);
  expect([list.query, list.results.length]).toEqual(['uji', 3]);
});

test('names what is bad, merges the rest under its own indexes, and exits 2', async () => {
  const input = `{"results":\n${JSON.stringify({ results: [{ title }, ...results] })}`;
  const { code, stdout, stderr } = await runCli(['merge', '-'], { input });
  expect(code).toBe(2);
  expect(stderr).toMatch(/line 1: not valid JSON.*\n.*line 2: hit 1: "url" is missing\n.*lists merged: 1\n$/);
  expect(linesOf(stdout).map(groupsOf)).toEqual([[[1, 2], [3]]]);
});

test.each([
  [['missing.jsonl'], /cannot read missing\.jsonl/],
  [['-', '--method', 'magic'], /fold, url, codes, topic/],
])('refuses %j with its cause', async (args, cause) => {
  const { code, stderr } = await runCli(['merge', ...args]);
  expect(code).toBe(2);
  expect(stderr).toMatch(cause);
});
