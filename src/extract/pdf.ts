// The reader of PDF, run in the pool. Importing this file loads no parser.
import type { readPdf } from './pdf/read.js';
import { inThread } from './pool.js';
import type { MainText } from './types.js';

const MAX_PDF_MB = 32;
export const MAX_PDF_BYTES = MAX_PDF_MB * 2 ** 20;
/** Readers let some bytes stand before the signature, as a server's script may print them. */
const SIGNATURE_WITHIN = 1024;

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, SIGNATURE_WITHIN));

/** Strict, since a text may well mention the signature. */
export const isPdf = (bytes: Uint8Array): boolean => /^(?:\xef\xbb\xbf)?\s*%PDF-/.test(headOf(bytes));

const read = inThread<typeof readPdf>('extract/pdf/read.js', 'readPdf', { watchBuffers: true });
let last: Promise<unknown> = Promise.resolve();

/** Rejects with a reason that can be printed after the file's name. The title is empty where the PDF has none. */
export async function readPdfInThread(bytes: Uint8Array): Promise<MainText> {
  if (bytes.length > MAX_PDF_BYTES) throw new Error(`it is larger than ${MAX_PDF_MB} MB`);
  if (!headOf(bytes).includes('%PDF-')) throw new Error('it is not a PDF');
  // One at a time, so that the memory that one takes is not held against another.
  const reading = last.then(() => read(bytes));
  last = reading.then(
    () => {},
    () => {},
  );
  return reading;
}
