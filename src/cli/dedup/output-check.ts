// Everything that can be wrong with --output is found before the reading starts.
import { accessSync, constants, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { inputName } from '../../files/input.js';
import { InputError } from '../../model/input-error.js';
import { fileErrorCause } from '../../text/file-error.js';
import { exists, type InputFile } from './sources.js';

export const isRecordsFile = (output: string): boolean => /\.(?:jsonl?|ndjson)$/i.test(output);

/** Where a source goes in an output folder. Several arguments each keep their own name, as with `cp -r`. */
export function placeIn(output: string, { path, root }: InputFile, roots: string[]): string {
  const keepsName = roots.length > 1 || path === root;
  return join(output, keepsName ? basename(resolve(root)) : '', relative(root, path));
}

const isEmptyFolder = (path: string): boolean => lstatSync(path).isDirectory() && readdirSync(path).length === 0;

function faultOf(output: string, roots: string[], sources: InputFile[]): string | undefined {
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
  if (isRecordsFile(output)) return undefined;

  const taken = new Map<string, string>();
  for (const source of sources) {
    const place = placeIn(output, source, roots);
    if (taken.has(place)) return `${taken.get(place)} and ${source.path} would both become ${place}`;
    taken.set(place, source.path);
  }
  return undefined;
}

export function checkOutput(output: string, roots: string[], sources: InputFile[]): void {
  let fault: string | undefined;
  try {
    fault = faultOf(output, roots, sources);
  } catch (error) {
    fault = fileErrorCause(error);
  }
  if (fault) throw new InputError('bad_output', `cannot write ${output}: ${fault}`);
}
