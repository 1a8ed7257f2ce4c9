import { InputError } from '../../model/input-error.js';
import { decodeText } from '../../text/decode.js';
import type { DedupDocument } from './types.js';

/** Real pages reach 1.5 MB, and JSON's escapes can double that. */
export const MAX_DOCUMENT_BYTES = 4 * 1024 * 1024;
/** Room for a long address. Percent-encoded, it still fits in a request's first line. */
export const MAX_ID_BYTES = 2048;

/** SQLite's driver cuts text at a NUL, and half a surrogate pair has no UTF-8: either could make two ids one. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

export interface CheckedDocument {
  id: DedupDocument['id'];
  title: string;
  content: string;
  isHtml: boolean;
  add: boolean;
}

const wrong = (message: string): InputError => new InputError('bad_document', message);

export function checkId(id: unknown): DedupDocument['id'] {
  if (typeof id === 'number' && Number.isSafeInteger(id)) return id;
  if (typeof id !== 'string' || id === '') {
    throw wrong('"id" must be a string that is not empty, or a whole number of up to 15 digits');
  }
  if (Buffer.byteLength(id) > MAX_ID_BYTES) throw wrong(`"id" is longer than ${MAX_ID_BYTES} bytes`);
  if (UNSTORABLE.test(id)) throw wrong('"id" holds a NUL or half of a surrogate pair');
  return id;
}

function stringIn(fields: Record<string, unknown>, name: string): string | undefined {
  const value = fields[name] ?? undefined;
  if (value === undefined || typeof value === 'string') return value;
  throw wrong(`"${name}" must be a string`);
}

/** Other fields are left alone, so that a feed's item can be sent as it is. */
export function checkDocument(value: unknown): CheckedDocument {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw wrong('send one document, as an object with an "id" and a "text" or "html"');
  }
  const fields = value as Record<string, unknown>;
  const id = checkId(fields.id);
  const [title = '', text, html] = ['title', 'text', 'html'].map((name) => stringIn(fields, name));
  const isHtml = html !== undefined && !text?.trim();
  const content = isHtml ? html : text;
  if (content === undefined) throw wrong('the document has no "text" or "html"');
  if (title.length + content.length > MAX_DOCUMENT_BYTES) {
    throw wrong(`the document is longer than ${MAX_DOCUMENT_BYTES} characters`);
  }
  const add = fields.add ?? true;
  if (typeof add !== 'boolean') throw wrong('"add" must be true or false');
  return { id, title, content, isHtml, add };
}

/** A request's body. It may run in a thread, from which an error's code would not come back, so faults are values. */
export function readDocument(sent: { body: Uint8Array; contentType?: string }) {
  try {
    return { document: checkDocument(JSON.parse(decodeText(sent.body, sent.contentType))) };
  } catch (error) {
    if (error instanceof InputError) return { code: error.code, message: error.message };
    return { code: 'bad_body', message: `the body must be one document in JSON: ${(error as Error).message}` };
  }
}
