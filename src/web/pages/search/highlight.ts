// Marks the query's words without a dictionary: Chinese is found by pairs of characters.
import ejs from 'ejs';
import { normalizeText } from '../../../text/normalize.js';
import { parseOperators } from '../../../text/operators.js';

const NOT_ASCII = /[^\0-\x7f]/g;
const ACCENTS = /[\u0300-\u036f]/g;
const UNSPACED = String.raw`\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af`;
const LETTER = String.raw`[0-9a-z\u00df-\u1fff]`;
const RUN_OR_WORD = new RegExp(
  String.raw`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}]|(?<=\w)['’.](?=\w))+[+#]*`,
  'gu',
);
const PARTICLES = /[的吗呢]/;
/** Marking these would light up every line and say nothing. */
const FUNCTION_WORDS = new Set('a an and are as at be by do for how i in is it of on or the to what with'.split(' '));
/** Shorter words, such as `js` or `bus`, are not plurals. */
const PLURAL_ENDING = /(?<=[a-z]{2}[a-rt-z])s$/;

const foldedUnits = new Map<string, string>();

/** Only a folding that keeps the length is used, so that a position in the folded text is one in the original. */
function foldUnit(unit: string): string {
  const known = foldedUnits.get(unit);
  if (known) return known;
  const folded = normalizeText(unit).normalize('NFD').replace(ACCENTS, '').normalize('NFC');
  const kept = folded.length === 1 ? folded : unit;
  foldedUnits.set(unit, kept);
  return kept;
}

const foldInPlace = (text: string): string => text.replace(NOT_ASCII, foldUnit).toLowerCase();

function runPatterns(run: string): string[] {
  const pairs = Array.from({ length: run.length - 1 }, (_, at) => run.slice(at, at + 2));
  return [run, ...pairs.filter((pair) => !PARTICLES.test(pair))];
}

function wordPattern(word: string): string {
  const stem = word.replace(PLURAL_ENDING, '').replace(/[+.]/g, '\\$&').replace(/['’]/g, "['’]");
  return /[a-z]{3}$/.test(word) ? `${stem}(?:e?s)?` : stem;
}

/** Matches at every position where a term starts, so that overlapping pairs are all found. */
function patternOf(query: string): RegExp | undefined {
  const { words, phrases } = parseOperators(query);
  const tokens = [...foldInPlace([...phrases, ...words].join(' ')).matchAll(RUN_OR_WORD)];
  const telling = tokens.filter(([token]) => !FUNCTION_WORDS.has(token));
  const terms = telling.length > 0 ? telling : tokens;
  const spaced = terms.flatMap(([word, run]) => (run ? [] : wordPattern(word)));
  const patterns = terms.flatMap(([, run]) => (run ? runPatterns(run) : []));
  if (spaced.length > 0) patterns.push(`(?<!${LETTER})(?:${spaced.join('|')})(?!${LETTER})`);
  return patterns.length > 0 ? new RegExp(`(?=(${patterns.join('|')}))`, 'g') : undefined;
}

function rangesIn(text: string, pattern: RegExp): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  for (const { index, 1: term = '' } of foldInPlace(text).matchAll(pattern)) {
    const last = ranges.at(-1);
    const joins = last && (index <= last[1] || text.slice(last[1], index) === ' ');
    if (joins) last[1] = Math.max(last[1], index + term.length);
    else ranges.push([index, index + term.length]);
  }
  return ranges;
}

/** Turns plain text into HTML, with the words of the query in `<mark>`. */
export type Highlight = (text: string) => string;

export function highlighter(query: string): Highlight {
  const pattern = patternOf(query);
  return (text) => {
    let html = '';
    let done = 0;
    for (const [start, end] of pattern ? rangesIn(text, pattern) : []) {
      html += `${ejs.escapeXML(text.slice(done, start))}<mark>${ejs.escapeXML(text.slice(start, end))}</mark>`;
      done = end;
    }
    return html + ejs.escapeXML(text.slice(done));
  };
}
