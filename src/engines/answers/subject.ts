import { readExchange } from '../../answers/currencies.js';
import { calculate } from '../../answers/index.js';
import { comparable } from '../read/query-terms.js';

/** Longer queries are seldom the title of an article. */
const MAX_WORDS = 6;
const MAX_LENGTH = 60;
const MAX_HAN_CHARACTERS = 14;
const AROUND_SUBJECT = /^(?:(?:who|what) (?:is|was|are|were) (?:an? )?|什么是|谁是)|(?:是什么|是谁|简介)?[?？]?$/gi;
/** Operators, addresses, and the signs that no title can hold. */
const NO_TITLE = /(?:^| )[-!]|\w:\S|["#<>[\]{}|\\]|^\.|\/\.|\p{Cc}/u;
const OTHER_QUESTION = /^(?:how|why|where|when|which|can|does|should) |怎么|如何|为什么|多少|哪/i;
/** A lead names its subject's other names within this many characters. */
const OPENING_LENGTH = 120;

/** What the query names, where it may be the title of an article. */
export function subjectOf(query: string): string | undefined {
  if (query.length > MAX_LENGTH) return undefined;
  const subject = query.replace(/\s+/g, ' ').trim().replace(AROUND_SUBJECT, '').trim();
  const isShort =
    subject.split(' ').length <= MAX_WORDS && (subject.match(/\p{Script=Han}/gu)?.length ?? 0) <= MAX_HAN_CHARACTERS;
  if (!isShort || !/\p{L}/u.test(subject) || NO_TITLE.test(subject) || OTHER_QUESTION.test(subject)) return undefined;
  return calculate(query) || readExchange(query) ? undefined : subject;
}

/** The words between spaces, without a plural's ending. Each Chinese character counts as one. */
const spaced = (text: string): string =>
  ` ${(
    comparable(text)
      .replace(/['’.]/g, '')
      .match(/\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{M}\p{N}+])+/gu) ?? []
  )
    .join(' ')
    .replace(/(?<=\w{3})s\b/g, '')
    .replace(/^the /, '')} `;

/**
 * A title can redirect to a wider article, as a song does to its album. The article is about the subject if that is in
 * its title, is its initials, or is named as its lead opens.
 */
export function isAbout(subject: string, title: string, lead: string): boolean {
  const words = spaced(subject);
  const initials = title.match(/(?<!\p{L})\p{Lu}/gu)?.join('') ?? '';
  const opening = lead.slice(0, OPENING_LENGTH).split(/ (?:is|was|are|were) |是/)[0] ?? '';
  return (
    words.trim() !== '' &&
    (spaced(title).includes(words) || spaced(initials) === words || spaced(opening).includes(words))
  );
}
