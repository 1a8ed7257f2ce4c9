// unpdf is held at 1.6, since later versions need Node 22.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { getDocumentProxy } from 'unpdf';
import { isoDay } from '../../text/date.js';
import type { MainText } from '../types.js';
import { type Line, linesOf, type Run, textOf } from './layout.js';

/** As much as a text file may have. */
const MAX_CHARACTERS = 16_000_000;
/** With less than this, the fonts that could not be read are the body's and not a figure's. */
const MIN_CHARACTERS_A_PAGE = 500;
/** What programs put there when the author gave none. */
const NO_TITLE =
  /^(?:untitled|unknown|\(anonymous\)|about:blank|Microsoft \w+ - |$)|^\S+\.(?:docx?|dvi|html?|indd|odt|pdf|ps|tex)$/i;

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

/**
 * Older Chinese, Japanese and Korean PDFs name one of Adobe's character maps in place of holding their own. Those
 * come with pdfjs-dist, which is too large to install for everyone.
 */
const characterMaps = (onMissing: () => void) =>
  class {
    async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
      if (kind !== 'cMapUrl') throw new Error('only drawing needs it');
      try {
        return new Uint8Array(await readFile(createRequire(import.meta.url).resolve(`pdfjs-dist/cmaps/${filename}`)));
      } catch (error) {
        onMissing();
        throw error;
      }
    }
  };

async function pagesOf(pdf: Pdf): Promise<{ pages: Line[][]; characters: number }> {
  const pages: Line[][] = [];
  let characters = 0;
  for (let number = 1; number <= pdf.numPages && characters <= MAX_CHARACTERS; number++) {
    const page = await pdf.getPage(number);
    // Items are all runs, unless marked content is asked for.
    const lines = linesOf((await page.getTextContent()).items as Run[]);
    page.cleanup();
    pages.push(lines);
    characters += lines.reduce((sum, { text }) => sum + text.length, 0);
  }
  return { pages, characters };
}

async function parse(bytes: Uint8Array, onMissingMap: () => void) {
  let pdf: Pdf | undefined;
  try {
    // A copy, since PDF.js takes the buffer for itself.
    pdf = await getDocumentProxy(new Uint8Array(bytes), {
      verbosity: 0,
      BinaryDataFactory: characterMaps(onMissingMap),
    });
    return {
      ...(await pagesOf(pdf)),
      info: (await pdf.getMetadata()).info as { Title?: string; CreationDate?: string },
    };
  } catch (cause) {
    const isLocked = (cause as Error).name === 'PasswordException';
    throw new Error(isLocked ? 'it needs a password' : 'it is a damaged PDF', { cause });
  } finally {
    await pdf?.destroy();
  }
}

export async function readPdf(bytes: Uint8Array): Promise<MainText> {
  let lacksMap = false;
  const { pages, characters, info } = await parse(bytes, () => {
    lacksMap = true;
  });
  if (characters > MAX_CHARACTERS) throw new Error(`it has more than ${MAX_CHARACTERS / 1e6} million characters`);
  if (lacksMap && characters < MIN_CHARACTERS_A_PAGE * pages.length) {
    throw new Error('its fonts need character maps; run `npm install pdfjs-dist@5` beside Onefold');
  }
  if (characters === 0) throw new Error('it has no text; a scan needs OCR first');
  const text = textOf(pages);
  const title = info.Title?.replace(/[\s\p{Cc}]+/gu, ' ').trim() ?? '';
  const date = isoDay(/\d{8}/.exec(info.CreationDate ?? '')?.[0] ?? '');
  return { ...text, ...(!NO_TITLE.test(title) && { title }), ...(date && { date }) };
}
