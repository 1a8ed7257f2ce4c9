import { foldText } from '../../text/fold.js';
import type { EngineHit } from '../types.js';
import { type Term, termsOf } from './query-terms.js';

/** Fewer hits say too little, and a rare query honestly gets few. */
const MIN_HITS = 4;
/** A decoy page meets a query word by chance in a hit or two of its ten. */
const MAX_CHANCE_SHARE = 0.2;
/** A page for the first word has that word in nearly every hit. */
const MIN_FIRST_WORD_SHARE = 0.5;
/** One word of up to this many letters can be an abbreviation (`fb`), or a name that its site writes otherwise (`谷歌`). */
const MAX_ALIAS_LENGTH = 3;
const ACCENTS = /[\u0300-\u036f]/g;

function searchableText({ title, snippet, url }: EngineHit): string {
  return foldText(`${title} ${snippet} ${url}`).normalize('NFD').replace(ACCENTS, '');
}

/** Whether the terms stand in the texts more than chance would have it. */
function areAnswered(terms: readonly Term[], texts: readonly string[]): boolean {
  const answeredBy = (occurs: (term: Term, text: string) => boolean): boolean => {
    const textsWithTerm = texts.filter((text) => terms.some((term) => occurs(term, text)));
    if (textsWithTerm.length > texts.length * MAX_CHANCE_SHARE) return true;
    return terms.filter((term) => textsWithTerm.some((text) => occurs(term, text))).length * 2 >= terms.length;
  };
  return answeredBy((term, text) => text.includes(term.stem)) || answeredBy((term, text) => term.looselyIn(text));
}

/**
 * Why a well-formed list does not answer the query, if it does not. Bing sends clients that it takes for scripts
 * the results for the first word only, or for another query. In doubt a list passes, since a flagged one is hidden.
 */
export function offTopicReason(query: string, hits: readonly EngineHit[]): string | undefined {
  if (hits.length < MIN_HITS) return undefined;
  const { head, rest } = termsOf(query);
  const terms = [...head, ...rest];
  if (terms.reduce((length, term) => length + term.adds, 0) <= MAX_ALIAS_LENGTH) return undefined;
  const texts = hits.map(searchableText);
  if (rest.length > 0 && areAnswered(rest, texts)) return undefined;
  const withHead = texts.filter((text) => head.some((term) => term.looselyIn(text))).length;
  if (rest.length > 0 && withHead >= texts.length * MIN_FIRST_WORD_SHARE) {
    return 'Its results answer only the first word of the query.';
  }
  return areAnswered(terms, texts) ? undefined : 'Its results are for another query.';
}
