// What a page is about, going by its title. It tells the sibling pages of a manual from a reprint under a new headline.
import { hash32, mix32 } from '../../text/hash.js';
import { characterTokens } from '../../text/tokens.js';
import { wordShare } from '../page-tokens.js';
import { hashTokens, type TokenHashes } from '../token-hashes.js';

export interface Subject {
  /** A hash of the title up to the site's name, or 0 where there is none. */
  headline: number;
  /** The same without its numbers, which two releases or issues share. */
  series: number;
  /** A hash of the title's last part, which names the site, or 0 where it has only one. */
  site: number;
  /** Whether the body has most of the headline's words. A footer that was taken for the article does not. */
  isOnHeadline: boolean;
  /** The headline is a manual's: a name from a program, such as `SPI_commit` or `DROP TABLE`, or a numbered section. */
  isIdentifier: boolean;
  /** The headline is a name and no sentence. */
  isShort: boolean;
  /** Places where the body uses the title's words, in rising order: a hash of the words around, then 8 bits of those used. */
  mentions: Uint32Array;
}

/** Bounds the work on a title that holds a whole text. */
const MAX_TITLE_LENGTH = 300;
/** As in `ALTER TEXT SEARCH PARSER`. Nearly all headlines of news are longer. */
const MAX_NAME_WORDS = 4;
const IDENTIFIER = /[a-z\d>]_+[a-z\d<]|\w::\w|\w\(\d?\w{0,2}\)/i;
/** One word with a capital, a digit or a sign inside it, or words in capitals. */
const COMPOUND = /^[!-~]*(?:[a-z][A-Z]|[A-Z]{2}[a-z]|[A-Za-z]\d|\w[.:/-]\w)[!-~]*$|^[A-Z][A-Z ]+$/;
const SECTION_NUMBER = /^(?:Chapter |[A-Z]\.)?(?:\d+\.)+ /;
/** Texinfo's and Javadoc's way. A single word in brackets is a remark, such as "updated". */
const SITE_IN_BRACKETS = / \([^ )]+ .*\)$/;
/** What stands in for the title of a file that has none. */
const FILE_NAME = /^(?!.* [-–—|] ).*\.(?:txt|text|md|markdown|rst|[sx]?html?|pdf)$/i;

const MAX_MENTIONS = 32;
const NAME_BITS = 8;
/** The words on each side of a mention that make its place. */
const CONTEXT_WORDS = 2;
/** Alone, such a word of a title names nothing. */
const FUNCTION_WORD = /^(?:[a-z]{1,2}|the|and|for|was|has|had|are|but|his|her|its|that|with|from|said)$/;

/** A hash of the words from `from` on, in one direction. */
function contextOf({ hashes, shares }: TokenHashes, from: number, step: number): number {
  let hash = 0;
  for (let at = from, words = 0; words < CONTEXT_WORDS && at >= 0 && at < hashes.length; at += step) {
    hash = mix32(hash + (hashes[at] as number));
    words += shares[at] as number;
  }
  return hash;
}

function mentionsOf(title: string, body: TokenHashes): Uint32Array {
  const namingWords = new Map(
    characterTokens(title).map((token) => [hash32(token), FUNCTION_WORD.test(token) ? 0 : wordShare(token)]),
  );
  const mentions = new Set<number>();
  for (let at = 0; at < body.hashes.length; at++) {
    const start = at;
    let name = 0;
    let words = 0;
    for (; namingWords.has(body.hashes[at] as number); at++) {
      name = mix32(name + (body.hashes[at] as number));
      words += namingWords.get(body.hashes[at] as number) as number;
    }
    if (words < 1) continue;
    const place = mix32(contextOf(body, start - 1, -1)) ^ contextOf(body, at, 1);
    mentions.add(((place << NAME_BITS) | (name >>> (32 - NAME_BITS))) >>> 0);
  }
  return Uint32Array.from(mentions).sort().slice(0, MAX_MENTIONS);
}

/** `parts` are the title's, as written. */
export function subjectOf(parts: string[], body: TokenHashes): Subject {
  const named = parts.length === 1 && FILE_NAME.test(parts[0] as string) ? [] : parts;
  const numbered = (named.find((part) => IDENTIFIER.test(part)) ?? named[0] ?? '').slice(0, MAX_TITLE_LENGTH);
  const written = numbered.replace(SECTION_NUMBER, '');
  const { hashes, shares, isNumber } = hashTokens(written);
  const hashOf = (some: Uint32Array): number => some.reduce((hash, token) => mix32(hash + token), 0);
  const site = named.length > 1 ? named.at(-1) : SITE_IN_BRACKETS.exec(written)?.[0];
  const name = written.replace(SITE_IN_BRACKETS, '');
  const isShort = shares.reduce((sum, share) => sum + share, 0) <= MAX_NAME_WORDS;
  return {
    headline: hashOf(hashes),
    series: hashOf(hashes.filter((_, at) => !isNumber[at])),
    site: site ? hash32(site) : 0,
    isOnHeadline: 2 * hashes.filter((hash) => body.hashes.includes(hash)).length > hashes.length,
    isIdentifier:
      written !== numbered ||
      (name.split(' ').length <= MAX_NAME_WORDS && (COMPOUND.test(name) || IDENTIFIER.test(name))),
    isShort,
    mentions: mentionsOf(named.join(' ').slice(0, MAX_TITLE_LENGTH), body),
  };
}

/** In how many places, amid the same words, each page has words of its own title and they are not the same. */
export function swappedNames(a: Subject, b: Subject): number {
  const placeOf = (mention: number): number => mention >>> NAME_BITS;
  const inB = new Set(b.mentions);
  const placesInB = new Set(b.mentions.map(placeOf));
  const swapped = new Set(a.mentions.map(placeOf).filter((place) => placesInB.has(place)));
  for (const mention of a.mentions) if (inB.has(mention)) swapped.delete(placeOf(mention));
  return swapped.size;
}
