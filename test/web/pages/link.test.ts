import { expect, it } from 'vitest';
import { linkOf } from '../../../src/web/pages/link.js';

it.each([
  'javascript:alert(1)',
  ' JaVa\tScript:alert(1)',
  'data:text/html,<p>',
  'vbscript:x',
  '//tea.example',
  '/preferences',
  '',
])('neither links nor shows %j', (address) => expect(linkOf(address)).toEqual({ host: '', rest: '' }));

it('shows a file without a link', () => {
  expect(linkOf('file:///notes/%E8%8C%B6.txt')).toEqual({ host: '', rest: 'file:///notes/茶.txt' });
});

it('shows the real host, and a readable path without characters that turn text around', () => {
  expect(linkOf('https://bank.example@tea.example/%E8%8C%B6%E2%80%AE?a=1')).toMatchObject({
    host: 'tea.example',
    rest: '/茶?a=1',
  });
});

it('shows a path that is not UTF-8 as it is', () => {
  expect(linkOf('http://tea.example/%B2%E8').rest).toBe('/%B2%E8');
});
