import { countEach } from './terms.js';
import { cosine, type Vector, vectorOf } from './vector.js';

const SENTENCE_END = /(?<=[。！？]|[.!?]["'”’]?\s)/;
const NOT_A_STATEMENT = /[!?！？]["'”’]?\s*$/;
const COPULA = /\b(?:is|are|was|were)\b|是/i;
const CONCLUSION = /\b(?:in (?:short|summary|conclusion)|therefore|overall|thus)\b|总之|综上|因此|可见|总的来说/i;

/** Fan's weights for the first and last sentence of a text and of a paragraph. */
const PLACE = { text: { first: 1.5, last: 0.8 }, paragraph: { first: 1, last: 0.6 } };
/** The paper gives no factors. Its yes-or-no cues are kept light, since another header or ending flips them. */
const CUE_FACTOR = 0.1;
/** Fewer make a caption or an abbreviation taken for a stop. */
const MIN_TERMS = 5;
/** Fan's limit for two texts, used here for two sentences that say the same. */
const REDUNDANT = 0.8;

interface Sentence {
  text: string;
  terms: string[];
  place: number;
}

function sentencesOf(paragraphs: string[], termsOf: (text: string) => string[]): Sentence[] {
  return paragraphs.flatMap((paragraph, index) => {
    const texts = paragraph.split(SENTENCE_END);
    const first = index === 0 ? PLACE.text.first : PLACE.paragraph.first;
    const last = index === paragraphs.length - 1 ? PLACE.text.last : PLACE.paragraph.last;
    const placeOf = (at: number) => (at === 0 ? first : last * Number(at === texts.length - 1));
    return texts.map((text, at) => ({ text, terms: termsOf(text), place: placeOf(at) }));
  });
}

/** The weightiest statements of a text, none repeating another. `headingTerms` are its title's and subheadings'. */
export function topicSentences(
  paragraphs: string[],
  headingTerms: string[][],
  termsOf: (text: string) => string[],
  count: number,
): Vector[] {
  const sentences = sentencesOf(paragraphs, termsOf);
  const counts = countEach(sentences.flatMap(({ terms }) => terms));
  const headings = headingTerms.map((terms) => new Set(terms));
  const weigh = ({ text, terms, place }: Sentence): number => {
    const importance = terms.reduce((sum, term) => sum + Math.log(counts.get(term) ?? 1), 0) / terms.length;
    const echoes = headings.filter((heading) => terms.some((term) => heading.has(term))).length;
    return importance + CUE_FACTOR * (place + echoes + Number(COPULA.test(text)) + Number(CONCLUSION.test(text)));
  };
  const ranked = sentences
    .filter(({ text, terms }) => terms.length >= MIN_TERMS && !NOT_A_STATEMENT.test(text))
    .map((sentence) => ({ terms: sentence.terms, weight: weigh(sentence) }))
    .sort((a, b) => b.weight - a.weight);

  const chosen: Vector[] = [];
  for (const { terms } of ranked) {
    const vector = vectorOf(countEach(terms));
    if (chosen.every((other) => cosine(vector, other) < REDUNDANT)) chosen.push(vector);
    if (chosen.length === count) break;
  }
  return chosen;
}
