import { readPlainText } from '../../extract/plain-text.js';
import type { MainText } from '../../extract/types.js';
import { inputName } from '../../files/input.js';
import { namesOf } from '../../files/table.js';
import { readWhole } from '../../files/whole.js';
import { InputError } from '../../model/input-error.js';
import { fileErrorCause } from '../../text/file-error.js';
import { RECORD_ALIASES, type RecordText, readRecords } from './records.js';
import type { InputFile } from './sources.js';

export type Id = string | number;

export interface Document {
  /** Missing where a record has none. */
  id?: Id;
  /** Its line in JSON Lines, its place in a JSON array, or 0 for a whole file. */
  line: number;
  page: MainText;
  /** A record's own date, as it is written. */
  date?: unknown;
}

/** Several long novels. It bounds the memory that one document takes while it is read. */
const MAX_DOCUMENT_MB = 16;

function checkSize(size: number): void {
  if (size > MAX_DOCUMENT_MB * 2 ** 20) throw new Error(`it is larger than ${MAX_DOCUMENT_MB} MB`);
}

export const readFileText = (path: string): string => readWhole(path, MAX_DOCUMENT_MB);

async function pageOfHtml(html: string): Promise<MainText> {
  // Collections of plain text do not pay for loading the extractor.
  const { extractMainText } = await import('../../extract/main-text.js');
  return extractMainText(html);
}

function parseRecord(line: string): Record<string, unknown> {
  let record: unknown;
  try {
    record = JSON.parse(line);
  } catch {
    throw new Error('it is not JSON; give JSON Lines, with one whole object on each line, or one array');
  }
  if (typeof record !== 'object' || record === null || Array.isArray(record)) throw new Error('it is not an object');
  if ('text' in record || 'html' in record) return record as Record<string, unknown>;
  const names = namesOf(Object.keys(record), RECORD_ALIASES);
  return Object.fromEntries(Object.values(record).map((value, at) => [names[at], value]));
}

function idOf(id: unknown, line: string): Id | undefined {
  if (typeof id !== 'number') return typeof id === 'string' && id !== '' ? id : undefined;
  if (Number.isSafeInteger(id)) return id;
  // Parsing has rounded it, so its digits are taken from the line.
  return [...line.matchAll(/"id"\s*:\s*([\d.eE+-]+)/g)].find(([, digits]) => Number(digits) === id)?.[1];
}

async function readRecord({ text: line, row }: RecordText): Promise<Omit<Document, 'line'>> {
  checkSize(line.length);
  if (typeof row?.fields === 'string') throw new Error(row.fields);
  const { id, title, date, text, html } = row ? { ...row.fields, text: row.fields.text ?? '' } : parseRecord(line);
  const hasText = typeof text === 'string' && (text.trim() !== '' || typeof html !== 'string');
  if (!hasText && typeof html !== 'string') throw new Error('it has no "text" or "html" string');
  const page = hasText ? readPlainText(text) : await pageOfHtml(html as string);
  if (typeof title === 'string' && title) page.title = title;
  return { id: idOf(id, line), page, date };
}

export const placeOf = ({ path }: InputFile, line: number): string => (line > 0 ? `${inputName(path)}:${line}` : path);

/** The documents of one source. What cannot be read is reported, with its line where it has one, and passed over. */
export async function* readDocuments(
  source: InputFile,
  onFault: (message: string, line: number) => void,
): AsyncGenerator<Document> {
  const { path, kind } = source;
  const report = (error: unknown, line = 0): undefined => {
    const cause = `cannot read ${placeOf(source, line)}: ${fileErrorCause(error)}`;
    onFault(error instanceof InputError ? error.message : cause, line);
  };
  try {
    if (kind === 'text') yield { id: path, line: 0, page: readPlainText(readFileText(path)) };
    if (kind === 'html') yield { id: path, line: 0, page: await pageOfHtml(readFileText(path)) };
    if (kind !== 'records') return;
    for await (const written of readRecords(path)) {
      const record = await readRecord(written).catch((error) => report(error, written.number));
      if (record) yield { ...record, line: written.number };
    }
  } catch (error) {
    report(error);
  }
}
