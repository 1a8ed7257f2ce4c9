import { decodeHTML } from 'entities';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { highlighter } from '../../../src/web/pages/search/highlight.js';

const marked = (query, text) =>
  decodeHTML(highlighter(query)(text).replaceAll('<mark>', '[').replaceAll('</mark>', ']'));

it.each([
  ['green tea', 'Green Tea and greenery in a teapot', '[Green Tea] and greenery in a teapot'],
  ['tutorial', 'Tutorials', '[Tutorials]'],
  ['tutorials', 'A tutorial', 'A [tutorial]'],
  ['how to brew tea', 'How to store tea', 'How to store [tea]'],
  ['to be', 'To be or not', '[To be] or not'],
  ['c++ node.js', 'C, C++ and Node.js, not nodexjs', 'C, [C++] and [Node.js], not nodexjs'],
  ['cafe', 'Un café, deux CAFÉS', 'Un [café], deux [CAFÉS]'],
  ['чай', 'Чай и чайник', '[Чай] и чайник'],
  ['tea -milk site:shop.example "oolong"', 'Oolong, milk, shop, site, tea', '[Oolong], milk, shop, site, [tea]'],
  ['绿茶', '喝绿茶还是红茶', '喝[绿茶]还是红茶'],
  ['绿茶', '綠茶的功效', '[綠茶]的功效'],
  ['綠茶', '绿茶的功效', '[绿茶]的功效'],
  ['绿茶的功效', '红茶的功效和绿茶的功效', '红茶的[功效]和[绿茶的功效]'],
  ['红黑树插入', '插入到红黑树中', '[插入]到[红黑树]中'],
  ['茶', '绿茶', '绿[茶]'],
  ['python教程', '学ＰＹＴＨＯＮ的教程', '学[ＰＹＴＨＯＮ]的[教程]'],
  ['tea', 'İ… ﬁne 🍵 tea', 'İ… ﬁne 🍵 [tea]'],
  ['site:tea.example', 'Tea', 'Tea'],
])('marks %s in "%s"', (query, text, expected) => {
  expect(marked(query, text)).toBe(expected);
});

it('marks nothing inside the escapes that it writes', () => {
  expect(highlighter('amp lt mark')('<b> & amp')).toBe('&lt;b&gt; &amp; <mark>amp</mark>');
});

it('gives back any text unchanged, with no markup but its own', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string(),
    fc.string({ unit: fc.constantFrom(...'绿茶的 a+.<İ') }),
  );
  fc.assert(
    fc.property(text, text, (query, rest) => {
      const html = highlighter(query)(rest + query).replace(/<\/?mark>/g, '');
      expect(html).not.toMatch(/[<>"]/);
      expect(decodeHTML(html)).toBe(rest + query);
    }),
    { seed: 1, numRuns: 300 },
  );
});
