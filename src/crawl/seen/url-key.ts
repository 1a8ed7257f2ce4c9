const bits = new DataView(new ArrayBuffer(8));

/** With its sign and top exponent bit clear, any 64 bits are a finite double, and doubles sort as their bits do. */
const CLEARED_BITS = 2;
const HIGH_WORD_RANGE = 2 ** (32 - CLEARED_BITS);

/**
 * A 62-bit hash, held in a double because those are compared and sorted far faster than BigInts.
 * The chance that any two of 100 million URLs share a key is one in a thousand. Keys are stored: changing this
 * function changes the format of a crawl's state.
 */
export function keyOf(text: string): number {
  let high = 0x243f6a88;
  let low = 0x13198a2e;
  for (let at = 0; at < text.length; at += 2) {
    const code = text.charCodeAt(at) | (at + 1 < text.length ? text.charCodeAt(at + 1) << 16 : 0);
    high = Math.imul(high ^ code, 0x9e3779b1);
    low = Math.imul(low ^ code, 0x85ebca77);
    high ^= high >>> 15;
    low ^= low >>> 13;
  }
  bits.setUint32(0, Math.imul(high ^ (low >>> 16), 0xc2b2ae3d) >>> CLEARED_BITS);
  bits.setInt32(4, low);
  return bits.getFloat64(0);
}

/** Which of `count` equal ranges holds the key. A later range holds only larger keys. */
export function rangeOf(key: number, count: number): number {
  bits.setFloat64(0, key);
  return Math.floor((bits.getUint32(0) / HIGH_WORD_RANGE) * count);
}
