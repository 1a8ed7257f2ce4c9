import { expect, test } from 'vitest';
import { readPlainText } from '../../src/extract/plain-text.js';

test.each([
  ['One line\r\nand another', '', ['One line', 'and another']],
  ['A wrapped\nline.\n\nThe next.', '', ['A wrapped line.', 'The next.']],
  ['# Tea\nBoil it.', 'Tea', ['Boil it.']],
  ['[![ci](a.svg)](b)\n\n# `tea`\n\nBoil it.', 'tea', ['[![ci](a.svg)](b)', 'Boil it.']],
  ['.. _tea:\n\n:mod:`tea` basics\n-----\n\nBoil it.', 'tea basics', ['.. _tea:', 'Boil it.']],
  ['---\ntitle: "Tea"\n---\nBoil it.', 'Tea', ['Boil it.']],
  ['---\nBoil it.\n\nPour it.\n---\nDrink.', '', ['--- Boil it.', 'Pour it. --- Drink.']],
  ['Boil it.\n\n# Not the title', '', ['Boil it.', '# Not the title']],
  ['', '', []],
])('%j', (text, title, paragraphs) => {
  expect(readPlainText(text)).toEqual({ title, paragraphs });
});
