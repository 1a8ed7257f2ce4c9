import { statSync } from 'node:fs';
import { readPlainText } from '../../extract/plain-text.js';
import { extractInThread } from '../../extract/threaded.js';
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
  const page = hasText ? readPlainText(text) : await extractInThread(html as string);
  if (typeof title === 'string' && title) page.title = title;
  return { id: idOf(id, line), page, date };
}

export const placeOf = ({ path }: InputFile, line: number): string => (line > 0 ? `${inputName(path)}:${line}` : path);

/** A document that is still to be read: a whole file, or a record. Reading a source that broke off throws the cause. */
interface Unread {
  source: InputFile;
  /** As in `Document`. */
  line: number;
  /** In bytes or characters. */
  size: number;
  read(): Promise<Omit<Document, 'line'>>;
}

async function readFile({ path, kind }: InputFile): Promise<Omit<Document, 'line'>> {
  const text = readFileText(path);
  return { id: path, page: kind === 'html' ? await extractInThread(text) : readPlainText(text) };
}

export async function* documentsIn(sources: InputFile[]): AsyncGenerator<Unread> {
  for (const source of sources) {
    const { path, kind } = source;
    try {
      if (kind === 'text' || kind === 'html')
        yield { source, line: 0, size: statSync(path).size, read: () => readFile(source) };
      if (kind !== 'records') continue;
      for await (const written of readRecords(path))
        yield { source, line: written.number, size: written.text.length, read: () => readRecord(written) };
    } catch (error) {
      yield { source, line: 0, size: 0, read: () => Promise.reject(error) };
    }
  }
}

export const faultOf = ({ source, line }: Unread, error: unknown): string =>
  error instanceof InputError ? error.message : `cannot read ${placeOf(source, line)}: ${fileErrorCause(error)}`;
