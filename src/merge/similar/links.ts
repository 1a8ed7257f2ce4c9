import type { Result } from '../types.js';
import type { Similarity } from './model.js';

/** Gives each result the likeliest of the higher results as its `similarTo`. Returns the pairs that it used. */
export function linkSimilar(results: readonly Result[], similarities: readonly Similarity[]): Similarity[] {
  if (similarities.length === 0) return [];
  const placeOfHit: number[] = [];
  for (const [place, { sources }] of results.entries()) for (const { index } of sources) placeOfHit[index] = place;
  return similarities.filter(({ a, b }) => {
    const places = [placeOfHit[a.index], placeOfHit[b.index]] as number[];
    const [higher, lower] = [results[Math.min(...places)], results[Math.max(...places)]] as [Result, Result];
    if (lower.similarTo || !higher.url) return false;
    lower.similarTo = higher.url;
    return true;
  });
}

/** For a list that has been filtered or reordered since its merge: `similarTo` stays only where it names a higher result. */
export function withValidLinks(results: readonly Result[]): Result[] {
  const higher = new Set<string>();
  return results.map((result) => {
    const isValid = result.similarTo === undefined || higher.has(result.similarTo);
    higher.add(result.url);
    if (isValid) return result;
    const { similarTo: _, ...unlinked } = result;
    return unlinked;
  });
}
