import iconv from 'iconv-lite';
import { encodingOf } from '../../text/decode.js';

const BEYOND_ASCII = /[^\0-\x7f]+/g;

/** A browser sends a link's query in the encoding of its page, and so a site in GBK understands no other. */
export function queryEncoder(page: Uint8Array | string, contentType: string | undefined): (href: string) => string {
  const encoding = typeof page === 'string' ? 'utf-8' : encodingOf(page, contentType);
  if (encoding.startsWith('utf-') || !iconv.encodingExists(encoding)) return (href) => href;
  const escaped = (text: string) => iconv.encode(text, encoding).toString('hex').toUpperCase().replace(/../g, '%$&');
  return (href) => href.replace(/\?.*/s, (query) => query.replace(BEYOND_ASCII, escaped));
}
