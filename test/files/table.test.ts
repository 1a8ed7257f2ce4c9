import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DELIMITERS, rowsOf } from '../../src/files/table.js';

async function rowsIn(text, delimiter = ',') {
  const lines = text.split('\n').flatMap((line, at) => (line.trim() ? [{ number: at + 1, text: line }] : []));
  const rows = [];
  for await (const row of rowsOf({ text: 'a,b', delimiter, names: ['a', 'b'] }, lines, 100)) rows.push(row);
  return rows;
}

const cell = fc.string({ unit: fc.constantFrom(...'x茶",;|\n'), maxLength: 8 });

test('whatever a CSV writer writes comes back', async () => {
  const table = fc.array(
    fc.tuple(
      cell,
      cell.map((text) => `${text}y`),
    ),
  );
  const comesBack = async (rows, delimiter) => {
    const read = await rowsIn(stringify(rows, { delimiter }), delimiter);
    expect(read.map(({ cells }) => cells)).toEqual(rows.map((row) => row.map((text) => text.trim())));
  };
  await fc.assert(fc.asyncProperty(table, fc.constantFrom(...DELIMITERS), comesBack), { seed: 1, numRuns: 300 });
});

test('no line is lost or given twice, however broken its quotes', async () => {
  const isWhole = async (starts) => {
    const text = starts.map((start) => `${start}y`).join('\n');
    const count = (all) => all.split('y').length;
    expect(count((await rowsIn(text)).map((row) => row.text).join())).toBe(count(text));
  };
  await fc.assert(fc.asyncProperty(fc.array(cell), isWhole), { seed: 1, numRuns: 500 });
});
