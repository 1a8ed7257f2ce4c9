import type { Page } from '../page-tokens.js';

/** What a method keeps of a page. */
export interface Sketch {
  /** Stored. */
  bytes: Uint8Array;
  /** For `simhash`, and only for asking: how firm each bit is. */
  sums?: Float64Array;
}

interface Match {
  /** The row of the stored document. */
  row: number;
  /** The share of three-word runs that the two have in common. */
  similarity: number;
}

/** A method's way to the stored documents that a sketch repeats. */
export interface Finder {
  /** Work that may take seconds. It comes before a transaction, so that other processes need not wait for it. */
  prepare?(): void;
  /** Comes before any write of its transaction. The row `except` is never a match. */
  matches(sketch: Sketch, except: number): Match[];
  added?(row: number, bytes: Uint8Array): void;
  removed?(row: number, bytes: Uint8Array): void;
}

/** Nothing for a page that is too short to judge or is an error page. */
export type Sketcher = (page: Page) => Sketch | undefined;
