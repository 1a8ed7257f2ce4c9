// Real texts from the data folder, the ways of weighting their words, and the edits that reprints get.
import { readFileSync } from 'node:fs';
import { bigramTokens } from '../../dist/text/tokens.js';
import { dataFolder } from '../data.mjs';

const FOLDER = dataFolder('pages');
const FILES = ['news-en.jsonl', 'copycat.jsonl', 'articles-zh.jsonl'];

export const hasTexts = Boolean(FOLDER);

/** Each text as its list of words. */
export function readTexts() {
  return FILES.flatMap((file) => readFileSync(new URL(file, FOLDER), 'utf8').split('\n'))
    .filter(Boolean)
    .map((line) => bigramTokens(JSON.parse(line).text));
}

function countWords(words) {
  const counts = new Map();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** Functions from words to [feature, weight] pairs. The paper uses the first. */
export function weightings(texts) {
  const textsWith = countWords(texts.flatMap((words) => [...new Set(words)]));
  const idf = (word) => Math.log(texts.length / textsWith.get(word));
  return {
    'TF-IDF': (words) => Array.from(countWords(words), ([word, count]) => [word, count * idf(word)]),
    'word counts': (words) => [...countWords(words)],
    '3-word shingles': (words) => words.slice(2).map((word, at) => [`${words[at]} ${words[at + 1]} ${word}`, 1]),
  };
}

/** One copy of each text with another header and footer, a cut ending or changed words: 1% to 10% of its length. */
export function editedCopies(texts, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const edits = [
    (words, count) => [...pick(texts).slice(0, count >> 1), ...words, ...pick(texts).slice(-Math.ceil(count / 2))],
    (words, count) => words.slice(0, -count),
    (words, count) => words.map((word) => (random() < count / words.length ? (pick(pick(texts)) ?? word) : word)),
  ];
  return texts.map((words) => pick(edits)(words, Math.ceil(words.length * (0.01 + 0.09 * random()))));
}
