import { decodeHTMLStrict } from 'entities/decode';

/** Only the pairs that engines mark query words with. Any other tag is text, as in `vector<int>`. */
const HIGHLIGHT = /<(b|em|i|mark|strong|(?:span|font)(?=\s))(?:\s[^<>]*)?>([^<]*)<\/\1>/gi;
/** A quick test that most texts fail: these ranges hold no control character and no space but the plain one. */
const ODD_SPACE = /[^ -~\xa1-\u167f\u2010-\u2027\u3001-\ufefe\uff00-\uffff]| {2}/;
const SPACES = /[\s\p{Cc}]+/gu;

/** For text that is plain already, such as a member's hit: whatever looks like markup in it is meant. */
export const oneLine = (text: string): string => (ODD_SPACE.test(text) ? text.replace(SPACES, ' ') : text).trim();

/** A title or snippet of unknown form as one line of plain text, without highlight markup or entities. */
export function cleanText(text: string): string {
  const unmarked = text.includes('</') ? text.replace(HIGHLIGHT, '$2').replace(HIGHLIGHT, '$2') : text;
  return oneLine(unmarked.includes('&') ? decodeHTMLStrict(unmarked) : unmarked);
}
