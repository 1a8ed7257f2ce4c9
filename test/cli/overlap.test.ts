import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { runCli, startCli } from '../helpers/cli.js';
import { hit, testSettings, withEngine } from '../helpers/onefold.js';
import { tempDir } from '../helpers/temp.js';
import { hitsOf, LISTS } from '../overlap/lists.js';

/** A folder with `files` and a configuration of loopback engines, and the queries that the first of them got. */
async function project(answers, files, { engine = {}, search = { deadlineMs: 60_000 } } = {}) {
  const engines = {};
  const asked = [];
  for (const [name, answer] of Object.entries(answers)) {
    const { settings, requests } = await withEngine(answer, engine);
    engines[name] = settings;
    asked.push(requests);
  }
  const cwd = tempDir({ ...files, 'onefold.yaml': stringify(testSettings({ engines, search })) });
  const queries = () => asked[0].map((path) => new URL(path, 'http://engine').searchParams.get('q'));
  return { cwd, queries, run: (...args) => runCli(['overlap', ...args], { cwd }) };
}

describe('with a file of queries', () => {
  test('prints a table, and leaves an engine out of only the queries on which it failed', async () => {
    const b = ({ query, response }) => (query === 'two' ? void response.writeHead(500).end() : LISTS.b);
    const { run } = await project({ ...LISTS, b }, { q: 'one\ntwo\n' });
    const { code, stdout, stderr } = await run('q');
    expect(code).toBe(0);
    expect(stdout).toMatch(/^a \+ b +1 +2 \(1\) +0\.500 \(0\.200\) +0\.630 \(0\.315\)$/m);
    expect(stdout).toMatch(/^a \+ c +2 +2 \(2\)/m);
    expect(stdout).toMatch(/failed and left out.*\nb +1 +error/);
    expect(stderr).toMatch(/b: error on "two"[\s\S]*2\/2 queries/);
  });

  test("waits for an engine's turn even where that is longer than a search may take", async () => {
    const times = [];
    const a = () => times.push(performance.now()) && LISTS.a;
    const settings = { engine: { minIntervalMs: 3000 }, search: { deadlineMs: 2500 } };
    const { run } = await project({ a, b: LISTS.b }, { q: 'one\ntwo' }, settings);
    const { failed, compared } = JSON.parse((await run('q', '--json')).stdout);
    expect([failed, compared]).toEqual([[], 2]);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(3000);
  });

  test.each(['SIGINT', 'SIGTERM'])('keeps what it has on %s', async (signal) => {
    const a = ({ query }) => (query === 'two' ? void started.child.kill(signal) : LISTS.a);
    const { cwd } = await project({ a, b: LISTS.b }, { q: 'one\ntwo\nthree' }, { search: { deadlineMs: 600_000 } });
    const started = startCli(['overlap', 'q', '--json', '--html', 'report.html'], { cwd });
    const { code, stdout, stderr } = await started.ended;
    expect([code, JSON.parse(stdout)]).toMatchObject([1, { complete: false, failed: [], queries: [{ query: 'one' }] }]);
    expect(stderr).toContain('interrupted after 1 of 3 queries');
    expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toContain('cut short');
  });

  test.each([
    ['q.txt', Buffer.from('\uFEFF# Drinks\r\n\r\n tea, hot \r\n绿茶\r\n', 'utf16le')],
    ['q.csv', 'sep=;\nDrinks;\nid;Query\n1;tea, hot\n;\n2;绿茶\n'],
    ['q.csv', 'query\n"tea,\nhot"\n绿茶\n'],
  ])('reads %s as people save it', async (name, content) => {
    const { run, queries } = await project(LISTS, { [name]: content });
    expect([(await run(name)).code, queries()]).toEqual([0, ['tea, hot', '绿茶']]);
  });

  test('names a bad line and does the others', async () => {
    const { run, queries } = await project(LISTS, { q: `${'long '.repeat(200)}\n[solved] url\n` });
    const { code, stdout, stderr } = await run('q');
    expect([code, queries()]).toEqual([2, ['[solved] url']]);
    expect(stderr).toContain('q, line 1: the query is too long');
    expect(stdout).toContain('a + b');
  });

  test.each([
    [['q', '--engines', 'a,nope'], 'unknown engine "nope"'],
    [['q', '--html', 'q'], 'it is the input'],
    [['q', '--html', 'nowhere/report.html'], 'no such file or folder'],
    [['blank'], 'holds no queries'],
    [['binary'], 'this is not text'],
  ])('refuses %j before it asks an engine', async (args, cause) => {
    const { run, queries } = await project(LISTS, { q: 'tea', blank: '\n', binary: 'PK\x03\x04\x14\0\0\0\x08\nabc' });
    const { code, stderr } = await run(...args);
    expect([code, stderr, queries()]).toEqual([2, expect.stringContaining(cause), []]);
  });

  test('fails when nothing could be compared, and still says what happened', async () => {
    const b = ({ response }) => void response.writeHead(429).end();
    const { code, stdout } = await (await project({ a: LISTS.a, b }, { q: 'tea' })).run('q', '--csv');
    expect([code, parse(stdout, { columns: true })]).toMatchObject([1, [{ query: 'tea', a: '', failed: 'b:blocked' }]]);
  });
});

