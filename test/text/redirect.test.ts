import { expect, test } from 'vitest';
import { unwrapRedirect } from '../../src/text/redirect.js';

const bingLink = (target) => `https://www.bing.com/ck/a?!&&p=1&u=a1${Buffer.from(target).toString('base64url')}&ntb=1`;

test.each([
  [bingLink('https://tea.example/'), 'https://tea.example/'],
  [bingLink('https://tea.example/茶?a=%26').replaceAll('&', '&amp;'), 'https://tea.example/茶?a=%26'],
  ['//duckduckgo.com/l/?uddg=https%3A%2F%2Ftea.example%2FC%2B%2B+x&rut=1', 'https://tea.example/C+++x'],
  ['/l/?kh=-1&uddg=https%3A%2F%2Ftea.example%2F', 'https://tea.example/'],
  ['https://r.search.yahoo.com/_ylt=A/RV=2/RU=https%3a%2f%2ft.example%2fa%2520b/RK=2/RS=x', 'https://t.example/a%20b'],
  ['http://rds.yahoo.com/_ylt=A/SIG=1/**http%3a//tea.example/brew', 'http://tea.example/brew'],
  ['/url?q=https://n.example/item%3Fid%3D5%26t%3Da%2526b&sa=U', 'https://n.example/item?id=5&t=a%26b'],
  ['https://www.google.co.uk/url?sa=t&q=&url=https%3A%2F%2Ftea.example%2F', 'https://tea.example/'],
  ['https://link.zhihu.com/?target=https%3A//tea.example/', 'https://tea.example/'],
])('unwraps %s', (tracker, target) => {
  expect(unwrapRedirect(tracker)).toBe(target);
});

test.each([
  'https://o.example/?u=a1aHR0cHM6Ly9rZXR0bGUuZXhhbXBsZS9h',
  'https://o.example/url?q=https://tea.example/',
  'https://notbing.com/ck/a?u=a1aHR0cHM6Ly9rZXR0bGUuZXhhbXBsZS9h',
  'https://www.google.com/search?q=https://tea.example/',
  'https://www.google.com/url?q=https://tea.example/%E0%A4%A',
  '/login?url=https://tea.example/',
  bingLink('javascript:alert(1)'),
  bingLink('/videos/search?q=tea'),
  'http://[=http',
  '',
])('leaves %j untouched', (url) => {
  expect(unwrapRedirect(url)).toBe(url);
});
