// Writes the collection without its duplicates, by reading it a second time.
import { accessSync, constants, createWriteStream, mkdirSync, statSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { isGzip } from '../../files/input.js';
import { createFile, createFolder } from '../../files/output.js';
import { firstBytes } from '../../files/whole.js';
import { fileErrorCause } from '../../text/file-error.js';
import { printable } from '../terminal.js';
import { readFileText } from './documents.js';
import { isRecordsFile, placeIn } from './output-check.js';
import { type RecordText, readRecords, TABLE_FILE } from './records.js';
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

/** A row that could not be cut into cells is kept whole. */
const asJson = ({ text, row }: RecordText): string =>
  row ? JSON.stringify(typeof row.fields === 'string' ? { unread: text } : row.fields) : text;

/** Records are passed on as written, even those that could not be parsed. A file or a row becomes a record. */
async function* keptLines(sources: InputFile[], dropped: Dropped): AsyncGenerator<string> {
  for (const source of sources) {
    const { path, kind } = source;
    checkUnchanged(source);
    if (kind !== 'records') {
      yield `${JSON.stringify({ id: path, [kind]: readFileText(path) })}\n`;
      continue;
    }
    for await (const record of readRecords(path)) {
      if (!dropped.get(source)?.has(record.number)) yield `${asJson(record)}\n`;
    }
  }
}

/** The records of files of one form, without their duplicates. An array stays an array, and a table a table. */
async function* keptAsWritten(sources: InputFile[], dropped: Dropped): AsyncGenerator<string> {
  let items: number | undefined;
  let hasHeader = false;
  for (const source of sources) {
    checkUnchanged(source);
    for await (const { number, text, isItem, row } of readRecords(source.path)) {
      if (row && !hasHeader) {
        hasHeader = true;
        yield `${row.header.text}\n`;
      }
      if (isItem && items === undefined) {
        items = 0;
        yield '[';
      }
      if (dropped.get(source)?.has(number)) continue;
      yield items === undefined ? `${text}\n` : `${items++ > 0 ? ',' : ''}\n${text}`;
    }
  }
  if (items !== undefined) yield '\n]\n';
}

function writeLines(path: string, lines: AsyncIterable<string>, gzip: boolean): Promise<void> {
  const file = createWriteStream(path, { flags: 'wx', flush: true });
  return gzip ? pipeline(lines, createGzip(), file) : pipeline(lines, file);
}

async function fillFolder(folder: string, roots: string[], sources: InputFile[], dropped: Dropped): Promise<void> {
  for (const source of sources) {
    const place = placeIn(folder, source, roots);
    mkdirSync(dirname(place), { recursive: true });
    if (dropped.has(source)) await writeLines(place, keptAsWritten([source], dropped), isGzip(firstBytes(source.path)));
    else await copyFile(source.path, place, constants.COPYFILE_EXCL);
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

/** `output` is one file of JSON Lines, one table or a folder, by its name. */
export async function writeOutput(
  output: string,
  roots: string[],
  sources: InputFile[],
  groups: Group[],
): Promise<void> {
  const dropped = droppedLines(groups);
  const kept = sources.filter((source) => !dropped.get(source)?.has(0));
  const documents = kept.filter(({ kind }) => kind !== 'other');
  const lines = (TABLE_FILE.test(output) ? keptAsWritten : keptLines)(documents, dropped);
  try {
    if (isRecordsFile(output)) await createFile(output, (draft) => writeLines(draft, lines, /\.gz$/i.test(output)));
    else await createFolder(output, (draft) => fillFolder(draft, roots, kept, dropped));
  } catch (error) {
    throw new Error(printable(`cannot finish ${output}: ${fileErrorCause(error)}`));
  }
}
