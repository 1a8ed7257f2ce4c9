import type { Page } from '../page-tokens.js';

/** Finds the few stored pages that are worth comparing with a new one. */
export interface CandidateIndex<Sketch> {
  add(sketch: Sketch, id: number): void;
  candidates(sketch: Sketch): number[];
}

export interface PageMethod<Sketch = unknown> {
  /** All that is kept of a page, or nothing where the method finds too little to go by. */
  sketch(page: Page): Sketch | undefined;
  /** From 0 to 1 where the pages are duplicates, and nothing where they are not. Symmetric. */
  match(a: Sketch, b: Sketch): number | undefined;
  createIndex(): CandidateIndex<Sketch>;
}

/** One name for all the words of a meaning. An unknown word is its own concept. */
export type ConceptOf = (term: string) => string;

export interface MethodContext {
  /** Some of the collection's pages, for the methods that weigh a word by its rarity. */
  sample: readonly Page[];
  /** The text of a Cilin thesaurus, for Chinese synonyms. */
  cilin?: string;
  /** Tells the user what a method lacks and what it does in its place. */
  warn(message: string): void;
}

export interface MethodFactory {
  (context: MethodContext): PageMethod;
  /** The method ignores `sample`, so no page need wait for one. */
  needsNoSample?: boolean;
}
