import { hasHan } from '../text/han.js';
import { normalizeText } from '../text/normalize.js';

/** Two lines of a result. A Chinese character is twice as wide as a letter. */
const LETTERS = 200;
const HAN_CHARACTERS = 100;
/** The share of the snippet that may stand before the first query word. */
const LEAD = 0.3;
/** A word's later occurrences seldom make a better snippet, and a long page has thousands. */
const MAX_OCCURRENCES = 200;

/** Roughly what the index's stemmer takes off, so that `running` is shown where the page says `runs`. */
const ENDINGS = 'ations?|ions?|ings?|ie[sd]|e[sd]?|ly|[sy]';
const ENDING = new RegExp(`(?<=[a-z]{3})(?:(?<=([^aeiou]))\\1(?:ing|ed)|${ENDINGS})$`);
const SENTENCE_END = /\n|[.!?] |[。！？]/;

interface Occurrence {
  at: number;
  word: number;
}

function patternOf(word: string): RegExp {
  if (!/^[a-z\d]+$/.test(word)) return new RegExp(word, 'g');
  const stem = word.replace(ENDING, '');
  return new RegExp(`(?<![a-z\\d])${stem}(?:${stem.at(-1)}?(?:${ENDINGS}))?(?![a-z\\d])`, 'g');
}

function occurrencesOf(folded: string, words: string[]): Occurrence[] {
  const found: Occurrence[] = [];
  words.forEach((text, word) => {
    let count = 0;
    for (const { index } of folded.matchAll(patternOf(text))) {
      found.push({ at: index, word });
      if (++count === MAX_OCCURRENCES) break;
    }
  });
  return found.sort((a, b) => a.at - b.at);
}

/** Where the first stretch starts that holds the most of the different words. */
function densest(occurrences: Occurrence[], width: number): number {
  let best = { at: 0, words: 0 };
  occurrences.forEach(({ at }, first) => {
    const words = new Set<number>();
    for (let next = first; (occurrences[next]?.at ?? Infinity) < at + width; next++) {
      words.add(occurrences[next]?.word ?? 0);
    }
    if (words.size > best.words) best = { at, words: words.size };
  });
  return best.at;
}

/** Folding keeps the lines but not their lengths, so a place is carried over within its line. */
function placeIn(text: string, folded: string, at: number): number {
  if (text.length === folded.length) return at;
  const before = folded.slice(0, at).split('\n');
  const lines = text.split('\n', before.length);
  const line = lines.pop() ?? '';
  const share = (before.at(-1)?.length ?? 0) / (normalizeText(line).length || 1);
  return lines.reduce((sum, { length }) => sum + length + 1, Math.round(share * line.length));
}

/** The start of the sentence if that is near, else of a word, marked as a cut. */
function leadBefore(text: string, at: number, length: number): string {
  const before = text.slice(Math.max(0, at - length), at);
  const sentences = before.split(SENTENCE_END);
  if (sentences.length > 1 || at <= length) return sentences.at(-1) ?? '';
  return `…${before.replace(/^(?:\w* |\p{Surrogate})/u, '')}`;
}

/** The passage of a page's text that shows most of the query's words, which are folded. */
export function snippetOf(text: string, words: string[]): string {
  const width = words.some(hasHan) ? HAN_CHARACTERS : LETTERS;
  const folded = normalizeText(text);
  const at = placeIn(text, folded, densest(occurrencesOf(folded, words), width * (1 - LEAD)));
  const lead = leadBefore(text, at, width * LEAD);
  const end = at + width - lead.length;
  const passage = (lead + text.slice(at, end)).replaceAll('\n', ' ').trim();
  return end >= text.length ? passage : `${passage.replace(/(?: \w{1,30}|\p{Surrogate})$/u, '')}…`;
}
