import { hasHan } from '../../text/han.js';

/** Two lines of a result. A Chinese character is twice as wide as a letter. */
const LETTERS = 200;
const HAN_CHARACTERS = 100;
/** The share of the snippet that may stand before the first query word. */
const LEAD = 0.3;
const SENTENCE_END = /[.!?] |[。！？]/;

/** The start of the sentence if that is near, else of a word, marked as a cut. */
function leadBefore(text: string, at: number, length: number): string {
  const before = text.slice(Math.max(0, at - length), at);
  const sentences = before.split(SENTENCE_END);
  if (sentences.length > 1 || at <= length) return sentences.at(-1) ?? '';
  return `…${before.replace(/^(?:\w* |\p{Surrogate})/u, '')}`;
}

/** The passage around a place in one of the paragraphs, as one line that is safe to print. */
export function snippetOf(paragraphs: string[], paragraph: number, at: number): string {
  const text = paragraphs.slice(paragraph, paragraph + LETTERS / 2).join(' ');
  const width = hasHan(text.slice(at, at + HAN_CHARACTERS / 4)) ? HAN_CHARACTERS : LETTERS;
  const lead = leadBefore(text, at, width * LEAD);
  const end = at + width - lead.length;
  const passage = oneLine(lead + text.slice(at, end));
  return end >= text.length ? passage : `${passage.replace(/(?: \w{1,30}|\p{Surrogate})$/u, '')}…`;
}

/** A text file can hold the control characters that steer a terminal. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
