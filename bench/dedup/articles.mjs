// Real articles from the data folder, without the reprints that are among them already.
import { readFileSync } from 'node:fs';
import { rarityIn, weighTerms } from '../../dist/dedup/methods/text/rarity.js';
import { heaviest } from '../../dist/dedup/methods/text/terms.js';
import { cosine, vectorOf } from '../../dist/dedup/methods/text/vector.js';
import { countWords } from '../../dist/dedup/page-tokens.js';
import { characterTokens } from '../../dist/text/tokens.js';
import { dataFolder } from '../data.mjs';

const FOLDER = dataFolder('pages');
export const hasPages = Boolean(FOLDER);

/** Shorter texts in the news set are tweets and captions. */
const MIN_WORDS = 100;
/** Articles on one event share quotations. More than this share of 8-token runs is taken for copying. */
const RUN_TOKENS = 8;
const MAX_COPIED = 0.3;
/** Of the 30 weightiest words. */
const ONE_EVENT_COSINE = 0.5;
/** The Chinese texts have a space where a paragraph ended. */
const PARAGRAPH_END = /\s*\n\s*|(?<=[。！？]) /;

export const readRecords = (name) =>
  readFileSync(new URL(name, FOLDER), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const pageOf = ({ title = '', text }) => ({ title, paragraphs: text.split(PARAGRAPH_END).filter(Boolean) });

export function distinctArticles(name) {
  const ownersOf = new Map();
  const articles = [];
  for (const record of readRecords(name)) {
    const tokens = characterTokens(record.text);
    if (countWords(tokens) < MIN_WORDS) continue;
    const runs = new Set(tokens.slice(RUN_TOKENS).map((_, at) => tokens.slice(at, at + RUN_TOKENS).join(' ')));
    const shared = new Map();
    for (const run of runs)
      for (const owner of ownersOf.get(run) ?? []) shared.set(owner, (shared.get(owner) ?? 0) + 1);
    if ([...shared].some(([owner, count]) => count > MAX_COPIED * Math.min(owner.size, runs.size))) continue;
    for (const run of runs) ownersOf.set(run, [...(ownersOf.get(run) ?? []), runs]);
    articles.push(pageOf(record));
  }
  return articles;
}

/** How many pairs of the articles are on one event or subject, going by their weightiest words. */
export function countLookAlikes(articles) {
  const rarity = rarityIn(articles);
  const vectors = articles.map((page) => vectorOf(heaviest(weighTerms(page, rarity), 30)));
  return vectors.flatMap((a, at) => vectors.slice(0, at).filter((b) => cosine(a, b) >= ONE_EVENT_COSINE)).length;
}
