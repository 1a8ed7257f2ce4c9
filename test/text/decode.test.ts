import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../src/text/decode.js';

const SIMPLIFIED = '绿茶的冲泡方法，水温不宜过高。';
const TRADITIONAL = '綠茶的沖泡方法，水溫不宜過高。';

test.each([
  ['utf-8', true, SIMPLIFIED],
  ['utf-16le', true, SIMPLIFIED],
  ['utf-16be', true, SIMPLIFIED],
  ['utf-16le', false, `q: ${SIMPLIFIED}`],
  ['gbk', false, SIMPLIFIED],
  ['gbk', false, TRADITIONAL],
  ['gbk', false, 'title: 茶'],
  ['gbk', false, '绿茶 Café'],
  ['big5', false, TRADITIONAL],
  ['windows-1252', false, 'Müller’s café – “naïve”'],
])('a file in %s (mark: %s) is read without being told', (encoding, addBOM, text) => {
  expect(decodeText(iconv.encode(text, encoding, { addBOM }))).toBe(text);
});

test.each([
  ['the header', 'text/html; charset="Shift_JIS"', 'コーヒー'],
  ['a meta tag', 'text/html', '<meta charset=shift_jis>コーヒー'],
  ['the XML declaration', undefined, '<?xml version="1.0" encoding="Shift_JIS"?><a>コーヒー</a>'],
  ['a meta tag under a wrong header', 'text/html; charset=utf-8', '<meta content="text/html; charset=sjis">コーヒー'],
])('the charset is taken from %s', (_, contentType, text) => {
  expect(decodeText(iconv.encode(text, 'shift_jis'), contentType)).toBe(text);
});

test('a page saved again as UTF-8 is not misled by its old meta tag or an unknown charset', () => {
  const page = `<meta charset="gb2312">${SIMPLIFIED}`;
  expect(decodeText(Buffer.from(page), 'text/html; charset=bogus')).toBe(page);
});

test('UTF-8 cut inside a character loses that character only', () => {
  expect(decodeText(Buffer.from(SIMPLIFIED).subarray(0, -1))).toBe(`${SIMPLIFIED.slice(0, -1)}\uFFFD`);
});

test('one stray byte does not turn a few accents into Chinese', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Crème brûlée à '), Buffer.of(0xe9)]))).toBe('Crème brûlée à \uFFFD');
});
