// A PDF holds only glyphs and their places. This finds its lines, paragraphs and headings.
import type { MainText, Section } from '../types.js';

/** What PDF.js gives for a run of glyphs. `transform` is the matrix that scales, turns and places it. */
export interface Run {
  str: string;
  transform: number[];
  hasEOL: boolean;
}

export interface Line {
  text: string;
  /** Of most of its letters, in points. */
  size: number;
  /** Upwards from the foot of the page. */
  y: number;
}

interface Block {
  lines: string[];
  size: number;
  page: number;
}

/** In font sizes. Lines of a paragraph are 1.2 to 1.5 apart, and paragraphs further. */
const MAX_LEADING = 1.7;
/** Type that is larger by this much is another style. */
const LARGER = 1.12;
const MAX_HEADING_LENGTH = 200;
/** Sizes do not tell a heading's depth reliably, and 1 is the title's. */
const HEADING_LEVEL = 2;
const UNSPACED_END = /[\u0e00-\u0eff\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]$/;
const BROKEN_WORD = /(\p{L}{1,40})-\n(\p{Ll}{1,40})/gu;
/** The dots that lead to a page number in a table of contents. */
const LEADERS = /(?: ?\.){5,}/g;

const sizeOf = ({ transform: [, , c = 0, d = 0] }: Run): number => Math.round(Math.hypot(c, d) * 10) / 10;

function lineOf(runs: Run[]): Line[] {
  const text = runs
    .map((run) => run.str)
    .join('')
    .replace(LEADERS, ' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (!text) return [];
  const longest = runs.reduce((one, other) => (other.str.trim().length > one.str.trim().length ? other : one));
  return [{ text, size: sizeOf(longest), y: longest.transform[5] ?? 0 }];
}

export function linesOf(runs: Run[]): Line[] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    lines.at(-1)?.push(run);
    if (run.hasEOL) lines.push([]);
  }
  return lines.flatMap(lineOf);
}

function follows(above: Line, line: Line): boolean {
  const [smaller, larger] = [Math.min(above.size, line.size), Math.max(above.size, line.size)];
  const step = above.y - line.y;
  return larger < smaller * LARGER && step > -smaller && step <= larger * MAX_LEADING;
}

function blocksOf(lines: Line[], page: number): Block[] {
  const blocks: Block[] = [];
  for (const [at, line] of lines.entries()) {
    if (at > 0 && follows(lines[at - 1] as Line, line)) blocks.at(-1)?.lines.push(line.text);
    else blocks.push({ lines: [line.text], size: line.size, page });
  }
  return blocks;
}

function usualSize(lines: Line[]): number {
  const letters = new Map<number, number>();
  for (const { size, text } of lines) letters.set(size, (letters.get(size) ?? 0) + text.length);
  return [...letters].sort(([, a], [, b]) => b - a)[0]?.[0] ?? 0;
}

/** A hyphen at the end of a line goes if the word stands elsewhere without it. If it stays, both spellings are found. */
const joined = (lines: string[], words: Set<string>): string =>
  lines
    .map((line) => (UNSPACED_END.test(line) ? line : `${line}\n`))
    .join('')
    .replace(BROKEN_WORD, (_, start, end) => (words.has((start + end).toLowerCase()) ? start + end : `${start}-${end}`))
    .replaceAll('\n', ' ')
    .trim();

/** Every page but the first starts a section, whose anchor viewers open it by. The title is the first page's largest heading. */
export function textOf(pages: Line[][]): MainText {
  const lines = pages.flat();
  const usual = usualSize(lines);
  const words = new Set(lines.flatMap(({ text }) => text.toLowerCase().match(/\p{L}+/gu) ?? []));
  const blocks = pages.flatMap((own, at) => blocksOf(own, at + 1));
  const paragraphs = blocks.map((block) => joined(block.lines, words));
  const sections: Section[] = [];
  let title = { text: '', size: 0 };
  for (const [start, { size, page }] of blocks.entries()) {
    const text = paragraphs[start] as string;
    const isHeading = size >= usual * LARGER && text.length <= MAX_HEADING_LENGTH && /\p{L}{2}/u.test(text);
    if (isHeading && page === blocks[0]?.page && size > title.size) title = { text, size };
    if (!isHeading && page === (blocks[start - 1]?.page ?? 1)) continue;
    const anchor = page > 1 ? `page=${page}` : undefined;
    sections.push({ heading: isHeading ? text : '', level: HEADING_LEVEL, anchor, start });
  }
  return { title: title.text, paragraphs, sections };
}
