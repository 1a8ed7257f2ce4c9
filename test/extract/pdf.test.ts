import { constants, deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_PDF_BYTES, readPdfInThread } from '../../src/extract/pdf.js';
import { pdfOf } from '../helpers/pdf.js';

const RULES = pdfOf([
  [['Beekeeping rules', 20], 'Each allot-', 'ment may have two well-', 'kept hives.', '', 'Ask the allotment board.'],
  ['Swarms are reported at once.', ['Honey', 14], 'It may be sold.'],
]);

test('finds the title, paragraphs, headings and pages', async () => {
  expect(await readPdfInThread(RULES)).toEqual({
    title: 'Beekeeping rules',
    paragraphs: [
      ...['Beekeeping rules', 'Each allotment may have two well-kept hives.', 'Ask the allotment board.'],
      ...['Swarms are reported at once.', 'Honey', 'It may be sold.'],
    ],
    sections: [
      { heading: 'Beekeeping rules', level: 2, start: 0 },
      { heading: '', level: 2, anchor: 'page=2', start: 3 },
      { heading: 'Honey', level: 2, anchor: 'page=2', start: 4 },
    ],
  });
});

test.each([
  ['Hive rules', 'Hive rules'],
  ['Microsoft Word - rules 2.doc', ''],
])('the stated title "%s" gives "%s"', async (stated, title) => {
  const trailer = `/Info<</Title(${stated})/CreationDate(D:20240513101500Z)>>`;
  expect(await readPdfInThread(pdfOf([['Bees']], { trailer }))).toMatchObject({ title, date: '2024-05-13' });
});

/** A megabyte that inflates to a gigabyte of spaces. */
function inflating(): Buffer {
  const part = deflateRawSync(Buffer.alloc(2 ** 22, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([Buffer.from([0x78, 0x9c]), ...Array(256).fill(part), deflateRawSync('')]);
}

const key = `<${'ab'.repeat(32)}>`;
const CHINESE_FONT = `/Subtype/Type0/BaseFont/STSong-Light/Encoding/UniGB-UCS2-H/DescendantFonts[<</Type/Font
  /Subtype/CIDFontType0/BaseFont/STSong-Light/CIDSystemInfo<</Registry(Adobe)/Ordering(GB1)/Supplement 2>>
  /FontDescriptor<</FontName/STSong-Light/Flags 6>>>>]`;

test.each([
  ['it is not a PDF', () => Buffer.from('<h1>Not found</h1>')],
  ['it is a damaged PDF', () => RULES.subarray(0, 100)],
  ['it has no text', () => pdfOf([[]])],
  [
    'it needs a password',
    () => pdfOf([['a']], { trailer: `/ID[${key}]/Encrypt<</Filter/Standard/V 1/R 2/O${key}/U${key}/P -4>>` }),
  ],
  ['its fonts need character maps', () => pdfOf([['N-']], { font: CHINESE_FONT })],
  ['it is larger than 32 MB', () => Buffer.alloc(MAX_PDF_BYTES + 1)],
  ['reading it takes more than', () => pdfOf([inflating()])],
])('says that %s, and reads the next', { timeout: 90_000 }, async (reason, make) => {
  const [bad, good] = await Promise.allSettled([readPdfInThread(make()), readPdfInThread(RULES)]);
  expect(bad).toMatchObject({ reason: { message: expect.stringContaining(reason) } });
  expect(good).toMatchObject({ value: { title: 'Beekeeping rules' } });
});
