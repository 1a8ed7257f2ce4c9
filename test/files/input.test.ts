import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readLines } from '../../src/files/input.js';
import { tempDir } from '../helpers/temp.js';

/** The size of the pieces in which Node reads a file. */
const PIECE = 65_536;

async function linesOf(content, maxChars?) {
  const lines = [];
  for await (const line of readLines(join(tempDir({ file: content }), 'file'), maxChars)) lines.push(line);
  return lines;
}

test.each(['utf-8', 'utf-16le', 'utf-16be', 'gbk'])('lines in %s keep their numbers under any ending', async (name) => {
  expect(await linesOf(iconv.encode('绿茶\r\n\r\nb\rc\n \n红茶', name, { addBOM: true }))).toEqual([
    { number: 1, text: '绿茶' },
    { number: 3, text: 'b' },
    { number: 4, text: 'c' },
    { number: 6, text: '红茶' },
  ]);
});

test.each(['utf-8', 'gbk'])('%s is recognised when its first character lies across two pieces', async (name) => {
  const lines = await linesOf(iconv.encode(`${'a'.repeat(PIECE - 2)}\n绿茶功效\n`, name));
  expect(lines[1]).toEqual({ number: 2, text: '绿茶功效' });
});

test('a CRLF across two pieces ends one line', async () => {
  expect((await linesOf(`${'a'.repeat(PIECE - 1)}\r\nb`))[1]).toEqual({ number: 2, text: 'b' });
});

test('a line past the limit and a missing file are named', async () => {
  await expect(linesOf('short\nrather too long\n', 10)).rejects.toThrow('line 2: longer than 10 characters');
  await expect(readLines('no-such-file').next()).rejects.toThrow('cannot read no-such-file: there is no such file');
});
