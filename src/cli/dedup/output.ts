// Writes the collection without its duplicates, by reading it a second time.
import { accessSync, constants, copyFileSync, mkdirSync, statSync } from 'node:fs';
import { open, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileErrorCause } from '../../text/file-error.js';
import { readFileText } from './documents.js';
import { isRecordsFile, placeIn } from './output-check.js';
import { readRecords } from './records.js';
import type { Group } from './report.js';
import { type InputFile, stampOf } from './sources.js';

/** For each source, the lines that hold duplicates. Line 0 is the whole file. */
type Dropped = Map<InputFile, Set<number>>;

function droppedLines(groups: Group[]): Dropped {
  const dropped: Dropped = new Map();
  for (const { entry } of groups.flatMap((group) => group.copies)) {
    dropped.set(entry.source, (dropped.get(entry.source) ?? new Set<number>()).add(entry.line));
  }
  return dropped;
}

/** Line numbers, and verdicts, hold only for the file that was read. */
function checkUnchanged({ path, stamp }: InputFile): void {
  if (stampOf(statSync(path)) !== stamp) throw new Error(`${path} changed while it was being read`);
}

/** Records are passed on as written, even those that could not be parsed. A file becomes a record. */
async function* keptLines(sources: InputFile[], dropped: Dropped): AsyncGenerator<string> {
  for (const source of sources) {
    const { path, kind } = source;
    checkUnchanged(source);
    if (kind !== 'records') {
      yield `${JSON.stringify({ id: path, [kind]: readFileText(path) })}\n`;
      continue;
    }
    for await (const { number, text } of readRecords(path)) if (!dropped.get(source)?.has(number)) yield `${text}\n`;
  }
}

/** A file of records without its duplicates. An array stays an array. */
async function* keptInFile(source: InputFile, dropped: Dropped): AsyncGenerator<string> {
  checkUnchanged(source);
  let items: number | undefined;
  for await (const { number, text, isItem } of readRecords(source.path)) {
    if (isItem && items === undefined) {
      items = 0;
      yield '[';
    }
    if (dropped.get(source)?.has(number)) continue;
    yield items === undefined ? `${text}\n` : `${items++ > 0 ? ',' : ''}\n${text}`;
  }
  if (items !== undefined) yield '\n]\n';
}

async function writeLines(path: string, lines: AsyncIterable<string>): Promise<void> {
  const file = await open(path, 'wx');
  try {
    await pipeline(lines, file.createWriteStream());
  } catch (error) {
    await rm(path);
    throw error;
  }
}

async function writeFolder(output: string, roots: string[], sources: InputFile[], dropped: Dropped): Promise<void> {
  mkdirSync(output, { recursive: true });
  for (const source of sources) {
    const place = placeIn(output, source, roots);
    mkdirSync(dirname(place), { recursive: true });
    if (dropped.has(source)) await writeLines(place, keptInFile(source, dropped));
    else copyFileSync(source.path, place, constants.COPYFILE_EXCL);
  }
}

/** A file that is too large or is not text can still be copied into a folder. */
export function canCopy({ path }: InputFile, output: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return !isRecordsFile(output);
  } catch {
    return false;
  }
}

/** `output` is one JSON Lines file or a folder, by its name. */
export async function writeOutput(
  output: string,
  roots: string[],
  sources: InputFile[],
  groups: Group[],
): Promise<void> {
  const dropped = droppedLines(groups);
  const kept = sources.filter((source) => !dropped.get(source)?.has(0));
  const documents = kept.filter(({ kind }) => kind !== 'other');
  try {
    if (isRecordsFile(output)) await writeLines(output, keptLines(documents, dropped));
    else await writeFolder(output, roots, kept, dropped);
  } catch (error) {
    throw new Error(`cannot finish ${output}: ${fileErrorCause(error)}`);
  }
}
