import { createRequire } from 'node:module';
import { hasHan } from './han.js';

const NOT_ASCII = /[^\0-\x7f]/;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

let simplify: ((text: string) => string) | undefined;

/** By character and not by phrase, so that a piece of a text folds as it does within the whole. */
function loadSimplifier(): (text: string) => string {
  const table: { default: string } = createRequire(import.meta.url)('opencc-js/dict/TSCharacters');
  const simplified = new Map(table.default.split('|').map((entry) => entry.split(' ') as [string, string]));
  // A table of first units finds the few characters to replace far faster than a pattern of thousands does.
  const mayBeTraditional = new Uint8Array(0x10000);
  for (const character of simplified.keys()) mayBeTraditional[character.charCodeAt(0)] = 1;
  const simplest = (character: string): string => {
    const next = simplified.get(character) ?? character;
    return simplified.get(next) ?? next;
  };
  return (text) => {
    let done = '';
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      if (!mayBeTraditional[text.charCodeAt(at)]) continue;
      const character = String.fromCodePoint(text.codePointAt(at) as number);
      done += text.slice(from, at) + simplest(character);
      from = at + character.length;
    }
    return done + text.slice(from);
  };
}

/** The form in which texts are compared: ordinary width, lower case, simplified characters, nothing invisible. */
export function normalizeText(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const folded = text.replace(INVISIBLE, '').normalize('NFKC').toLowerCase();
  if (!hasHan(folded)) return folded;
  simplify ??= loadSimplifier();
  return simplify(folded);
}
