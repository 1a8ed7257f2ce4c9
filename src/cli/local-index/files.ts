import { basename, extname, relative, sep } from 'node:path';
import { isPdf, MAX_PDF_BYTES, readPdfInThread } from '../../extract/pdf.js';
import { readPlainText } from '../../extract/plain-text.js';
import { scanInThread } from '../../extract/threaded.js';
import type { MainText } from '../../extract/types.js';
import { firstBytes, readBytes } from '../../files/whole.js';
import { readFileText } from '../dedup/documents.js';
import { findSources, type InputFile, type OnUnreadable } from '../dedup/sources.js';

const PDF_ENDING = /\.pdf(?:\.gz)?$/i;

/** Whoever can search can read what is indexed, and a text file without an ending may be a key or a script. */
function isDocument({ path, root, kind }: InputFile): boolean {
  if (path === root) return true;
  const names = relative(root, path).split(sep);
  if (names.some((name) => name === 'node_modules' || name.startsWith('.'))) return false;
  return kind === 'html' || PDF_ENDING.test(path) || (kind === 'text' && extname(path.replace(/\.gz$/i, '')) !== '');
}

/** A file, or a folder's documents. HTML comes first, so that a page is kept and its source file is the duplicate. */
export function documentsAt(root: string, onUnreadable: OnUnreadable): InputFile[] {
  const documents = findSources([root], onUnreadable).filter(isDocument);
  return documents.sort((a, b) => Number(b.kind === 'html') - Number(a.kind === 'html'));
}

async function readPage({ path, kind }: InputFile, url: string): Promise<MainText | undefined> {
  if (PDF_ENDING.test(path) || isPdf(firstBytes(path)))
    return readPdfInThread(readBytes(path, MAX_PDF_BYTES / 2 ** 20));
  const text = readFileText(path);
  if (kind !== 'html') return readPlainText(text);
  const page = await scanInThread(text, { url });
  return page.redirect ? undefined : page;
}

/** Undefined for a page that only redirects. Rejects where the file cannot be read or is no document. */
export async function readDocument(file: InputFile, url: string): Promise<MainText | undefined> {
  const page = await readPage(file, url);
  return page && { ...page, title: page.title || basename(file.path) };
}
