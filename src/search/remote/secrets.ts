import type { Reply } from '../../engines/member.js';

/** A shorter key is a stand-in such as `test`, and taking it out would damage ordinary words. */
const MIN_KEY_CHARS = 8;

/** Relative links resolve against the address of the response, and would inherit its user name and password. */
export const withoutLogin = (url: string): string => url.replace(/^(https?:\/\/)[^/?#]*@/, '$1');

/** An engine can quote its key anywhere, and a relative link inherits one that stands in the path. */
export function withoutKey(reply: Reply, key = ''): Reply {
  if (key.length < MIN_KEY_CHARS) return reply;
  const hide = (_name: string, value: unknown) =>
    typeof value === 'string' ? value.replaceAll(key, '[key]').replaceAll(encodeURIComponent(key), '[key]') : value;
  // The tokens for the next page go back to the engine, and to nobody else.
  return { ...JSON.parse(JSON.stringify(reply, hide)), next: reply.next };
}
