import { isUtf8 } from 'node:buffer';
import { legacyEncoding } from './code-page.js';

/** Browsers look at 1 KB; real pages put their `meta` after long comments and scripts. */
const MARKUP_HEAD_BYTES = 8192;
const CHARSET = /charset\s{0,9}=\s{0,9}["']?([\w-]+)/i;
const DECLARATION = /<(?:meta\b[^<>]{0,300}?charset|\?xml\b[^<>]{0,100}?encoding)\s{0,9}=\s{0,9}["']?([\w-]+)/i;

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function encodingNamed(label: string | undefined): string | undefined {
  if (!label) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    // Pages labelled GB2312 or GBK use the whole of their superset.
    return encoding === 'gbk' ? 'gb18030' : encoding;
  } catch {
    return undefined;
  }
}

/** What the first bytes prove: a byte-order mark, or the zero bytes of ASCII in UTF-16. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** True of UTF-8 with a few damaged or cut characters. GBK forms sound sequences by chance, but hardly so many. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  let sound = 0;
  let broken = 0;
  for (const character of asBuffer(bytes).toString('utf8')) {
    if (character === '\uFFFD') broken++;
    else if (character > '\x7F') sound++;
  }
  return sound >= 4 * broken;
}

/** The encoding of bytes that declare none. */
export function guessEncoding(bytes: Uint8Array): string {
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : legacyEncoding(asBuffer(bytes));
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const name = encodingNamed(asBuffer(bytes).toString('latin1', 0, MARKUP_HEAD_BYTES).match(DECLARATION)?.[1]);
  return name?.startsWith('utf-') ? undefined : name;
}

/** Whether nothing proves or declares the encoding of a file's bytes. */
export const isGuessed = (bytes: Uint8Array): boolean =>
  !markedEncoding(bytes) && !isUtf8(bytes) && !declaredEncoding(bytes);

/** The encoding by the byte-order mark, the Content-Type, the text's own declaration, or the bytes. */
export function encodingOf(bytes: Uint8Array, contentType: string | undefined): string {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  const header = encodingNamed(contentType?.match(CHARSET)?.[1]);
  // Servers put UTF-8 or Latin-1 on whatever they send, so those two must be borne out by the bytes.
  if (header && header !== 'utf-8' && header !== 'windows-1252') return header;
  if (isUtf8(bytes)) return 'utf-8';
  const page = declaredEncoding(bytes);
  if (page) return page;
  return header === 'windows-1252' ? header : guessEncoding(bytes);
}

/** A decoder for text that comes in pieces. It drops a byte-order mark. */
export function decoderFor(encoding: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(encoding);
  // Streaming also avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
  return (bytes) => decoder.decode(bytes, { stream: true });
}

/** The text of a file or response. */
export function decodeText(bytes: Uint8Array, contentType?: string): string {
  const encoding = encodingOf(bytes, contentType);
  if (encoding !== 'utf-8') return decoderFor(encoding)(bytes);
  return asBuffer(bytes).toString('utf8', markedEncoding(bytes) ? 3 : 0);
}
