import { basename, extname, relative, sep } from 'node:path';
import { readPlainText } from '../../extract/plain-text.js';
import { scanInThread } from '../../extract/threaded.js';
import type { MainText } from '../../extract/types.js';
import { readFileText } from '../dedup/documents.js';
import { findSources, type InputFile, type OnUnreadable } from '../dedup/sources.js';

/** Whoever can search can read what is indexed, and a text file without an ending may be a key or a script. */
function isDocument({ path, root, kind }: InputFile): boolean {
  if (path === root) return true;
  if (relative(root, path).split(sep).includes('node_modules')) return false;
  return kind === 'html' || (kind === 'text' && extname(path) !== '');
}

/** A file, or a folder's documents. HTML comes first, so that a page is kept and its source file is the duplicate. */
export function documentsAt(root: string, onUnreadable: OnUnreadable): InputFile[] {
  const documents = findSources([root], onUnreadable).filter(isDocument);
  return documents.sort((a, b) => Number(b.kind === 'html') - Number(a.kind === 'html'));
}

/** Undefined for a page that only redirects. Rejects where the file cannot be read or is no document. */
export async function readDocument({ path, kind }: InputFile, url: string): Promise<MainText | undefined> {
  const text = readFileText(path);
  const page = kind === 'html' ? await scanInThread(text, { url }) : readPlainText(text);
  return 'redirect' in page && page.redirect ? undefined : { ...page, title: page.title || basename(path) };
}
