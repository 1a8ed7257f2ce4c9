import { isNumber, SMALL_INTEGER } from '../../text/hashed-tokens.js';

/** A summary's figures, each under a hash of the words around it. */
export type Figures = ReadonlyMap<number, number[]>;

/** How many tokens on each side of a figure must be equal for two figures to stand in the same place. */
const CONTEXT = 2;
/** More numbers in a row are a date with its time, which each site that reprints a text stamps anew. */
const MOST_NUMBERS = 3;

const hashOf = (tokens: readonly number[]): number =>
  tokens.reduce((hash, token) => Math.imul(hash, 31) + token, 0) & SMALL_INTEGER;

/** Numbers in a row are one figure: `6.88`, `1,422.40` or a date. The one that ends a snippet may be cut. */
export function figuresIn(tokens: readonly number[]): Figures {
  const figures = new Map<number, number[]>();
  for (let start = 0, end = 0; start < tokens.length; start = ++end) {
    while (end < tokens.length && isNumber(tokens[end] as number)) end++;
    if (end === start || end === tokens.length || end - start > MOST_NUMBERS) continue;
    const before = tokens.slice(Math.max(0, start - CONTEXT), start);
    const context = hashOf([...before, 0, ...tokens.slice(end, end + 2 * CONTEXT - before.length)]);
    figures.set(context, [...(figures.get(context) ?? []), hashOf(tokens.slice(start, end))]);
  }
  return figures;
}

/** The same sentence with another figure in it: a template, filled for another year, model or town. */
export function figuresDiffer(a: Figures, b: Figures): boolean {
  if (a === b) return false;
  for (const [context, figures] of a) {
    if (b.get(context)?.every((figure) => !figures.includes(figure))) return true;
  }
  return false;
}
