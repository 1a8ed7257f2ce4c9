// Part of the library's types, so nothing here may need Node's.

export interface DedupDocument {
  /** Your name for it, such as its address. Up to 2,048 bytes, or a whole number. `7` and `"7"` are one id. */
  id: string | number;
  /** Outranks the title in the text or the page. */
  title?: string | null;
  /** Plain text or Markdown. */
  text?: string | null;
  /** A page or a fragment, whose article is compared. It is read only where there is no `text`. */
  html?: string | null;
  /** False only asks, and changes nothing. Default: true. */
  add?: boolean | null;
}

export interface DedupVerdict {
  id: string | number;
  /** The remembered document that this one repeats. */
  duplicateOf: string | number | null;
  /** For a reader: why it is a duplicate, or why it could not be compared. */
  why?: string;
}

export interface DedupSettings {
  /** Default `passages`. It cannot be changed once the collection exists. */
  method?: 'passages' | 'simhash';
  /** For `simhash`: `probabilistic` takes a third of the memory and misses a few copies. Default `exact`. */
  index?: 'exact' | 'probabilistic';
}

export interface DedupCollection {
  /** A document that is no duplicate is remembered before this resolves. An id that is sent again is replaced. */
  check(document: DedupDocument): Promise<DedupVerdict>;
  /** Whether the id was known. */
  forget(id: string | number): Promise<boolean>;
  /** Waits for the calls that are under way. */
  close(): Promise<void>;
}
