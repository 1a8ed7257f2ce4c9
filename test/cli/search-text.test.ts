import { expect, test } from 'vitest';
import { courseText, foundText } from '../../src/cli/search/text.js';
import { runCli } from '../helpers/cli.js';
import { tempDir } from '../helpers/temp.js';

const source = (engine, url, match) => ({ engine, rank: 1, url, match, why: 'same title' });
const first = { title: 'Tea', url: 'u', snippet: '', facts: [{ label: 'points', value: '12' }] };
const ANSWER = {
  results: [
    { ...first, sources: [source('a', 'u', 'first'), source('b', 'copy', 'title'), source('c', 'copy', 'url')] },
    { title: 'Tea again', url: 'v', snippet: '', similarTo: 'u', sources: [source('a', 'v', 'first')] },
  ],
  answers: [{ text: '2 + 2 = 4' }],
  engines: [{ name: 'a', status: 'ok', count: 2, ms: 5, ignores: ['lang', 'safe'] }],
  skipped: [],
  hidden: 3,
};

test('shows answers, facts, each folded address once, likely copies, and credits for what is shown', () => {
  const members = ['a', 'unasked'].map((name) => ({ name, terms: { credit: { text: `From ${name}`, url: 'w' } } }));
  expect(foundText(ANSWER, members)).toEqual([
    '2 + 2 = 4\n',
    '1. Tea\n   u\n   points: 12\n   found by a #1, b #1, c #1\n   folded copy (same title)\n',
    '2. Tea again\n   v\n   found by a #1\n   probably the same as result 1, u\n',
    'From a (w)',
  ]);
});

test('says what was hidden, and what an engine ignores', () => {
  expect(courseText(ANSWER).join('\n')).toMatch(/Hidden .*: 3\.\na .*ignores the language and safe search/);
});

test('--limit cuts the list', async () => {
  const { stdout } = await runCli(['search', 'green tea', '--category', 'sample', '--limit', '2'], { cwd: tempDir() });
  expect(stdout.match(/^\d+\. /gm)).toEqual(['1. ', '2. ']);
});
