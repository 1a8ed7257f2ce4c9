// Seeded noise for the readers of whole files: it is read or named, and never ends in a stray exception.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { readRecords } from '../../src/cli/dedup/records.js';
import { readPlainText } from '../../src/extract/plain-text.js';
import { readLines } from '../../src/files/input.js';
import { readLists } from '../../src/lists/index.js';
import { InputError } from '../../src/model/input-error.js';
import { openInput } from '../../src/overlap/input.js';
import { tempDir } from '../helpers/temp.js';

const RUNS = { seed: 1, numRuns: 200 };
const noiseOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: 'max' });
const SIGNS = [...' \t\n\r,;"\\{}[]:1茶\x1b'];

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

/** `check` gets a file with the content, and then the content. */
function forFiles(contents, check) {
  const path = join(tempDir(), 'input');
  const holds = (content) => {
    writeFileSync(path, content);
    return check(path, content);
  };
  return fc.assert(fc.asyncProperty(contents, holds), RUNS);
}

const unlessNamed = (error) => expect(error).toBeInstanceOf(InputError);

test('any bytes give the same lines gzipped, and cut gzip data is named', async () => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  await forFiles(fc.uint8Array({ maxLength: 60, size: 'max' }), async (path, bytes) => {
    const plain = await all(readLines(path));
    writeFileSync(path, gzipSync(bytes));
    expect(await all(readLines(path))).toEqual(plain);
    writeFileSync(path, gzipSync(bytes).subarray(0, -1 - (bytes.length % 9)));
    await expect(all(readLines(path))).rejects.toBeInstanceOf(InputError);
  });
  quiet.mockRestore();
});

test('the records of a JSON array come back, however it is printed', async () => {
  const records = fc.array(fc.record({ text: noiseOf(...SIGNS), more: fc.jsonValue({ maxDepth: 2 }) }));
  const printed = fc.tuple(records, fc.nat(2)).map(([items, indent]) => JSON.stringify(items, null, indent));
  await forFiles(printed, async (path, json) => {
    expect((await all(readRecords(path))).map(({ text }) => JSON.parse(text))).toEqual(JSON.parse(json));
  });
});

test('a damaged list gives sound hits or faults', async () => {
  const hit = { url: 'https://a.example/', engine: 'a', rank: 1, date: '2021-02-03' };
  const forms = [
    JSON.stringify({ query: 'tea', results: [hit, { ...hit, sources: [hit] }] }, null, 1),
    `${JSON.stringify(hit)}\n`.repeat(3),
    `${Object.keys(hit)}\n${`${Object.values(hit)}\n`.repeat(3)}`,
  ];
  const damaged = fc
    .tuple(fc.constantFrom(...forms), fc.nat(), fc.nat(9), fc.constantFrom('', 'null', ...SIGNS))
    .map(([text, at, cut, put]) => [...text].toSpliced(at % text.length, cut, put).join(''));
  await forFiles(damaged, async (path) => {
    const faults = [];
    const lists = await all(readLists(path, (line) => faults.push(line)));
    expect(lists.length + faults.length).toBeGreaterThan(0);
    for (const { url } of lists.flatMap(({ hits }) => hits)) expect(url).toMatch(/\S/);
  });
});

test('any text gives queries of one line each, or a message', async () => {
  const hasLines = ({ queries = [] }) => expect(queries.filter(({ text }) => !/^[^\r\n]+$/.test(text))).toEqual([]);
  await forFiles(noiseOf(...' \t\n\r,;"#1茶', 'query', 'query,clicks\n'), (path) =>
    openInput(path, () => {})
      .then(hasLines, unlessNamed)
      .then(() => true),
  );
});

test('plain text keeps its words, in the title or the paragraphs', () => {
  const keepsWords = (text) => {
    const { title, paragraphs } = readPlainText(text);
    return [title, ...paragraphs].join().split('茶').length === text.split('茶').length;
  };
  fc.assert(fc.property(noiseOf(...' \n\n\r#*`茶', '===', '.. '), keepsWords), RUNS);
});
