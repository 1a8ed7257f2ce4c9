import { expect, it } from 'vitest';
import { cleanText } from '../../src/text/clean.js';

it.each([
  ['<b>Cold</b> <EM>water</EM>', 'Cold water'],
  ['<span class="hit"><strong>Cold</strong></span> water', 'Cold water'],
  ['Fins &amp; masks &#39;26 &lt;b&gt;x&lt;/b&gt;', "Fins & masks '26 <b>x</b>"],
  ['&amp;amp;', '&amp;'],
  [' Cold\n\twater\u00a0\u3000here\0 ', 'Cold water here'],
])('cleans %j', (text, cleaned) => {
  expect(cleanText(text)).toBe(cleaned);
});

it.each([
  '<div>: The Content Division element',
  '<b>: Bold',
  'vector<int>',
  '<script>alert(1)</script>',
  '?a=1&copy=2',
  '１２，ａ',
])('leaves %s as it is', (text) => {
  expect(cleanText(text)).toBe(text);
});