describe('with saved lists', () => {
  const line = (query, lists) => `${JSON.stringify({ query, results: hitsOf(lists) })}\n`;
  const run = (input, ...args) => runCli(['overlap', '-', ...args], { input });

  test('prints CSV in which no query is a formula', async () => {
    const { code, stdout } = await run(line('=1+1', LISTS), '--csv', '--engines', 'a,b');
    expect([code, ...stdout.split('\r\n')]).toEqual([
      0,
      'query,a,b,shared,jaccard,rbo,url_shared,url_jaccard,url_rbo,a_count,b_count,a_unique,b_unique,failed',
      "'=1+1,a,b,2,0.5,0.63,1,0.2,0.315,3,3,1,1,",
      '',
    ]);
  });

  test('reads a CSV of hits', async () => {
    const input = 'engine,url,title\na,https://x.example/,x\nb,https://x.example/,x\n';
    expect(JSON.parse((await run(input, '--json')).stdout).pairs).toMatchObject([{ shared: 1, jaccard: 1 }]);
  });

  test('counts a result of SearXNG for all its engines, and refuses its CSV, which names one', async () => {
    const found = (name, engines, positions) => ({ ...hit(name), engine: engines[0], engines, positions });
    const results = [
      found('y', ['a', 'b'], [2, 1]),
      found('x', ['a', 'b'], [1, 2]),
      found('z', ['a'], [3]),
      found('w', ['b'], [3]),
    ];
    const { stdout, stderr } = await run(JSON.stringify({ query: 'tea', results }), '--json');
    expect(JSON.parse(stdout).pairs).toMatchObject([{ shared: 2, jaccard: 0.5, rbo: expect.closeTo(0.63) }]);
    expect(stderr).toContain('rank-biased overlap is approximate');
    const csv = await run('title,url,content,host,engine,score,type\nx,https://x.example/,,x.example,a,1,result\n');
    expect(csv).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('format=json') });
  });

  test('keeps the lists around a broken line', async () => {
    const { code, stdout, stderr } = await run(`${line('one', LISTS)}{"results": [}\n${line('two', LISTS)}`, '--json');
    expect([code, JSON.parse(stdout).compared]).toEqual([2, 2]);
    expect(stderr).toContain('line 2');
  });

  test('says why lists without engines cannot be compared', async () => {
    const { code, stderr } = await run(JSON.stringify({ results: [hit('x')] }));
    expect([code, stderr]).toEqual([2, expect.stringContaining('give each hit an "engine"')]);
  });
});
