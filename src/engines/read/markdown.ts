import { decodeHTMLStrict } from 'entities/decode';

// Excerpts are cut from anywhere in a page, and some services join their lines, so a Markdown parser would take most
// marks for text. Every repetition here is bounded, which keeps broken input cheap.

const TARGET = String.raw`\((?:[^()\n]|\([^()\n]{0,100}\)){0,600}(?:\)|$)`;
const PICTURE = new RegExp(String.raw`!\[[^[\]\n]{0,300}\]${TARGET}`, 'g');
const LINK = new RegExp(String.raw`\[((?:[^[\]\n]|\[[^[\]\n]{0,40}\\?\]){0,300})\]${TARGET}`, 'g');
const FENCE = /(?:`{3,20}|~{3,20})[\w+-]{0,20}/g;
/** A rule, a heading's underline, the line under a table's head, or the dots that mark a gap. */
const EMPTY_LINE = /^[\s|:=*_.…[\]-]*$/;
const LINE_MARKS = /^(?:\s*(?:>+|[-*+•]|#{1,6})\s)+/;
const HEADING_IN_LINE = /\s#{2,6}\s|(?<=[.!?])\s[#>]\s|\[\.{3}\]|<br\s?\/?>/g;
const CELL_EDGE = /(?<!\\)\|/;
/** As in `Page | Section | Site`. A line of more parts is a row of a table. */
const MAX_TITLE_PARTS = 3;
const CODE = /`([^`]{1,300})`/;
/** `__init__` and `snake_case` are names, so of the underscores only a single pair around words counts. */
const EMPHASIS = /(\*{2,3}|~~)(?=\S)(.{1,300}?)\1|(?<![\w*\\])([*_])(?=[^\s*_])([^*_]{1,300})(?<=\S)\3(?![\w*])/g;
const TAG_PAIR = /<(b|i|u|em|strong|mark|su[bp]|span|a)(?:\s[^<>]{0,300})?>([^<]{0,300})<\/\1>/g;
const ESCAPE = /\\([\\`*_{}[\]()#+.!|<>~-])/g;

const withoutMarks = (text: string): string => decodeHTMLStrict(text.replace(TAG_PAIR, '$2').replace(ESCAPE, '$1'));

function plainLine(line: string): string {
  const bare = line.replace(LINE_MARKS, '').trim();
  const cells = bare.split(CELL_EDGE);
  const isRow = cells.length > MAX_TITLE_PARTS || bare.startsWith('|');
  const text = (isRow ? cells.filter((cell) => !EMPTY_LINE.test(cell)).join(' · ') : bare).replace(EMPHASIS, '$2$4');
  // The odd pieces are code, which stays as it is.
  const pieces = text.split(CODE).map((piece, at) => (at % 2 ? piece : withoutMarks(piece)));
  return pieces.join('').replace(/\s+/g, ' ').trim();
}

/** The lines of some Markdown as a reader would see them. */
export function plainLines(markdown: string): string[] {
  const text = markdown.replace(PICTURE, '').replace(LINK, '$1').replace(FENCE, '\n').replace(HEADING_IN_LINE, '\n');
  return text.split('\n').flatMap((line) => (EMPTY_LINE.test(line) ? [] : plainLine(line) || []));
}
