import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtInEngines } from '../../src/engines/index.js';

const lines = readFileSync(new URL('../../docs/engines.md', import.meta.url), 'utf8').split('\n');
const namesIn = (text) => [...text.matchAll(/`([\w-]+)`/g)].map(([, name]) => name).sort();
const namesOf = (engines) => engines.map(({ name }) => name).sort();
const COLUMNS = ['all', 'zh', 'en', 'optIn', 'needs'];
const columnOf = ({ needs, optIn, languages }) => (needs ? 'needs' : optIn ? 'optIn' : (languages?.join() ?? 'all'));

test.each([...new Set(builtInEngines.flatMap(({ categories }) => categories))])(
  'the table has the %s engines',
  (category) => {
    const cells = lines
      .find((line) => line.startsWith(`| ${category} |`))
      .split('|')
      .slice(2, -1);
    const engines = builtInEngines.filter(({ categories }) => categories.includes(category));
    expect(cells.map(namesIn)).toEqual(
      COLUMNS.map((column) => namesOf(engines.filter((one) => columnOf(one) === column))),
    );
  },
);

test.each([
  ['keepsQueries', 'May keep queries'],
  ['noCache', 'Never cached'],
  ['personalUseOnly', 'Personal'],
  ['credit', 'Credited'],
])('the engines whose terms have %s are named', (term, words) => {
  const line = lines.find((one) => one.startsWith(`- **${words}`));
  expect(namesIn(line)).toEqual(namesOf(builtInEngines.filter(({ terms }) => terms?.[term])));
});
