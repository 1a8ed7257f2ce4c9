// Fan, Zheng and Zhang: titles, then subheadings, then topic sentences must be alike, with synonyms counting as one.
import { mix32 } from '../../text/hash.js';
import { KeyIndex } from './indexes/key-index.js';
import { isNumberedHeading } from './text/outline.js';
import { countEach, termsOf } from './text/terms.js';
import { thesaurus } from './text/thesaurus.js';
import { topicSentences } from './text/topic-sentences.js';
import { cosine, hashesOf, type Vector, vectorOf } from './text/vector.js';
import type { MethodContext, PageMethod } from './types.js';

/** The paper's three thresholds. */
const MIN_SIMILARITY = { title: 0.4, subheadings: 0.6, topics: 0.8 };
/** A text that is all one sentence has no punctuation, and nothing to choose from. */
const MIN_SENTENCES = 2;
/** A sentence is indexed under its lowest term hashes, which a changed word seldom touches. */
const KEY_TERMS = 3;

interface Sketch {
  title: Vector;
  subheadings: Vector;
  topics: Vector[];
}

const differ = (a: Vector, b: Vector, min: number): boolean => a.length > 0 && b.length > 0 && cosine(a, b) < min;

const meanBestMatch = (some: Vector[], others: Vector[]): number =>
  some.reduce((sum, one) => sum + Math.max(...others.map((other) => cosine(one, other))), 0) / some.length;

const keyOf = (sentence: Vector): number =>
  hashesOf(sentence)
    .subarray(0, KEY_TERMS)
    .reduce((key, hash) => mix32(key + hash), 0);

export function sentences(context: MethodContext): PageMethod<Sketch> {
  const conceptOf = thesaurus(context);
  const conceptsOf = (text: string): string[] => termsOf(text).map(conceptOf);
  return {
    sketch(page) {
      const title = conceptsOf(page.title);
      const subheadings = page.paragraphs.filter(isNumberedHeading).flatMap(conceptsOf);
      const body = page.paragraphs.filter((paragraph) => !isNumberedHeading(paragraph));
      const topics = topicSentences(body, [title, subheadings], conceptsOf);
      if (topics.length < MIN_SENTENCES) return undefined;
      return { title: vectorOf(countEach(title)), subheadings: vectorOf(countEach(subheadings)), topics };
    },
    match(a, b) {
      if (differ(a.title, b.title, MIN_SIMILARITY.title)) return undefined;
      if (differ(a.subheadings, b.subheadings, MIN_SIMILARITY.subheadings)) return undefined;
      const similarity = (meanBestMatch(a.topics, b.topics) + meanBestMatch(b.topics, a.topics)) / 2;
      return similarity >= MIN_SIMILARITY.topics ? similarity : undefined;
    },
    createIndex: () => new KeyIndex(({ topics }) => topics.map(keyOf)),
  };
}
