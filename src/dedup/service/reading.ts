// From a document to what is stored of it. It runs in the store's thread, or for long work in the extraction pool.
import { createHash } from 'node:crypto';
import { readPlainText } from '../../extract/plain-text.js';
import { normalizeText } from '../../text/normalize.js';
import { characterTokens } from '../../text/tokens.js';
import { countDifferentWords, type Page, titleParts, wholeText } from '../page-tokens.js';
import { exactKey, isNotice } from '../stand-in.js';
import type { CheckedDocument } from './document.js';
import type { Sketch } from './method.js';
import { sketchPassages } from './passages.js';
import { sketchSimhash } from './simhash.js';
import type { DedupSettings } from './types.js';

/** Among 100 million documents, one check in 200 billion meets another's digest by chance. */
const DIGEST_BYTES = 8;
/** More than most sites have in their names. */
const MIN_HEADLINE_WORDS = 4;
/** Not words, yet in one sentence they can be the whole difference: +5% and -5%, C++ and C#, $9 and €9. */
const SIGNS = /[\p{Sc}\p{Extended_Pictographic}%+#]|[-−]\d+/gu;

export interface Reading extends Pick<CheckedDocument, 'id' | 'add'> {
  /** What an equal document shares with it. Missing where it is not compared. */
  digest?: Uint8Array;
  /** Missing where only an equal document repeats it. */
  sketch?: Sketch;
  /** Why it has no digest. */
  notCompared?: string;
}

const cut = (hash: Buffer): Uint8Array => Uint8Array.from(hash.subarray(0, DIGEST_BYTES));
const digestOf = (...parts: string[]): Uint8Array => cut(createHash('sha256').update(JSON.stringify(parts)).digest());

/** News of a bridge "under construction" reads like a notice, but its sender gives it a headline. */
const isHeadline = (title: string): boolean =>
  !isNotice({ title, paragraphs: [] }) &&
  titleParts({ title, paragraphs: [] }).some(
    (part) => countDifferentWords(characterTokens(part)) >= MIN_HEADLINE_WORDS,
  );

/** Its words say too little, so all that was sent must be equal. Two links that read "Comments" differ in their markup. */
function readAsSent({ title, content }: CheckedDocument, page: Page): Pick<Reading, 'digest' | 'notCompared'> {
  if (isNotice(page) && !isHeadline(title)) return { notCompared: 'it is an error page or a notice' };
  if (wholeText(page).trim() === '') return { notCompared: 'it has no text' };
  return { digest: digestOf(...[title, content].map((text) => text.normalize().replace(/\s+/g, ' ').trim())) };
}

export async function read({
  document,
  method,
}: {
  document: CheckedDocument;
  method: DedupSettings['method'];
}): Promise<Reading> {
  const { id, add, title, content, isHtml } = document;
  const found = isHtml ? (await import('../../extract/main-text.js')).extractMainText(content) : readPlainText(content);
  const page = { title: title || found.title, paragraphs: found.paragraphs };
  const words = exactKey(page);
  if (!words) return { id, add, ...readAsSent(document, page) };
  const sketch = (method === 'simhash' ? sketchSimhash : sketchPassages)(page);
  const signs = sketch ? null : normalizeText(wholeText(page)).match(SIGNS);
  return { id, add, sketch, digest: signs ? digestOf(words, signs.join(' ')) : cut(Buffer.from(words, 'base64')) };
}
