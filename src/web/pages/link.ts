/** They could make an address read as another. */
const CONTROL_OR_FORMAT = /[\p{Cc}\p{Cf}]/gu;

/** An address that came from an engine, made fit to show. */
export interface Link {
  /** Only an http or https address is ever linked. */
  href?: string;
  /** With its scheme, where that is not https. */
  host: string;
  rest: string;
}

function readable(text: string): string {
  try {
    return decodeURI(text).replace(CONTROL_OR_FORMAT, '');
  } catch {
    return text;
  }
}

export function linkOf(address: string): Link {
  const url = URL.parse(address);
  if (url?.protocol === 'file:') return { host: '', rest: readable(url.href) };
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') return { host: '', rest: '' };
  const rest = url.pathname + url.search + url.hash;
  const scheme = url.protocol === 'http:' ? 'http://' : '';
  // The host stays in its ASCII form, where a look-alike letter cannot pass for another site's.
  return { href: url.href, host: scheme + url.host, rest: rest === '/' ? '' : readable(rest) };
}
