// Zhou and others (2009): the title's topic, or else the summary, compared word by word.
import { normalizeText } from '../../text/normalize.js';
import { segmentAll } from '../../text/segment.js';
import type { CleanHit } from '../clean-hit.js';
import type { Grounds, Groups } from '../groups.js';
import { readTitle } from '../title.js';
import { type Filed, foldFirstFit } from './first-fit.js';

/** The paper's two thresholds. */
const TOPIC_THRESHOLD = 0.85;
const SUMMARY_THRESHOLD = 0.7;

interface Segmented extends Filed {
  topic: string[];
  summary: string[];
}

const lengthOf = (words: readonly string[]): number => words.reduce((sum, word) => sum + word.length, 0);

/** The characters of the words that both have, as a share of the longer text. */
function similarity(a: readonly string[], b: readonly string[]): number {
  const unused = new Map<string, number>();
  for (const word of a) unused.set(word, (unused.get(word) ?? 0) + 1);
  const shared = b.filter((word) => {
    const count = unused.get(word) ?? 0;
    unused.set(word, count - 1);
    return count > 0;
  });
  return lengthOf(shared) / Math.max(lengthOf(a), lengthOf(b));
}

/** The longest words, until they make up more than two similar texts can differ by: such texts share one of them. */
function leadingWords(words: readonly string[], threshold: number): string[] {
  let spare = (1 - threshold) * lengthOf(words);
  return words
    .toSorted((a, b) => b.length - a.length || (a < b ? -1 : 1))
    .filter((word) => {
      spare -= word.length;
      return spare + word.length >= 0;
    });
}

function compare(a: Segmented, b: Segmented): Grounds | undefined {
  if (similarity(a.topic, b.topic) > TOPIC_THRESHOLD) return { match: 'title', reason: 'similar_title' };
  if (similarity(a.summary, b.summary) > SUMMARY_THRESHOLD) return { match: 'summary', reason: 'similar_summary' };
  return undefined;
}

export function foldByTopic(hits: readonly CleanHit[], groups: Groups): undefined {
  const topics = segmentAll(hits.map(({ title, address }) => normalizeText(readTitle(title, address.brand).topic)));
  const summaries = segmentAll(hits.map(({ summary }) => normalizeText(summary)));
  const records = hits.map((hit, at) => {
    const [topic = [], summary = []] = [topics[at], summaries[at]];
    const topicKeys = leadingWords(topic, TOPIC_THRESHOLD).map((word) => `topic ${word}`);
    return { hit, topic, summary, keys: [...topicKeys, ...leadingWords(summary, SUMMARY_THRESHOLD)] };
  });
  foldFirstFit(records, groups, compare);
}
