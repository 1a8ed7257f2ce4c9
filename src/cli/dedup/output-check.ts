// Everything that can be wrong with --output is found before the reading starts.
import { accessSync, constants, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { inputName } from '../../files/input.js';
import { holdsOnlyDrafts } from '../../files/output.js';
import { InputError } from '../../model/input-error.js';
import { fileErrorCause } from '../../text/file-error.js';
import { printable } from '../terminal.js';
import { readRecords, TABLE_FILE } from './records.js';
import { exists, type InputFile } from './sources.js';

export const isRecordsFile = (output: string): boolean => /\.(?:jsonl?|ndjson|[ct]sv)(?:\.gz)?$/i.test(output);

/** Where a source goes in an output folder. Several arguments each keep their own name, as with `cp -r`. */
export function placeIn(output: string, { path, root }: InputFile, roots: string[]): string {
  const keepsName = roots.length > 1 || path === root;
  return join(output, keepsName ? basename(resolve(root)) : '', relative(root, path));
}

const isEmptyFolder = (path: string): boolean => lstatSync(path).isDirectory() && holdsOnlyDrafts(path);

/** Rows are passed on as they are written, so they must all stand under one header. */
async function whyNoTable(sources: InputFile[]): Promise<string | undefined> {
  const headers = new Set<string>();
  for (const { path, kind } of sources.filter((source) => source.kind !== 'other')) {
    if (kind !== 'records') return `${path} is no table`;
    for await (const { row } of readRecords(path)) {
      if (!row) return `${path} is no table`;
      if (headers.add(row.header.text.trim()).size > 1) return `${path} has another header than the tables before it`;
      break;
    }
  }
  return undefined;
}

async function faultOf(output: string, roots: string[], sources: InputFile[]): Promise<string | undefined> {
  if (exists(output) && (isRecordsFile(output) || !isEmptyFolder(output))) {
    return 'it exists already, and nothing is ever overwritten';
  }
  accessSync(dirname(output), constants.W_OK);
  const real = join(realpathSync.native(dirname(output)), basename(output), sep);
  const folders = [...new Set(sources.map(({ root }) => root))].filter((root) => exists(root));
  const around = folders.find(
    (root) => statSync(root).isDirectory() && real.startsWith(join(realpathSync.native(root), sep)),
  );
  if (around) return `it lies in the input ${around}, which is never changed`;
  const pipe = sources.find(({ stamp }) => stamp === undefined);
  if (pipe) return `${inputName(pipe.path)} cannot be read twice; save it as a file first`;
  const noTable = TABLE_FILE.test(output) && (await whyNoTable(sources));
  if (noTable) return `${noTable}; name a .jsonl file or a folder`;
  if (isRecordsFile(output)) return undefined;

  const taken = new Map<string, string>();
  for (const source of sources) {
    const place = placeIn(output, source, roots);
    if (taken.has(place)) return `${taken.get(place)} and ${source.path} would both become ${place}`;
    taken.set(place, source.path);
  }
  return undefined;
}

export async function checkOutput(output: string, roots: string[], sources: InputFile[]): Promise<void> {
  let fault: string | undefined;
  try {
    fault = await faultOf(output, roots, sources);
  } catch (error) {
    fault = fileErrorCause(error);
  }
  if (fault) throw new InputError('bad_output', printable(`cannot write ${output}: ${fault}`));
}
