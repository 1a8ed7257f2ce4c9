import { type Line, readLines } from '../../files/input.js';

export interface RecordText extends Line {
  /** Whether it is an item of a JSON array. `number` then counts items, since they can share a line. */
  isItem?: boolean;
}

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

/** The records of JSON Lines, or of one JSON array, as they are written. */
export async function* readRecords(path: string): AsyncGenerator<RecordText> {
  const array = new ArraySplitter();
  let isArray: boolean | undefined;
  for await (const line of readLines(path)) {
    isArray ??= ARRAY_START.test(line.text);
    if (isArray) yield* array.read(line.text);
    else yield line;
  }
  yield* array.finish();
}
