// Fan, Zheng and Zhang: titles, then subheadings, then topic sentences must be alike, with synonyms counting as one.
// Words stand for the paper's chunks, and the index is ours.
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
/** The paper gives no number. With this many, one that a site has added does not part two copies. */
const TOPIC_SENTENCES = 10;
/** Fitted. An edit shifts the ranks, so a topic sentence is also looked for among the other page's runners-up. */
const KEPT_SENTENCES = 20;
/** A text that is all one sentence has no punctuation, and nothing to choose from. */
const MIN_SENTENCES = 2;
/** A sentence is indexed under its lowest term hashes, which a changed word seldom touches. */
const KEY_TERMS = 3;

interface Sketch {
  title: Vector;
  subheadings: Vector;
  /** The weightiest first. */
  ranked: Vector[];
}

const differ = (a: Vector, b: Vector, min: number): boolean => a.length > 0 && b.length > 0 && cosine(a, b) < min;

const topicsOf = ({ ranked }: Sketch): Vector[] => ranked.slice(0, TOPIC_SENTENCES);

/** By each sentence's best match: the paper's mean over all pairs is low even for one text against itself. */
function topicsFound(page: Sketch, { ranked }: Sketch): number {
  const best = topicsOf(page).map((topic) => Math.max(...ranked.map((other) => cosine(topic, other))));
  return best.reduce((sum, one) => sum + one) / best.length;
}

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
      const ranked = topicSentences(body, [title, subheadings], conceptsOf, KEPT_SENTENCES);
      if (ranked.length < MIN_SENTENCES) return undefined;
      return { title: vectorOf(countEach(title)), subheadings: vectorOf(countEach(subheadings)), ranked };
    },
    match(a, b) {
      if (differ(a.title, b.title, MIN_SIMILARITY.title)) return undefined;
      if (differ(a.subheadings, b.subheadings, MIN_SIMILARITY.subheadings)) return undefined;
      const similarity = (topicsFound(a, b) + topicsFound(b, a)) / 2;
      return similarity >= MIN_SIMILARITY.topics ? similarity : undefined;
    },
    createIndex: () => new KeyIndex((sketch) => topicsOf(sketch).map(keyOf)),
  };
}
