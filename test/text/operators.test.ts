import { expect, test } from 'vitest';
import { parseOperators } from '../../src/text/operators.js';

const nothing = { words: [], phrases: [], excluded: [], sites: [], excludedSites: [] };

test.each([
  ['', {}],
  ['green  tea', { words: ['green', 'tea'] }],
  ['"green  tea" brew', { phrases: ['green tea'], words: ['brew'] }],
  ['“绿茶”　功效', { phrases: ['绿茶'], words: ['功效'] }],
  ['tea "never closed', { words: ['tea'], phrases: ['never closed'] }],
  ['+tea -milk -"oat milk"', { words: ['tea'], excluded: ['milk', 'oat milk'] }],
  ['Site:a.example/docs -site:b.example', { sites: ['a.example/docs'], excludedSites: ['b.example'] }],
  ['(site:a.example OR site:b.example) tea', { sites: ['a.example', 'b.example'], words: ['tea'] }],
  ['tea filetype:pdf intitle:"how to" -inurl:shop', { words: ['tea'] }],
  ['std::map https://a.example/ 16:9 f(x)', { words: ['std::map', 'https://a.example/', '16:9', 'f(x)'] }],
  ['error: COVID-19 - C++ --force', { words: ['error:', 'COVID-19', 'C++', '--force'] }],
])('takes %j apart', (text, parts) => {
  expect(parseOperators(text)).toEqual({ ...nothing, ...parts });
});
