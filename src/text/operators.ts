/** A query's text taken apart. Everything is as it was typed, without its quotes and signs. */
export interface Operators {
  /** What stands between spaces and is no operator. A run of Chinese is one word here. */
  words: string[];
  /** `"green tea"` */
  phrases: string[];
  /** `-milk` and `-"oat milk"` */
  excluded: string[];
  /** `site:tea.example` */
  sites: string[];
  /** `-site:shop.example` */
  excludedSites: string[];
}

/** A phrase in the quotation marks of any keyboard. */
export const QUOTED = '["“”„][^"“”„]*["“”]|«[^«»]*»|»[^«»]*«|「[^「」]*」';
const OTHER_QUOTES = /[„«»「」]/g;
/** A sign, the name of an operator, and then a quoted or a bare value. `std::map` and `http://…` have no operator. */
const TOKEN = /([-+]?)(?:([a-z][a-z_]{1,19}):(?=[^\s:/\\]))?(?:["“”]([^"“”]*)["“”]?|([^\s"“”]+))/gi;
const CONNECTIVE = /^(OR|AND|NOT|\||&&?)$/;
const HAS_CONTENT = /[\p{L}\p{N}\p{Extended_Pictographic}]/u;
/** Brackets group alternatives, as in `(site:a.example OR site:b.example)`. */
const OPENING_BRACKETS = /(^|\s)\(+/g;

function withoutClosingBrackets(word: string): string {
  if (word.includes('(')) return word;
  let end = word.length;
  while (word[end - 1] === ')') end--;
  return word.slice(0, end);
}

/**
 * Separates the words of a query from its operators. A `name:value` other than `site:` is left out, and so is `AND`,
 * `OR` or `NOT`, unless `isWord` says that it is meant as a word.
 */
export function parseOperators(text: string, isWord: (typed: string) => boolean = () => false): Operators {
  const query: Operators = { words: [], phrases: [], excluded: [], sites: [], excludedSites: [] };
  const plain = text.replace(OPENING_BRACKETS, '$1').replace(OTHER_QUOTES, '"');
  for (const [, sign, prefix, quoted, bare = ''] of plain.matchAll(TOKEN)) {
    const name = prefix && !isWord(`${prefix}:`) ? prefix : undefined;
    const own = quoted?.trim().replace(/\s+/g, ' ') ?? withoutClosingBrackets(bare);
    const value = prefix && !name ? `${prefix}:${own}` : own;
    if (!HAS_CONTENT.test(value) || (CONNECTIVE.test(bare) && !isWord(bare))) continue;
    // `--force` is a word: the name of a flag.
    if (sign === '-' && bare.startsWith('-')) query.words.push(sign + value);
    else if (name?.toLowerCase() === 'site') (sign === '-' ? query.excludedSites : query.sites).push(value);
    else if (name) continue;
    else if (sign === '-') query.excluded.push(value);
    else (quoted === undefined ? query.words : query.phrases).push(value);
  }
  return query;
}
