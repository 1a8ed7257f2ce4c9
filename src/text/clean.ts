import { decodeHTMLStrict } from 'entities/decode';

/** Only the pairs that engines mark query words with. Any other tag is text, as in `vector<int>`. */
const HIGHLIGHT = /<(b|em|i|mark|strong|(?:span|font)(?=\s))(?:\s[^<>]*)?>([^<]*)<\/\1>/gi;
/** A quick test that most texts fail: these ranges hold no control character and no space but the plain one. */
const ODD_SPACE = /[^ -~\xa1-\u167f\u2010-\u2027\u3001-\ufefe\uff00-\uffff]| {2}/;
const SPACES = /[\s\p{Cc}]+/gu;

/** An engine's title or snippet as one line of plain text, without highlight markup or entities. */
export function cleanText(text: string): string {
  const unmarked = text.includes('</') ? text.replace(HIGHLIGHT, '$2').replace(HIGHLIGHT, '$2') : text;
  const decoded = unmarked.includes('&') ? decodeHTMLStrict(unmarked) : unmarked;
  return (ODD_SPACE.test(decoded) ? decoded.replace(SPACES, ' ') : decoded).trim();
}
