import type { Reply } from '../types.js';

/** A shorter key is a stand-in such as `test`, and taking it out would damage ordinary words. */
const MIN_KEY_CHARS = 8;

/** Relative links resolve against the address of the response, and would inherit its user name and password. */
export const withoutLogin = (url: string): string => url.replace(/^(https?:\/\/)[^/?#]*@/, '$1');

/** An engine can quote its key anywhere, and a relative link inherits one that stands in the path. */
export function withoutKey(reply: Reply, key = ''): Reply {
  if (key.length < MIN_KEY_CHARS) return reply;
  const hide = (text: string) => text.replaceAll(key, '[key]').replaceAll(encodeURIComponent(key), '[key]');
  const { hits, message, correction } = reply;
  return {
    ...reply,
    hits: hits.map((hit) => ({ ...hit, url: hide(hit.url), title: hide(hit.title), snippet: hide(hit.snippet) })),
    message: message && hide(message),
    correction: correction && hide(correction),
  };
}
