import { deflateSync } from 'node:zlib';

/** A line of text and its size in points. An empty text leaves a gap. */
type Line = string | [text: string, size: number];

function drawn(lines: Line[]): Buffer {
  const sized = lines.map((line) => (typeof line === 'string' ? [line, 10] : line) as [string, number]);
  const shown = sized.map(([text, size]) => `/F ${size} Tf 0 ${-1.2 * size} Td (${text}) Tj`);
  return deflateSync(`BT 50 750 Td ${shown.join(' ')} ET`);
}

/** A PDF of these pages. A page given as bytes is its deflated content. `trailer` and `font` are in PDF's syntax. */
export function pdfOf(pages: (Line[] | Buffer)[], { trailer = '', font = '/Subtype/Type1/BaseFont/Helvetica' } = {}) {
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${4 + 2 * at} 0 R`).join(' ')}]>>`,
    `<</Type/Font${font}>>`,
    ...pages.flatMap((page, at) => {
      const content = Buffer.isBuffer(page) ? page : drawn(page);
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources<</Font<</F 3 0 R>>>>/Contents ${5 + 2 * at} 0 R>>`,
        `<</Filter/FlateDecode/Length ${content.length}>>\nstream\n${content.toString('latin1')}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + end, 'latin1');
}
