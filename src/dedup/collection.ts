import type { MethodContext, MethodFactory, PageMethod } from './methods/types.js';
import { type Page, wholeText } from './page-tokens.js';
import { canBeJudged, exactKey } from './stand-in.js';

/** The pages that wait in memory while word statistics are learnt from them. More hardly move the statistics. */
const SAMPLE = { pages: 2000, characters: 8_000_000 };

/** A page that repeats a kept one. Pages are numbered from 0 in the order of `add`. */
export interface Copy {
  page: number;
  similarity: number;
}

/** Takes pages one at a time, keeps only their sketches, and groups them. */
export class Collection {
  readonly #createMethod: (sample: Page[]) => PageMethod;
  readonly #sketches: unknown[] = [];
  readonly #exactKeys = new Map<number, string>();
  #method: PageMethod | undefined;
  #waiting: Page[] = [];
  #waitingCharacters = 0;
  #unjudged = 0;

  constructor(factory: MethodFactory, context: Omit<MethodContext, 'sample'>) {
    this.#createMethod = (sample) => factory({ ...context, sample });
    if (factory.needsNoSample) this.#start();
  }

  /** How many pages were error pages or gave too little to compare. Complete after `group`. */
  get unjudged(): number {
    return this.#unjudged;
  }

  add(page: Page): void {
    if (this.#method) {
      this.#sketch(page, this.#method);
      return;
    }
    this.#waiting.push(page);
    this.#waitingCharacters += wholeText(page).length;
    if (this.#waiting.length >= SAMPLE.pages || this.#waitingCharacters >= SAMPLE.characters) this.#start();
  }

  /**
   * Each kept page that has copies, with them. `order` lists every page, the most worth keeping first. A page joins
   * the kept page that it is most like, never a mere copy, so a chain of small steps cannot join different texts.
   */
  group(order: Iterable<number>, onProgress?: (done: number) => void): Map<number, Copy[]> {
    const findKept = this.#keeper(this.#method ?? this.#start());
    const groups = new Map<number, Copy[]>();
    let done = 0;
    for (const page of order) {
      onProgress?.(++done);
      const kept = findKept(page);
      if (!kept) continue;
      const copies = groups.get(kept.page) ?? [];
      copies.push({ page, similarity: kept.similarity });
      groups.set(kept.page, copies);
    }
    return groups;
  }

  /** A function that gives the kept page which a page repeats, and keeps the page where there is none. */
  #keeper(method: PageMethod): (page: number) => Copy | undefined {
    const index = method.createIndex();
    const keptByKey = new Map<string, number>();

    const byWords = (page: number, key: string): Copy | undefined => {
      const kept = keptByKey.get(key);
      if (kept === undefined) keptByKey.set(key, page);
      return kept === undefined ? undefined : { page: kept, similarity: 1 };
    };
    const bySketch = (page: number, sketch: unknown): Copy | undefined => {
      let best: Copy | undefined;
      for (const kept of index.candidates(sketch)) {
        const similarity = method.match(this.#sketches[kept], sketch);
        if (similarity !== undefined && similarity > (best?.similarity ?? 0)) best = { page: kept, similarity };
      }
      if (!best) index.add(sketch, page);
      return best;
    };
    return (page) => {
      const sketch = this.#sketches[page];
      if (sketch !== undefined) return bySketch(page, sketch);
      const key = this.#exactKeys.get(page);
      return key === undefined ? undefined : byWords(page, key);
    };
  }

  #start(): PageMethod {
    const method = this.#createMethod(this.#waiting);
    for (const page of this.#waiting) this.#sketch(page, method);
    this.#waiting = [];
    this.#method = method;
    return method;
  }

  #sketch(page: Page, method: PageMethod): void {
    const sketch = canBeJudged(page) ? method.sketch(page) : undefined;
    if (sketch === undefined) {
      this.#unjudged++;
      const key = exactKey(page);
      if (key) this.#exactKeys.set(this.#sketches.length, key);
    }
    this.#sketches.push(sketch);
  }
}
