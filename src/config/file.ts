import { readFileSync, statSync } from 'node:fs';
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { InputError } from '../model/input-error.js';
import { decodeText } from '../text/decode.js';
import { fileErrorCause } from '../text/file-error.js';
import type { Locate } from './parse.js';

const MAX_BYTES = 1024 * 1024;

interface ConfigFile {
  values: Record<string, unknown>;
  locate: Locate;
}

function readText(file: string): string {
  try {
    if (statSync(file).size > MAX_BYTES) throw new Error('it is larger than 1 MB');
    return decodeText(readFileSync(file)).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new InputError('bad_config', `cannot read the configuration ${file}: ${fileErrorCause(error)}`);
  }
}

/** The offset of the deepest key of `path` that the document has. */
function offsetOf(document: Document, path: readonly string[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && `${item.key.value}` === key) : undefined;
    const item = isSeq(node) ? node.items[Number(key)] : undefined;
    const mark = pair?.key ?? item;
    if (!isNode(mark)) break;
    offset = mark.range?.[0] ?? offset;
    node = pair?.value ?? item;
  }
  return offset;
}

export function readConfigFile(file: string): ConfigFile {
  const lineCounter = new LineCounter();
  // Pretty errors quote the line, which may hold an API key.
  const document = parseDocument(readText(file), { lineCounter, prettyErrors: false });
  const place = (offset: number) => `${file}, line ${lineCounter.linePos(offset).line}`;
  const refuse = (where: string, cause: string) => new InputError('bad_config', `${where}: ${cause}`);

  const [fault] = document.errors;
  if (fault) throw refuse(place(fault.pos[0]), `not valid YAML (${fault.message.split(': ')[0]})`);
  let values: unknown;
  try {
    values = document.toJS() ?? {};
  } catch {
    throw refuse(file, 'not valid YAML (a value that starts with * needs quotes)');
  }
  if (typeof values !== 'object' || Array.isArray(values)) throw refuse(place(0), 'expected keys such as "server:"');
  return { values: values as ConfigFile['values'], locate: (path) => place(offsetOf(document, path)) };
}
