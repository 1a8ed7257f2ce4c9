// An engine that searches one site fills its list with pages that only mention the words, where it has nothing better.
import { normalizeText } from '../text/normalize.js';
import { parseOperators } from '../text/operators.js';
import { tokensOf } from '../text/words.js';
import type { CleanHit } from './clean-hit.js';
import { tellingWords } from './match/empty-words.js';
import type { FoldOptions } from './merge.js';
import { readTitle } from './title.js';

/** Fewer hits from one host are no sign that the engine knows no other. */
const LEAST_HITS_OF_ONE_SITE = 3;
/** Words that start with this many equal letters count as one: `install` and `installing`. */
const STEM_LETTERS = 5;
/** What an encyclopaedia adds to tell two subjects of one name apart. */
const QUALIFIER = / ?[(（][^()（）]*[)）]$/;
/** How far into a lead a subject's other name stands: "Myocardial infarction, commonly known as a heart attack". */
const LEAD_WORDS = 12;

const stemsOf = (text: string): string[] =>
  tellingWords(tokensOf(normalizeText(text))).map((word) => word.slice(0, STEM_LETTERS));

const shareIn = (words: readonly string[], others: readonly string[]): number =>
  words.filter((word) => others.includes(word)).length / words.length;

/** The title names what was asked for or has half of the query, or the page opens by giving the query as its name. */
function isOnSubject(hit: CleanHit, asked: readonly string[]): boolean {
  const title = stemsOf(readTitle(hit.title, hit.address.brand).topic.replace(QUALIFIER, ''));
  if (title.length === 0 || shareIn(title, asked) > 0.5 || shareIn(asked, title) >= 0.5) return true;
  const lead = stemsOf(hit.summary).slice(0, LEAD_WORDS);
  return hit.rank <= 1 && shareIn(title, lead) === 1 && lead.join(' ').includes(asked.join(' '));
}

const hostOf = ({ address }: CleanHit): string | undefined => address.url?.host;

const isFromOneSite = ([first, ...rest]: readonly CleanHit[]): boolean =>
  !!first?.address.url &&
  rest.length + 1 >= LEAST_HITS_OF_ONE_SITE &&
  rest.every((hit) => hostOf(hit) === hostOf(first));

/** The hits of one-site engines that are not on the query's subject. None unless some engine searches more widely. */
export function mentionsAmong(hits: readonly CleanHit[], options: FoldOptions): Set<CleanHit> {
  const { query = '', engines = {}, distinctEngine } = options;
  const lists = new Map<string, CleanHit[]>();
  for (const hit of hits) lists.get(hit.engine)?.push(hit) ?? lists.set(hit.engine, [hit]);
  const narrow = [...lists].filter(([engine, list]) => engines[engine]?.oneSite ?? isFromOneSite(list));
  if (narrow.length === 0 || narrow.length === lists.size) return new Set();
  const { words, phrases } = parseOperators(query);
  const asked = stemsOf([...words, ...phrases].join(' '));
  if (asked.length === 0) return new Set();
  return new Set(
    narrow.flatMap(([, list]) => list).filter((hit) => hit.engine !== distinctEngine && !isOnSubject(hit, asked)),
  );
}
