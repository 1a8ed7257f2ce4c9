import { hash32 } from '../../../text/hash.js';

/** Pairs of a term's hash and its weight in thousandths, by rising hash. */
export type Vector = Uint32Array;

export function vectorOf(weights: Iterable<[string, number]>): Vector {
  const pairs = [...weights].map(([term, weight]) => [hash32(term), Math.ceil(1000 * weight)] as const);
  return Uint32Array.from(pairs.sort((a, b) => a[0] - b[0]).flat());
}

export const hashesOf = (vector: Vector): Uint32Array => vector.filter((_, at) => at % 2 === 0);

function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length; ) {
    const order = (a[inA] as number) - (b[inB] as number);
    if (order === 0) sum += (a[inA + 1] as number) * (b[inB + 1] as number);
    if (order <= 0) inA += 2;
    if (order >= 0) inB += 2;
  }
  return sum;
}

export const cosine = (a: Vector, b: Vector): number => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0;
