import { unescape as decode } from 'node:querystring';
import { pathOf } from './url.js';

/** Finds the pieces in order, without backtracking, so no pattern and no URL can make it slow. */
function matchesPieces([head = '', ...pieces]: string[], text: string, toTheEnd: boolean): boolean {
  if (!text.startsWith(head)) return false;
  let at = head.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  const tail = pieces.at(-1);
  return !toTheEnd || (tail === undefined ? at === text.length : text.endsWith(tail));
}

function compile(pattern: string): (url: string) => boolean {
  const wholeUrl = /^https?:\/\//.test(pattern);
  const anchored = wholeUrl || pattern.startsWith('/') ? pattern : `*${pattern}`;
  const pieces = anchored.replace(/\$$/, '').split('*');
  const decoded = pieces.map((piece) => decode(piece));
  return (url) => matchesPieces(decoded, decode(wholeUrl ? url : pathOf(url)), pattern.endsWith('$'));
}

/** Patterns as in robots.txt: a start of the path, with `*` for anything and a last `$` for the end. */
export function matchesAnyOf(patterns: string[]): (url: string) => boolean {
  const tests = patterns.map(compile);
  return (url) => tests.some((matches) => matches(url));
}
