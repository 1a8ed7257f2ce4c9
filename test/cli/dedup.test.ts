import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { chinese, EDITS, english, textOf } from '../dedup/articles.js';
import { runCli } from '../helpers/cli.js';
import { hasShared, sharedPath } from '../helpers/shared.js';
import { tempDir } from '../helpers/temp.js';

const full = textOf(english.article);
const cut = textOf(EDITS['a cut ending'](english));
const other = textOf(english.sameEvent);
const html = ({ title, paragraphs }) =>
  `<html><title>${title}</title><nav><a href="/">Home</a></nav><article><p>${paragraphs.join('<p>')}</article></html>`;
const lines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const parseLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

async function dedup(cwd, args, input?) {
  const run = await runCli(['dedup', '--json', ...args], { cwd, input });
  const groups = parseLines(run.stdout);
  return { ...run, groups, members: groups.map(({ members }) => members) };
}

test('groups HTML, text and records from folders and files, under their paths as given', async () => {
  const cwd = tempDir({
    'site/a.txt': full,
    'site/old/view.php?id=3': html(english.article),
    'site/other.md': other,
    'site/logo.png': Buffer.of(0x89, 0, 1),
    'site/.cache/a.txt': full,
    'more.jsonl': lines({ id: 7, text: cut }, { id: 'h', html: html(english.article) }),
  });
  const { code, groups, stderr } = await dedup(cwd, ['./site', 'more.jsonl']);
  expect(code).toBe(0);
  expect(groups).toEqual([
    {
      keep: './site/a.txt',
      members: ['./site/a.txt', './site/old/view.php?id=3', 'h', 7],
      why: 'as long as any, and the first in the input',
    },
  ]);
  expect(stderr).toContain('5 documents: 3 duplicates in 1 group.');
});

test.each([0, 2])('reads a JSON array indented by %i, and writes it without its duplicates', async (indent) => {
  const records = [
    { id: 'cut', text: cut },
    { id: 'odd', text: 'a "quote", ] } \\', tags: [[], {}] },
    { id: 'full', text: full },
  ];
  const array = JSON.stringify(records, null, indent);
  const cwd = tempDir({ 'in/all.json': array });
  expect((await dedup(cwd, ['-'], array)).members).toEqual([['full', 'cut']]);
  await dedup(cwd, ['in', '-o', 'out']);
  expect(JSON.parse(readFileSync(join(cwd, 'out/all.json'), 'utf8'))).toEqual(records.slice(1));
  await dedup(cwd, ['in/all.json', '-o', 'out.jsonl']);
  expect(parseLines(readFileSync(join(cwd, 'out.jsonl'), 'utf8'))).toEqual(records.slice(1));
});

test('a .json file of another shape is refused, not taken for one text', async () => {
  const cwd = tempDir({ 'all.json': JSON.stringify({ pages: [{ id: 1, text: full }] }, null, 2) });
  expect(await dedup(cwd, ['all.json'])).toMatchObject({ code: 2, stderr: expect.stringContaining('JSON Lines') });
});

test('says in plain text which to keep and why', async () => {
  const { stdout } = await runCli(['dedup', '-'], {
    input: lines({ id: 'cut', text: cut }, { id: 'full', text: full }),
  });
  expect(stdout).toMatch(/^keep {2}full {2}\(the longest text\)\ncopy {2}cut {2}\(\d\d% alike\)\n/);
});

test.each([
  ['first', 'undated', 'the first in the input'],
  ['earliest', 'old', 'the earliest date'],
  ['longest', 'new', 'as long as any, and the earliest date'],
])('--keep %s', async (rule, keep, why) => {
  const input = lines(
    { id: 'undated', text: full },
    { id: 'new', text: full, date: '2024-05-01' },
    { id: 'old', text: cut, date: '2023-05-01' },
  );
  expect((await dedup(undefined, ['-', '--keep', rule], input)).groups).toMatchObject([{ keep, why }]);
});

test('reads GBK, UTF-16, a byte-order mark and CRLF as it reads UTF-8', async () => {
  const text = textOf(chinese.article);
  const cwd = tempDir({
    'a.txt': text,
    'b.txt': iconv.encode(text.replaceAll('\n', '\r\n'), 'gbk'),
    'c.txt': iconv.encode(text, 'utf16'),
    'd.jsonl': `\ufeff\r\n${lines({ id: 'd', text })}`,
  });
  const { members } = await dedup(cwd, ['a.txt', 'b.txt', 'c.txt', 'd.jsonl']);
  expect(members).toEqual([['a.txt', 'b.txt', 'c.txt', 'd']]);
});

test('names what it cannot read, and goes on', async () => {
  const cwd = tempDir({
    'in/a.txt': full,
    'in/binary.txt': Buffer.of(1, 2, 0, 0, 0, 3),
    'in/r.jsonl': `{"id": \n[1]\n${lines({ id: 'no text' }, { id: 'r', text: cut })}`,
  });
  symlinkSync('nowhere', join(cwd, 'in/gone.html'));
  const { code, members, stderr } = await dedup(cwd, ['in']);
  expect({ code, members }).toEqual({ code: 0, members: [['in/a.txt', 'r']] });
  for (const place of ['binary.txt', 'gone.html', 'r.jsonl:1', 'r.jsonl:2', 'r.jsonl:3']) {
    expect(stderr).toContain(`cannot read in/${place}: `);
  }
  expect(await dedup(cwd, ['typo', 'in'])).toMatchObject({ code: 2, members });
  expect(await dedup(cwd, ['in/binary.txt'])).toMatchObject({ code: 2, members: [] });
});

