/** Takes the notes of the new URLs, a block at a time. It must read them all, and have saved them by the time it resolves. */
export type Accept = (blocks: Iterable<string[]>) => Promise<void>;

/** The URLs that a crawl has met, on disk. They are checked in batches, so the answer comes with the next drain. */
export interface SeenUrls {
  /**
   * Asks which of the URLs are new. Returns the indexes of those that now wait, each with a note of one line; the
   * memory cache knew the others.
   */
  add(urls: string[], noteOf: (index: number) => string): number[];
  /** How many URLs wait for a drain. */
  readonly waiting: number;
  /** A bucket is as large as memory allows: drain before adding much more. */
  readonly full: boolean;
  /**
   * Hands over each waiting URL that is new, once. They count as seen only after `accept` has resolved, so a crash
   * can repeat a URL but cannot lose one. Nothing may be added meanwhile. After a failure, open the folder anew.
   */
  drain(accept: Accept): Promise<void>;
}
