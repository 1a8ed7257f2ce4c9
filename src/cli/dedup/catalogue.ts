import { type Document, type Id, placeOf } from './documents.js';
import type { InputFile } from './sources.js';

/** What is remembered of a document besides its sketch. */
export interface Catalogued {
  id: Id;
  source: InputFile;
  line: number;
  /** Of its main text, in characters. */
  length: number;
  /** As it is written. */
  date: unknown;
  /** In milliseconds, once `settleDates` has read the date. An undated document comes after all others. */
  published: number;
}

/** The documents in the order they were read, each under an id that no other has. */
export class Catalogue {
  readonly entries: Catalogued[] = [];
  readonly #ids = new Set<string>();
  readonly #onRenamed: (message: string) => void;

  constructor(onRenamed: (message: string) => void) {
    this.#onRenamed = onRenamed;
  }

  add(source: InputFile, { id, line, page, date }: Document): void {
    this.entries.push({
      id: this.#claim(id, placeOf(source, line)),
      source,
      line,
      length: page.paragraphs.reduce((sum, paragraph) => sum + paragraph.length + 1, 0),
      date: date || page.date,
      published: Number.MAX_SAFE_INTEGER,
    });
  }

  #claim(wanted: Id | undefined, place: string): Id {
    let id = wanted ?? place;
    for (let attempt = 1; this.#ids.has(String(id)); attempt++) id = attempt === 1 ? place : `${place}#${attempt}`;
    this.#ids.add(String(id));
    if (id === wanted) return id;
    const fault = wanted === undefined ? 'has no id' : `has the duplicate id ${JSON.stringify(wanted)}`;
    this.#onRenamed(`${place} ${fault}, and is listed as "${id}"`);
    return id;
  }
}
