import { lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { extname, sep } from 'node:path';
import { LEADING_LINES } from '../../files/table.js';
import { isBinary, readHead } from '../../files/whole.js';
import { fileErrorCause } from '../../text/file-error.js';
import { RECORD_ALIASES, TABLE_FILE, tableHeaderOf } from './records.js';

/** `other` is a folder's file that is no document, such as an image or a style sheet. */
type Kind = 'records' | 'html' | 'text' | 'other';

export interface InputFile {
  /** As given, or as given with the path below it. */
  path: string;
  /** The argument that led to it. */
  root: string;
  kind: Kind;
  /** Its size and time when it was found. A pipe has none, and can be read only once. */
  stamp?: string;
}

export type OnUnreadable = (path: string, cause: string) => void;

const KINDS: [RegExp, Kind][] = [
  [/^\.(?:jsonl|ndjson)$/i, 'records'],
  [/^\.[sx]?html?$/i, 'html'],
];
const TEXT_ENDING = /^(?:\.(?:txt|text|md|markdown|rst))?$/i;
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|head|body)\b/i;
/** JSON Lines, or a JSON array of records. */
const RECORD_START = /^\s*(?:\{.*|\[\s*\{[\s\S]*)"(?:id|text|html)"\s*:/;

export const stampOf = ({ size, mtimeMs }: Stats): string => `${size} ${mtimeMs}`;

export const exists = (path: string): boolean => {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
};

/** In a file of another name, only a first line with two known columns is a header: prose has commas too. */
function isTable(path: string, head: string): boolean {
  const lines = head.split(/[\r\n]+/, LEADING_LINES);
  if (TABLE_FILE.test(path)) return lines.some(tableHeaderOf);
  const names = tableHeaderOf(lines[0] ?? '')?.names ?? [];
  return names.filter((name) => Object.hasOwn(RECORD_ALIASES, name)).length > 1;
}

/** By its ending, else by how it starts: mirrors save pages under names such as `view.php?id=3`. */
function kindOf(path: string, isNamed: boolean): Kind {
  const ending = extname(path.replace(/\.gz$/i, ''));
  const known = KINDS.find(([pattern]) => pattern.test(ending));
  if (known) return known[1];
  const head = readHead(path);
  if (HTML_START.test(head)) return 'html';
  if (RECORD_START.test(head) || isTable(path, head)) return 'records';
  if (isNamed) return /^\.(?:json|[ct]sv)$/i.test(ending) ? 'records' : 'text';
  return TEXT_ENDING.test(ending) && (ending !== '' || !isBinary(head)) ? 'text' : 'other';
}

/** The files of the arguments, in order of name, each once however many paths and links lead to it. */
export function findSources(roots: string[], onUnreadable: OnUnreadable): InputFile[] {
  const sources: InputFile[] = [];
  // Apart, so that a hidden link cannot hide the document that it leads to.
  const visited = { hidden: new Set<string>(), shown: new Set<string>() };

  function visit(path: string, root: string, isHidden: boolean): void {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isDirectory()) {
      if (path !== root) throw new Error('it is not a regular file');
      sources.push({ path, root, kind: 'records' });
      return;
    }
    const real = realpathSync.native(path);
    const seen = isHidden ? visited.hidden : visited.shown;
    if (seen.has(real)) return;
    seen.add(real);
    if (stats.isFile()) {
      sources.push({ path, root, kind: isHidden ? 'other' : kindOf(path, path === root), stamp: stampOf(stats) });
      return;
    }
    const prefix = path.endsWith(sep) ? path : path + sep;
    for (const name of readdirSync(path).sort()) tryToVisit(prefix + name, root, isHidden || name.startsWith('.'));
  }

  function tryToVisit(path: string, root: string, isHidden: boolean): void {
    try {
      visit(path, root, isHidden);
    } catch (error) {
      onUnreadable(path, fileErrorCause(error));
    }
  }

  for (const root of new Set(roots)) {
    if (root === '-') sources.push({ path: root, root, kind: 'records' });
    else tryToVisit(root, root, false);
  }
  return sources;
}
