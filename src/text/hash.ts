// These hashes end up in stored data: the value for a given input must never change.

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** Spreads every bit of a 32-bit number over all the others (MurmurHash3's last step). Unsigned. */
export function mix32(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** An unsigned 32-bit hash (FNV-1a over UTF-16 units, then mixed). Each seed gives another hash function. */
export function hash32(text: string, seed = 0): number {
  let bits = FNV_OFFSET ^ mix32(seed);
  for (let at = 0; at < text.length; at++) bits = Math.imul(bits ^ text.charCodeAt(at), FNV_PRIME);
  return mix32(bits);
}

/** A 53-bit hash: the widest that a number holds exactly. */
export const hash53 = (text: string): number => (hash32(text, 1) >>> 11) * 2 ** 32 + hash32(text);
