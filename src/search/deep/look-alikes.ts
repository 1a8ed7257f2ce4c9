import type { Doubt } from '../../merge/fold.js';
import type { Result, Source } from '../../merge/types.js';
import { normalUrl } from '../../merge/url-key.js';
import { categoryOfHit } from '../../model/categories.js';
import { bigramTokens } from '../../text/tokens.js';

/** Two editors' headlines for one story share about this much: its names and its subject. */
const MIN_SHARED = { words: 3, share: 0.3 };
const SMALL_WORDS = new Set('a an and are as at by for from how in is it of on or the to what with'.split(' '));

const numbersIn = (text: string): string => text.match(/\d+/g)?.join() ?? '';

/** Another year's or version's page can have nearly the same text, so the pages could only mislead. */
function mayBeEditions(a: Source, b: Source): boolean {
  const titles = [a, b].map(({ title }) => numbersIn(title));
  if (titles.every(Boolean) && titles[0] !== titles[1]) return true;
  return normalUrl(a.url)?.domain === normalUrl(b.url)?.domain && numbersIn(a.url) !== numbersIn(b.url);
}

/** Results that the merge saw no reason to join, but whose titles share words besides the query's. Most alike first. */
export function findLookAlikes(results: Result[], query = ''): Doubt[] {
  const asked = new Set(bigramTokens(query));
  const isTelling = (word: string): boolean => !asked.has(word) && !SMALL_WORDS.has(word);
  const titles = results
    .filter((result) => categoryOfHit(result).fold === 'text')
    .flatMap(({ sources }) => sources.slice(0, 1))
    .map((hit) => ({ hit, words: new Set(bigramTokens(hit.title).filter(isTelling)) }));
  return titles
    .flatMap((b, at) =>
      titles.slice(0, at).flatMap((a) => {
        const shared = [...a.words].filter((word) => b.words.has(word)).length;
        const share = (2 * shared) / (a.words.size + b.words.size);
        const isAlike = shared >= MIN_SHARED.words && share >= MIN_SHARED.share;
        return isAlike && !mayBeEditions(a.hit, b.hit) ? { a: a.hit.index, b: b.hit.index, share } : [];
      }),
    )
    .sort((x, y) => y.share - x.share)
    .map(({ a, b }) => ({ a, b, folded: false }));
}
