// Files as people save them, and outputs on a bad day, through the commands.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { BIN, runCli } from '../helpers/cli.js';
import { prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';

const story = `"Listen," she said.\n\n${prose('story').join('\n\n')}`;
const DOCS = [
  { id: 'late', date: '02/03/2021', text: story },
  { id: 'early', date: '27/02/2021', text: story },
  { id: 'other', date: '', text: prose('other').join('\n') },
];
const linesOf = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');
const csvOf = (rows, options = {}) => stringify(rows, { header: true, ...options });
const LISTS = linesOf([{ query: 'tea', results: ['a', 'b'].map((engine) => ({ url: 'https://x.example/', engine })) }]);

/** `onefold` is the command in the script. Under `ulimit -f`, a file stops growing as on a full disk. */
const inShell = (script, cwd) =>
  spawnSync('sh', ['-c', `onefold() { "${process.execPath}" "${BIN}" "$@"; }; ${script}`], { cwd, encoding: 'utf8' });

describe('dedup', () => {
  test.each([
    ['docs.csv', csvOf(DOCS), 'out.csv', csvOf(DOCS.slice(1))],
    ['docs.jsonl.gz', gzipSync(linesOf(DOCS)), 'out.jsonl.gz', linesOf(DOCS.slice(1))],
    [
      'export.txt',
      iconv.encode(csvOf(DOCS, { delimiter: '\t' }).replace('text', 'Content'), 'utf16'),
      'out.jsonl',
      linesOf([DOCS[1], { ...DOCS[2], date: undefined }]),
    ],
  ])('keeps the earlier copy in %s', async (name, content, output, kept) => {
    const cwd = tempDir({ [name]: content });
    const { code, stdout } = await runCli(['dedup', name, '--keep', 'earliest', '--json', '-o', output], { cwd });
    expect([code, JSON.parse(stdout).members]).toEqual([0, ['early', 'late']]);
    const bytes = readFileSync(join(cwd, output));
    expect(String(output.endsWith('.gz') ? gunzipSync(bytes) : bytes)).toBe(kept);
  });

  test('reads a page with a null character far down, and the first day of 1970', async () => {
    const text = `${prose('story').join('\n\n')}`;
    const cwd = tempDir({
      'a.html': `<meta name="date" content="1970-01-01">${' '.repeat(5000)}<p>${text}\0`,
      'b.html': `<meta name="date" content="1999-01-01"><p>${text} More.`,
    });
    const { stdout } = await runCli(['dedup', 'b.html', 'a.html', '--keep', 'earliest', '--json'], { cwd });
    expect(JSON.parse(stdout).members).toEqual(['a.html', 'b.html']);
  });

  test("is not blocked by a killed run's draft", () => {
    const cwd = tempDir({ 'docs.jsonl': linesOf(DOCS) });
    const { status } = inShell('mkdir -p out/.onefold-0123456789ab.partial; onefold dedup docs.jsonl -o out', cwd);
    expect([status, readFileSync(join(cwd, 'out/docs.jsonl'), 'utf8')]).toEqual([0, linesOf(DOCS.slice(1))]);
  });

  test('names an ambiguous date, a table without text and cut gzip data', async () => {
    const cwd = tempDir({
      'a.jsonl': linesOf([DOCS[0]]),
      'b.csv': 'x,y\n1,2',
      'c.jsonl.gz': gzipSync(story).subarray(0, 40),
    });
    const { stderr } = await runCli(['dedup', 'a.jsonl', 'b.csv', 'c.jsonl.gz'], { cwd });
    for (const cause of [
      /a.jsonl:1: the date "02\/03\/2021" may be/,
      /b.csv: no column is named "text"/,
      /gz: .*cut short/,
    ]) {
      expect(stderr).toMatch(cause);
    }
  });

  test.each(['out.jsonl', 'out'])('leaves no part of %s on a full disk', (output) => {
    const cwd = tempDir({ 'docs/all.jsonl': linesOf(DOCS) });
    const { status, stderr } = inShell(`ulimit -f 1; onefold dedup docs -o ${output}`, cwd);
    expect([status, stderr, readdirSync(cwd)]).toEqual([1, expect.stringContaining('cannot finish'), ['docs']]);
  });
});

describe('merge', () => {
  test("gives a search's results again from its JSON, and from its own output", async () => {
    const searched = await runCli(['search', 'green tea', '--category', 'sample', '--json'], { cwd: tempDir() });
    const once = await runCli(['merge', '-'], { input: gzipSync(searched.stdout) });
    const finders = ({ stdout }) =>
      JSON.parse(stdout).results.flatMap(({ sources }) =>
        sources.map(({ engine, rank, url }) => `${engine} ${rank} ${url}`),
      );
    expect(finders(once).length).toBeGreaterThan(JSON.parse(once.stdout).results.length);
    expect(finders(once).sort()).toEqual(finders(searched).sort());
    expect((await runCli(['merge', '-'], { input: once.stdout })).stdout).toBe(once.stdout);
  });

  test('keeps a hit whose rank or date is of no use, and names the date and the code page', async () => {
    const title = 'Как правильно заваривать зелёный чай';
    const table = `url,title,engine,rank,date,publisher\nhttps://a.example/,${title},Bing,#1,"May 28, 2023",Post\nhttps://b.example/,B,bing,N/A,soon`;
    const { code, stdout, stderr } = await runCli(['merge', '-'], { input: iconv.encode(table, 'windows-1251') });
    expect([code, stderr]).toEqual([0, expect.stringMatching(/read as windows-1251.*line 3: the date "soon"/s)]);
    expect(JSON.parse(stdout).results).toMatchObject([
      { title, date: '2023-05-28', publisher: 'Post' },
      { sources: [{ engine: 'Bing', rank: 2 }] },
    ]);
  });
});

describe('the report of overlap', () => {
  test('is written though the reader leaves, replaces an earlier one, and outlasts a full disk', () => {
    const cwd = tempDir({ lists: LISTS.repeat(150), one: LISTS });
    const report = () => readFileSync(join(cwd, 'report.html'), 'utf8');
    inShell('onefold overlap lists --json --html report.html | head -c 1', cwd);
    expect(inShell('ulimit -f 1; onefold overlap one --html report.html', cwd).status).toBe(1);
    expect(report()).toMatch(/Over 150 queries.*<\/html>/s);
    inShell('onefold overlap one --html report.html', cwd);
    expect([report(), readdirSync(cwd).length]).toEqual([expect.stringContaining('Over 1 query'), 3]);
  });

  test('replaces no link that leads nowhere', () => {
    const { status, stderr } = inShell('ln -s gone link; onefold overlap lists --html link', tempDir({ lists: LISTS }));
    expect([status, stderr]).toEqual([2, expect.stringContaining('leads nowhere')]);
  });

  test.each(['- --html lists < lists', '--html lists other'])('replaces no other file: %s', (words) => {
    const cwd = tempDir({ lists: LISTS, other: LISTS });
    expect([inShell(`onefold overlap ${words}`, cwd).status, readFileSync(join(cwd, 'lists'), 'utf8')]).toEqual([
      2,
      LISTS,
    ]);
  });
});

test.each(['merge -', 'overlap -', 'overlap - --csv', 'overlap - --json', 'overlap - --html', 'overlap - --engines z'])(
  'no control character of a file gets through %s',
  async (command) => {
    const input = LISTS.replace('tea', 'tea\\u001b[2J\u009b').replace('"a"', '"a\\u001b]0;\\u0007\u009b"');
    const { stdout, stderr } = await runCli(command.split(' '), { input });
    expect(stdout + stderr).toContain(']0;');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\r\n\t]/u);
  },
);
