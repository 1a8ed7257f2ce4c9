import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scanPage } from '../../pages/scan.js';
import type { MainText } from '../../pages/types.js';
import { decodeText } from '../../text/decode.js';

const HTML = /\.x?html?$/i;
const TEXT = /\.(?:txt|text|md|markdown|rst)$/i;
const HTML_START = /^\s*<(?:!doctype html|html)/i;
const NOT_DOCUMENTS = /^(?:\.|node_modules$)/;
/** Four times the largest pages of real manuals. */
const MAX_MEGABYTES = 10;

const FRONT_MATTER = /^---\n(.*?)\n---\n/s;
const FRONT_MATTER_TITLE = /^title: *["']?(.+?)["']?$/m;
/** A first line that is marked as a heading, in Markdown or reStructuredText. */
const HEADING = /^(?:#{1,2} (.{1,200})$|(?:[=*#]{3,}\n)?(.{1,200})\n[=*#]{3,}$)/;

function* walk(folder: string, onError: (path: string, error: unknown) => void): Generator<string> {
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (NOT_DOCUMENTS.test(entry.name)) continue;
      if (entry.isDirectory()) yield* walk(join(folder, entry.name), onError);
      else if (HTML.test(entry.name) || TEXT.test(entry.name)) yield join(folder, entry.name);
    }
  } catch (error) {
    onError(folder, error);
  }
}

/** A folder's documents. HTML comes first, so that a page is kept and its source file is the duplicate. */
export function documentsIn(folder: string, onError: (path: string, error: unknown) => void): string[] {
  const paths = [...walk(folder, onError)].sort();
  return [...paths.filter((path) => HTML.test(path)), ...paths.filter((path) => !HTML.test(path))];
}

function plainText(text: string): MainText {
  const lines = text.replace(/[ \t]*(?:\r\n?|\n)/g, '\n').trimStart();
  const [frontMatter = '', fields = ''] = FRONT_MATTER.exec(lines) ?? [];
  const blocks = lines
    .slice(frontMatter.length)
    .trim()
    .split(/\n{2,}/);
  const heading = HEADING.exec(blocks[0]?.split('\n', /^#+ /.test(blocks[0]) ? 1 : 3).join('\n') ?? '');
  const title = FRONT_MATTER_TITLE.exec(fields)?.[1] ?? heading?.[1] ?? heading?.[2] ?? '';
  return { title: title.trim(), paragraphs: blocks.map((block) => block.replace(/\s+/g, ' ').trim()).filter(Boolean) };
}

/** Throws where the file cannot be read or is no document. */
export function readDocument(path: string, url: string): MainText {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
  const text = decodeText(readFileSync(path));
  if (text.includes('\0') || text.startsWith('%PDF-')) throw new Error('it is neither HTML nor text');
  const page = HTML.test(path) || HTML_START.test(text) ? scanPage(text, { url }) : plainText(text);
  return { ...page, title: page.title || basename(path) };
}
