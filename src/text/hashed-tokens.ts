// Every snippet of a merge passes through here, so text is folded, cut and hashed in one pass that makes no strings.
import { normalizeText } from './normalize.js';
import { isCharacter, WORDS_PER_CHARACTER } from './words.js';

/** A hashed token keeps its kind in its two lowest bits. */
const WORD = 0;
const NUMBER = 1;
const CHARACTER = 2;
const KIND_BITS = 3;
/** The kinds of a UTF-16 unit that is in no token. */
const BREAK = 4;
const INVISIBLE = 5;

/** Hashes are cut to the size of V8's small integers, which need no boxing. */
export const SMALL_INTEGER = 0x3fffffff;
const MULTIPLIER = 0x9e3779b1;
const LETTER = /^[\p{L}\p{M}]/u;

/** For each UTF-16 unit seen so far, its folded unit and, in the lowest byte, its kind. */
const units = new Int32Array(0x10000).fill(-1);

function kindOf(folded: string): number {
  if (folded === '' || folded === '\ufffd') return INVISIBLE;
  if (/^\d/.test(folded)) return NUMBER;
  if (!LETTER.test(folded)) return BREAK;
  return isCharacter(folded) ? CHARACTER : WORD;
}

function learnUnit(code: number): number {
  const folded = normalizeText(String.fromCharCode(code));
  units[code] = (folded.charCodeAt(0) << 8) | kindOf(folded);
  return units[code] as number;
}

const token = (hash: number, kind: number): number => ((Math.imul(hash, MULTIPLIER) >>> 4) << 2) | kind;

/** The folded words, numbers and Chinese or Japanese characters of a text, each as a small integer. */
export function hashedTokens(text: string): number[] {
  const tokens: number[] = [];
  let hash = 0;
  let open = BREAK;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const unit = units[code] === -1 ? learnUnit(code) : (units[code] as number);
    const kind = unit & 0xff;
    if (kind === WORD || kind === NUMBER) {
      if (open === BREAK) open = kind;
      hash = (Math.imul(hash, 31) + (unit >> 8)) | 0;
    } else if (kind !== INVISIBLE) {
      if (open !== BREAK) tokens.push(token(hash, open));
      if (kind === CHARACTER) tokens.push(token(unit >> 8, CHARACTER));
      hash = 0;
      open = BREAK;
    }
  }
  if (open !== BREAK) tokens.push(token(hash, open));
  return tokens;
}

export const isNumber = (hashed: number): boolean => (hashed & KIND_BITS) === NUMBER;

/** How many words a hashed token counts for. */
export const sizeOf = (hashed: number): number => ((hashed & KIND_BITS) === CHARACTER ? WORDS_PER_CHARACTER : 1);
