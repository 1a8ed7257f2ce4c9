// Cuts text into what the index stores. It uses no dictionary, and ranges in place of Unicode's properties, so that
// every machine and every version of Node cuts alike. A change needs a new format.
import { plainSpelling, stemOf } from './spelling.js';

/** Han, kana and Hangul, whose particles are written onto the noun. One character can be a word. */
const CHARACTERS = String.raw`\u3005-\u3007\u3041-\u3096\u30a1-\u30fa\u30fc\u3400-\u4dbf\u4e00-\u9fff\uac00-\ud7a3\uf900-\ufaff\u{20000}-\u{3ffff}`;
/** Thai, Lao, Burmese and Khmer: alphabets that are written without spaces. */
const LETTERS = String.raw`\u0e01-\u0e3a\u0e40-\u0e4e\u0e81-\u0edf\u1000-\u1049\u1050-\u109f\u1780-\u17d3`;
/** The letters, marks and digits of all other scripts, without their punctuation. */
const SPACED = String.raw`a-z\d\xdf-\xf6\xf8-\u02af\u0370-\u037d\u0388-\u0556\u0560-\u0587\u05d0-\u05f2\u0620-\u065f\u066e-\u06d3\u06d5-\u06ff\u0710-\u0963\u0971-\u0df3\u0f20-\u0f33\u0f40-\u0fbc\u10a0-\u135f\u1369-\u166c\u166f-\u167f\u1681-\u177f\u17e0-\u17e9\u1810-\u1fbc\u2c00-\u2de0\u3105-\u31bf\ua000-\uabff\u{10000}-\u{1bfff}\u{1e000}-\u{1efff}`;
/** `c++` and `f#` are names. After a longer word, or before one, the signs are code. */
const SIGNED = String.raw`[a-z](?:\+\+|#(?![a-z\d]))`;
const WORD = `(?:${SIGNED}|[${SPACED}]+)`;
/** Bounds a compound, so that a line of a million dots cannot exhaust the pattern's stack. */
const MAX_PARTS = 12;
const JOINT = String.raw`[-.\u2010]|_{1,2}|::`;
const PIECE = new RegExp(`([${CHARACTERS}]+)|([${LETTERS}]+)|${WORD}((?:(?:${JOINT})${WORD}){1,${MAX_PARTS}})?`, 'gu');
const PART = new RegExp(WORD, 'gu');
/** As in `js`, `fi` and `e`: too short to be a word, so it belongs to its neighbour. */
const MAX_FRAGMENT_LENGTH = 2;

/** A word or a compound such as `Node.js`, or a run of a script that has no spaces. */
export interface Piece {
  kind: 'word' | 'characters' | 'letters';
  /** In plain spelling. */
  text: string;
  /** Stems, single characters, or overlapping pairs of letters. A phrase is these side by side. */
  tokens: string[];
  /** A compound's parts written together. */
  joined?: string[];
}

export const pairsOf = (units: string[]): string[] => units.slice(1).map((unit, at) => units[at] + unit);

/** Digits stay apart, as 3.12 is not 312. */
const together = (parts: string[]): string =>
  stemOf(
    parts
      .join(' ')
      .replace(/(?<=\d) (?=\d)/g, '.')
      .replaceAll(' ', ''),
  );

function compoundOf(text: string): Piece {
  const parts: string[] = text.match(PART) ?? [];
  const joined = [together(parts)];
  for (let at = 0; parts.length > 2 && at < parts.length - 1; at++) {
    const pair = parts.slice(at, at + 2);
    if (pair.some((part) => part.length <= MAX_FRAGMENT_LENGTH)) joined.push(together(pair));
  }
  return { kind: 'word', text, tokens: parts.map(stemOf), joined };
}

function pieceOf([text, characters, letters, moreParts]: RegExpExecArray): Piece {
  if (characters) return { kind: 'characters', text, tokens: [...text] };
  if (letters) return { kind: 'letters', text, tokens: text.length > 1 ? pairsOf([...text]) : [text] };
  return moreParts ? compoundOf(text) : { kind: 'word', text, tokens: [stemOf(text)] };
}

export function piecesOf(text: string): Piece[] {
  const plain = plainSpelling(text);
  const pieces: Piece[] = [];
  for (let match = PIECE.exec(plain); match; match = PIECE.exec(plain)) pieces.push(pieceOf(match));
  return pieces;
}

export const tokensOf = (text: string): string[] => piecesOf(text).flatMap((piece) => piece.tokens);

/**
 * The pieces as FTS5 gets them: the tokens in order, and after them what finds a word in one look-up, which is
 * compounds written together and pairs of characters.
 */
export function searchableText(pieces: Piece[]): string {
  let inOrder = '';
  let shortcuts = '';
  for (const { kind, tokens, joined } of pieces) {
    inOrder += `${tokens.length === 1 ? tokens[0] : tokens.join(' ')} `;
    const others = kind === 'characters' ? pairsOf(tokens) : joined;
    if (others) shortcuts += ` ${others.join(' ')}`;
  }
  return inOrder + shortcuts;
}

/** For FTS5's MATCH. A token holds no quote, so nothing that a user types is read as syntax. */
export const phraseOf = (tokens: string[]): string => `"${tokens.join(' ')}"`;
