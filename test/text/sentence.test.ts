import { expect, test } from 'vitest';
import { asSentence } from '../../src/text/sentence.js';

test.each([
  ['the query is empty', 'The query is empty.'],
  ['It is resting.', 'It is resting.'],
  ['select.result matches nothing', 'select.result matches nothing.'],
])('%s', (message, sentence) => expect(asSentence(message)).toBe(sentence));
