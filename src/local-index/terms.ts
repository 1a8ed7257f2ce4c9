import { normalizeText } from '../text/normalize.js';

const UNSPACED = String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー]`;
/** With a group, so that splitting at it keeps the runs, at the odd places. */
export const UNSPACED_RUN = new RegExp(`(${UNSPACED}+)`, 'gu');

/** A run's overlapping pairs of characters. A lone character stands as it is. */
export function pairsOf(run: string): string {
  const [first = '', ...rest] = run;
  let previous = first;
  const pairs = rest.map((character) => {
    const pair = previous + character;
    previous = character;
    return pair;
  });
  return pairs.join(' ') || first;
}

/**
 * A text as SQLite's tokenizer should see it. Chinese and Japanese become pairs of characters, which find any word
 * without a dictionary, and follow once more as single characters for the words that have only one.
 */
export function indexTerms(text: string): string {
  let characters = '';
  const paired = normalizeText(text).replace(UNSPACED_RUN, (run) => {
    const singles = [...run];
    if (singles.length > 1) characters += ` ${singles.join(' ')}`;
    return ` ${pairsOf(run)} `;
  });
  return paired + characters;
}
