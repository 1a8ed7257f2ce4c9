/** The chance that a reader goes on to the next rank. At 0.9 the first ten, one page, carry 86% of the weight. */
export const PERSISTENCE = 0.9;

/**
 * Extrapolated rank-biased overlap of two rankings without repeats, which may differ in length (Webber, Moffat and
 * Zobel 2010, equation 32). Past its end, the shorter one is taken to agree as well as it did up to there.
 */
export function rankBiasedOverlap<T>(a: readonly T[], b: readonly T[], persistence = PERSISTENCE): number {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length === 0) return 0;

  const seen = new Set<T>();
  let agreementOfShort = 0;
  let agreement = 0;
  let sum = 0;
  for (const [at, item] of long.entries()) {
    const depth = at + 1;
    seen.add(item);
    if (at < short.length) seen.add(short[at] as T);
    const shared = depth + Math.min(depth, short.length) - seen.size;
    if (depth === short.length) agreementOfShort = shared / depth;
    agreement = (shared + agreementOfShort * Math.max(0, depth - short.length)) / depth;
    sum += (1 - persistence) * persistence ** at * agreement;
  }
  return sum + persistence ** long.length * agreement;
}
