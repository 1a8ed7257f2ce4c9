import { type Line, readLines, rejoined } from '../../files/input.js';
import { fieldsOf, type Header, headerOf, LEADING_LINES, rowsOf } from '../../files/table.js';

export interface RecordText extends Line {
  /** Whether it is an item of a JSON array. `number` then counts items, since they can share a line. */
  isItem?: boolean;
  /** For a row of a table: its header, and its cells by name or what is wrong with it. */
  row?: { header: Header; fields: ReturnType<typeof fieldsOf> };
}

export const RECORD_ALIASES = {
  id: ['doc id', 'document id', 'article id', '编号'],
  title: ['headline', '标题'],
  text: ['content', 'body', 'full text', 'article', 'body text', 'article text', '正文', '内容', '文本'],
  html: [],
  date: ['published', 'published date', 'published at', 'publish date', 'pubdate', '日期', '发布日期', '发布时间'],
};
export const TABLE_FILE = /\.[ct]sv(?:\.gz)?$/i;
/** A long book. A quote that is still open after so many lines was never meant to hold them. */
const MAX_RECORD_LINES = 20_000;

export const tableHeaderOf = (text: string): Header | undefined => headerOf(text, RECORD_ALIASES, ['text', 'html']);

const ARRAY_START = /^\s*\[\s*(?:\{|\]?\s*$)/;
/** A backslash takes the next sign with it, so an escaped quote is none. */
const SIGN = /\\.|["[\]{},]/g;

/** Cuts a JSON array into its items as they are written, each on one line, without holding the whole. */
class ArraySplitter {
  #depth = 0;
  #item = '';
  #count = 0;

  *read(line: string): Generator<RecordText> {
    let start = 0;
    let isQuoted = false;
    for (const { 0: sign, index } of line.matchAll(SIGN)) {
      if (sign === '"') isQuoted = !isQuoted;
      if (isQuoted) continue;
      const depth = this.#depth;
      this.#depth += Number('[{'.includes(sign)) - Number(']}'.includes(sign));
      const isEdge = sign === '[' ? depth === 0 : depth === 1 && ',]'.includes(sign);
      if (!isEdge) continue;
      yield* this.finish(line.slice(start, index));
      start = index + 1;
    }
    this.#item += `${line.slice(start).trim()} `;
  }

  *finish(rest = ''): Generator<RecordText> {
    const text = (this.#item + rest.trim()).trim();
    this.#item = '';
    if (text) yield { number: ++this.#count, text, isItem: true };
  }
}

async function* jsonRecords(lines: AsyncIterable<Line>): AsyncGenerator<RecordText> {
  const array = new ArraySplitter();
  let isArray: boolean | undefined;
  for await (const line of lines) {
    isArray ??= ARRAY_START.test(line.text);
    if (isArray) yield* array.read(line.text);
    // Files that were joined end to end have a byte-order mark at each seam.
    else yield line.text.startsWith('\uFEFF') ? { ...line, text: line.text.slice(1) } : line;
  }
  yield* array.finish();
}

async function* tableRecords(header: Header, lines: AsyncIterable<Line>): AsyncGenerator<RecordText> {
  for await (const row of rowsOf(header, lines, MAX_RECORD_LINES)) {
    yield { number: row.number, text: row.text, row: { header, fields: fieldsOf(row, header) } };
  }
}

/** The records of JSON Lines, of one JSON array or of a table, as they are written. */
export async function* readRecords(path: string): AsyncGenerator<RecordText> {
  const lines = readLines(path);
  const leading: Line[] = [];
  try {
    while (leading.length < LEADING_LINES) {
      const { done, value: line } = await lines.next();
      if (done) break;
      leading.push(line);
      if (/^\s*(?:\{|\[\s*(?:$|[{\]]))/.test(line.text)) return yield* jsonRecords(rejoined(leading, lines));
      const header = tableHeaderOf(line.text);
      if (header) return yield* tableRecords(header, lines);
    }
    if (TABLE_FILE.test(path)) throw new Error('no column is named "text" or "html"');
    yield* jsonRecords(rejoined(leading, lines));
  } finally {
    await lines.return(undefined);
  }
}
