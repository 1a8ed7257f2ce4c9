import { expect, it } from 'vitest';
import { arrangeResults } from '../../../src/web/pages/search/arrange.js';

/** `a1` is page 1 of site a, and `b1~a1` is similar to it. */
function arranged(list: string, isExempt = (_result) => false) {
  const urlOf = (name: string) => `https://${name[0]}.example/${name}`;
  const results = list.split(' ').map((entry) => {
    const [title, other] = entry.split('~');
    return { title, url: urlOf(title), similarTo: other && urlOf(other), snippet: '', score: 1, sources: [] };
  });
  const named = ({ result, similar }) => (similar ? '~' : '') + result.title;
  return arrangeResults(results, isExempt)
    .map((row) => ('more' in row ? `[${row.more.map(named).join(' ')}]` : named(row)))
    .join(' ');
}

it.each([
  ['two of a site stay where they rank', 'a1 b1 a2 c1', 'a1 b1 a2 c1'],
  ['the rest follow the second', 'a1 b1 a2 c1 a3 b2 a4', 'a1 b1 a2 [a3 a4] c1 b2'],
  ['a similar result moves under its original', 'a1 b1 c1~a1 d1~c1', 'a1 ~c1 ~d1 b1'],
  ['and does not count against its site', 'a1 a2~a1 a3 b1~a3 a4', 'a1 ~a2 a3 ~b1 [a4]'],
  ['another site does not go behind the line', 'a1 a2 a3 b1~a3 a4~a3', 'a1 a2 [a3 ~a4] b1'],
  ['without its original it is a result like any other', 'a1 b1~z1', 'a1 b1'],
])('%s', (_rule, list, expected) => expect(arranged(list)).toBe(expected));

it.each([
  ['www.tea.example shop.tea.example help.tea.example', ['tea.example']],
  ['ann.blogs.example bob.blogs.example eve.blogs.example', []],
  ['github.io ann.github.io bob.github.io', []],
])('of %s, the sites with a line are %j', (hosts, expected) => {
  const results = hosts.split(' ').map((host) => ({ url: `https://${host}/`, sources: [] }));
  expect(arrangeResults(results, () => false).flatMap((row) => ('more' in row ? row.site : []))).toEqual(expected);
});

it('leaves exempt results alone', () => {
  expect(arranged('a1 a2 a3 a4 a5', ({ title }) => title === 'a2' || title === 'a5')).toBe('a1 a2 a3 [a4] a5');
});
