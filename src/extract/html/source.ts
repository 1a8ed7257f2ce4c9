import { decodeText } from '../../text/decode.js';

export interface PageOptions {
  /** Where the page came from. Relative addresses in it are resolved against this. */
  url?: string;
  /** The `Content-Type` header, whose charset outranks the page's own. */
  contentType?: string;
}

/** Five times the largest pages of real manuals. What lies beyond is not read. */
const MAX_CHARACTERS = 10_000_000;

export function htmlOf(input: Uint8Array | string, contentType: string | undefined): string {
  const html = typeof input === 'string' ? input : decodeText(input, contentType);
  return html.slice(0, MAX_CHARACTERS);
}
