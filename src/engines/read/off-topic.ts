import { type Failure, failure } from '../../model/failure.js';
import type { EngineHit, Outcome } from '../types.js';
import { comparable, type Term, termsOf } from './query-terms.js';

/** Fewer hits say too little, and a rare query honestly gets few. */
const MIN_HITS = 4;
/** On saved pages that answer another query (decoys), chance puts a common word of the query into up to three hits of ten. */
const MAX_CHANCE_SHARE = 0.3;
/** No hit of a decoy page meets this many terms by chance. */
const TERMS_BEYOND_CHANCE = 3;
/** A page for the first word has that word in nearly every hit. */
const MIN_FIRST_WORD_SHARE = 0.5;
/** Terms of this many letters or fewer can be an abbreviation (`nyc`), a slip (`jbos`) or a name in translation (`谷歌`). */
const MAX_ALIAS_WEIGHT = 4;

type Occurs = (term: Term, text: string) => boolean;

const exactly: Occurs = (term, text) => term.isIn(text);
const loosely: Occurs = (term, text) => exactly(term, text) || term.isVariedIn(text);
const canBeAlias = (terms: readonly Term[]): boolean =>
  terms.reduce((weight, term) => weight + term.weight, 0) <= MAX_ALIAS_WEIGHT;

/** Each term is somewhere, or one term is in many hits, or one hit has many terms. */
function beyondChance(terms: readonly Term[], texts: readonly string[], occurs: Occurs): boolean {
  const counts = terms.map((term) => texts.filter((text) => occurs(term, text)).length);
  if (!counts.includes(0) || Math.max(...counts) > texts.length * MAX_CHANCE_SHARE) return true;
  return texts.some((text) => terms.filter((term) => occurs(term, text)).length >= TERMS_BEYOND_CHANCE);
}

const areAnswered = (terms: readonly Term[], texts: readonly string[]): boolean =>
  canBeAlias(terms) || beyondChance(terms, texts, exactly) || beyondChance(terms, texts, loosely);

/**
 * Why a well-formed list does not answer the query, if it does not. Bing sends clients that it takes for scripts
 * the results for the first word only, or for another query. In doubt a list passes, since a flagged one is hidden.
 */
export function offTopicReason(query: string, hits: readonly EngineHit[]): Failure | undefined {
  if (hits.length < MIN_HITS) return undefined;
  const { head, rest } = termsOf(query);
  // Most lists have every term in their titles, and are spared the reading of the rest.
  const titles = comparable(hits.map(({ title }) => title).join('\n'));
  if ([...head, ...rest].every((term) => term.isIn(titles))) return undefined;
  const texts = hits.map(({ title, snippet, url }) => comparable(`${title} ${snippet} ${url}`));
  if (!areAnswered([...head, ...rest], texts)) return failure('other_query');
  if (areAnswered(rest, texts)) return undefined;
  const withHead = texts.filter((text) => head.some((term) => loosely(term, text))).length;
  return withHead >= texts.length * MIN_FIRST_WORD_SHARE ? failure('first_word_only') : undefined;
}

const SCRIPTS = 'Latin Han Hiragana Katakana Hangul Cyrillic Greek Arabic Hebrew Devanagari Thai'
  .split(' ')
  .map((name) => new RegExp(`\\p{Script=${name}}`, 'u'));

/** Most titles have a script that the query lacks, or the reverse. Then its words can be there in translation. */
function isInOtherScript(query: string, hits: readonly EngineHit[]): boolean {
  return SCRIPTS.some((script, at) => {
    const titles = hits.filter(({ title }) => script.test(title)).length;
    // Titles in any script have Latin names in them.
    return script.test(query) ? titles === 0 : at > 0 && titles > hits.length / 2;
  });
}

/** An engine that is not known to send decoys may well leave one word out, or answer in another language. */
function firstWordReason(query: string, hits: readonly EngineHit[]): Failure | undefined {
  const why = offTopicReason(query, hits);
  const isSure = why?.reason === 'first_word_only' && termsOf(query).rest.length > 1 && !isInOtherScript(query, hits);
  return isSure ? why : undefined;
}

/** Marks a list that answers neither the query nor its correction. Bing's decoys reach all who use its `index`. */
export function guarded(outcome: Outcome, query: string, index: string | undefined): Outcome {
  const { hits, correction } = outcome;
  const why = (index === 'bing' ? offTopicReason : firstWordReason)(query, hits);
  if (!why || (correction && !offTopicReason(correction, hits))) return outcome;
  return { status: 'off-topic', hits, failure: why };
}
