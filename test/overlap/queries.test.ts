import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openInput } from '../../src/overlap/input.js';
import { tempDir } from '../helpers/temp.js';

async function queriesIn(name, text) {
  const { queries } = await openInput(join(tempDir({ [name]: text }), name), () => {});
  return queries.map((line) => line.text);
}

test.each([
  ['export.csv', 'Top queries,Clicks,CTR\noolong,12,3.5%\n"tea, iced",3,1%'],
  ['export.txt', 'Report for May\nVolume\tKeyword\n12\toolong\n3\ttea, iced'],
  ['export.csv', '热门查询;点击次数\noolong;12\ntea, iced;3'],
  ['column.csv', 'Search term\noolong\ntea, iced'],
  ['pasted.csv', '```csv\nquery;clicks\noolong;12\ntea, iced;3\nTotal;15\n```'],
  ['typed.txt', 'oolong\ntea, iced'],
])('the queries of %s are read from %j', async (name, text) => {
  expect(await queriesIn(name, text)).toEqual(['oolong', 'tea, iced']);
});

test('typed queries with commas are no table', async () => {
  expect(await queriesIn('typed', 'easter, 2024\nramadan, 2025')).toEqual(['easter, 2024', 'ramadan, 2025']);
});

test.each([
  ['export.csv', 'Begriff,Land\noolong,de\nsencha,at'],
  ['piped', 'Begriff,Klicks\noolong,12\nsencha,3'],
  ['topics', '1\toolong\n2\tsencha'],
])('a table without a known column is not searched for: %s', async (name, text) => {
  await expect(queriesIn(name, text)).rejects.toThrow('no column is named "query"');
});
