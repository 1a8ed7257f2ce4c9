// From a document to what is stored of it. It runs in the store's thread, or for long work in the extraction pool.
import { readPlainText } from '../../extract/plain-text.js';
import { exactKey, isNotice } from '../stand-in.js';
import type { CheckedDocument } from './document.js';
import type { Sketch } from './method.js';
import { sketchPassages } from './passages.js';
import { sketchSimhash } from './simhash.js';
import type { DedupSettings } from './types.js';

/** Among 100 million documents, one check in 200 billion meets another's digest by chance. */
const DIGEST_BYTES = 8;

export interface Reading extends Pick<CheckedDocument, 'id' | 'add'> {
  /** Of all its words. Missing where even the same words would not make it the same document. */
  digest?: Uint8Array;
  sketch?: Sketch;
  isNotice: boolean;
}

export async function read({
  document: { id, add, title, content, isHtml },
  method,
}: {
  document: CheckedDocument;
  method: DedupSettings['method'];
}): Promise<Reading> {
  const found = isHtml ? (await import('../../extract/main-text.js')).extractMainText(content) : readPlainText(content);
  const page = { title: title || found.title, paragraphs: found.paragraphs };
  const key = exactKey(page);
  if (!key) return { id, add, isNotice: isNotice(page) };
  const digest = Uint8Array.from(Buffer.from(key, 'base64').subarray(0, DIGEST_BYTES));
  return { id, add, digest, sketch: (method === 'simhash' ? sketchSimhash : sketchPassages)(page), isNotice: false };
}