test('a file is no duplicate of itself, whatever leads to it', async () => {
  const cwd = tempDir({ 'in/a.txt': full });
  symlinkSync('a.txt', join(cwd, 'in/link.txt'));
  symlinkSync('.', join(cwd, 'in/loop'));
  expect(await dedup(cwd, ['in', 'in/a.txt', './in/'])).toMatchObject({ code: 0, members: [] });
});

test('lists a record with a repeated or missing id by its place, and keeps the digits of a long id', async () => {
  const long = `{"id": 12345678901234567891, "text": ${JSON.stringify(full)}}`;
  const cwd = tempDir({ 'r.jsonl': lines({ id: 'x', text: other }, { id: 'x', text: full }, { text: full }) + long });
  const { members, stderr } = await dedup(cwd, ['r.jsonl']);
  expect(members).toEqual([['r.jsonl:2', 'r.jsonl:3', '12345678901234567891']]);
  expect(stderr).toContain('r.jsonl:2 has the duplicate id "x"');
});

test.each([
  [['--method', 'guess'], 'Allowed choices'],
  [['--method', 'concepts', '--cilin', 'none.txt'], 'cannot read none.txt'],
  [['--method', 'concepts', '--cilin', 'a.txt'], 'no line of synonyms'],
])('refuses %j', async (flags, message) => {
  const { code, stderr } = await dedup(tempDir({ 'a.txt': full }), ['a.txt', ...flags]);
  expect(code).toBe(2);
  expect(stderr).toContain(message);
});

describe('--output', () => {
  const keptRecord = `{ "id": "x", "size": 1.50, "tags": ["a"], "text": ${JSON.stringify(full)} }\nnot json\n`;
  const files = {
    'in/r.jsonl': lines({ id: 'x', text: cut }) + keptRecord,
    'in/sub/copy.txt': cut,
    'in/sub/other.txt': other,
    'in/logo.png': Buffer.of(0x89, 0, 1),
  };
  const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8');

  test('to JSON Lines passes on each kept line as written, and files as records', async () => {
    const cwd = tempDir(files);
    expect((await dedup(cwd, ['in', '--output', 'out.jsonl'])).code).toBe(0);
    expect(read(cwd, 'out.jsonl')).toBe(keptRecord + lines({ id: 'in/sub/other.txt', text: other }));
    for (const [path, content] of Object.entries(files)) expect(read(cwd, path)).toBe(content.toString());
  });

  test('to a folder copies everything but the duplicates', async () => {
    const cwd = tempDir(files);
    expect((await dedup(cwd, ['in', '-o', 'out'])).code).toBe(0);
    const written = readdirSync(join(cwd, 'out'), { recursive: true });
    expect(written.sort()).toEqual(['logo.png', 'r.jsonl', 'sub', 'sub/other.txt']);
    expect(read(cwd, 'out/r.jsonl')).toBe(keptRecord);
  });

  test.each([
    [['in/r.jsonl', '-o', 'in/r.jsonl'], 'exists already'],
    [['in', '-o', 'link.jsonl'], 'exists already'],
    [['in', '-o', 'in'], 'exists already'],
    [['in', '-o', 'in/sub/out.jsonl'], 'lies in the input'],
    [['in', '-o', 'none/out.jsonl'], 'no such file'],
    [['-', '-o', 'out.jsonl'], 'cannot be read twice'],
    [['in/r.jsonl', 'r.jsonl', '-o', 'out'], 'would both become'],
  ])('refuses %j', async (args, message) => {
    const cwd = tempDir({ ...files, 'r.jsonl': '' });
    symlinkSync('in/r.jsonl', join(cwd, 'link.jsonl'));
    const { code, stderr } = await dedup(cwd, args);
    expect(code).toBe(2);
    expect(stderr).toContain(message);
    expect(read(cwd, 'in/r.jsonl')).toBe(files['in/r.jsonl']);
  });

  test('fails where JSON Lines cannot hold a file, which a folder can', async () => {
    const cwd = tempDir({ ...files, 'in/binary.txt': Buffer.of(1, 2, 0, 0) });
    const { code, stderr } = await dedup(cwd, ['in', '-o', 'out.jsonl']);
    expect(code).toBe(1);
    expect(stderr).toContain('out.jsonl lacks 1 unreadable file');
    expect((await dedup(cwd, ['in', '-o', 'out'])).code).toBe(0);
    expect(existsSync(join(cwd, 'out/binary.txt'))).toBe(true);
  });
});

test.skipIf(!hasShared('pages'))("the default reaches an F1 of 0.80 on CopyCat's judged pairs", async () => {
  const { members } = await dedup(undefined, [sharedPath('pages/copycat.jsonl')]);
  const pairs = parseLines(readFileSync(sharedPath('pages/copycat.pairs.jsonl'), 'utf8'));
  const found = pairs.filter(({ a, b }) => members.some((group) => group.includes(a) && group.includes(b)));
  const duplicates = (some) => some.filter(({ duplicate }) => duplicate).length;
  expect((2 * duplicates(found)) / (found.length + duplicates(pairs))).toBeGreaterThanOrEqual(0.8);
});
