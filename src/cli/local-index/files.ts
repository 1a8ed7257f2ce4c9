import { basename, extname, relative, sep } from 'node:path';
import { scanPage } from '../../pages/scan.js';
import type { MainText } from '../../pages/types.js';
import { readFileText } from '../dedup/documents.js';
import { findSources, type OnUnreadable, type Source } from '../dedup/sources.js';

const FRONT_MATTER = /^---\n(.*?)\n---\n/s;
const FRONT_MATTER_TITLE = /^title: *["']?(.{1,200}?)["']?$/m;
/** A first line that is marked as a heading, in Markdown or reStructuredText. */
const HEADING = /^(?:#{1,2} (.{1,200})|(?:[=*#]{3,}\n)?(.{1,200})\n[=*#]{3,})(?:\n|$)/;

/** Whoever can search can read what is indexed, and a text file without an ending may be a key or a script. */
function isDocument({ path, root, kind }: Source): boolean {
  if (path === root) return true;
  if (relative(root, path).split(sep).includes('node_modules')) return false;
  return kind === 'html' || (kind === 'text' && extname(path) !== '');
}

/** A file, or a folder's documents. HTML comes first, so that a page is kept and its source file is the duplicate. */
export function documentsAt(root: string, onUnreadable: OnUnreadable): Source[] {
  const documents = findSources([root], onUnreadable).filter(isDocument);
  return documents.sort((a, b) => Number(b.kind === 'html') - Number(a.kind === 'html'));
}

function plainText(text: string): MainText {
  const lines = text.replace(/\r\n?/g, '\n').trimStart();
  const [frontMatter = '', fields = ''] = FRONT_MATTER.exec(lines) ?? [];
  const body = lines.slice(frontMatter.length).trimStart();
  const heading = HEADING.exec(body);
  const title = FRONT_MATTER_TITLE.exec(fields)?.[1] ?? heading?.[1] ?? heading?.[2] ?? '';
  const blocks = body.slice(heading?.[0].length).split(/\n\s*\n/);
  return { title: title.trim(), paragraphs: blocks.map((block) => block.replace(/\s+/g, ' ').trim()).filter(Boolean) };
}

/** Throws where the file cannot be read or is no document. */
export function readDocument({ path, kind }: Source, url: string): MainText {
  const text = readFileText(path);
  const page = kind === 'html' ? scanPage(text, { url }) : plainText(text);
  return { ...page, title: page.title || basename(path) };
}
