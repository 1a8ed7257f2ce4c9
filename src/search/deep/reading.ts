import { hash32 } from '../../text/hash.js';
import { bigramTokens } from '../../text/tokens.js';

/** All that is kept of a page that was read. */
export interface Reading {
  /** Where the redirects ended. */
  url: string;
  title: string;
  canonical?: string;
  /** Missing where the page is too short to judge. */
  fingerprint?: Uint8Array;
  /** An error page, a login wall or a bot check. */
  isNotice: boolean;
  /** The hashes of its first different words. */
  words: Uint32Array;
}

/** A downloaded page. */
export interface Download {
  url: string;
  contentType?: string;
  body: Uint8Array;
}

/** Two pages of a book. A page's title comes first, and most snippets stem from its start. */
const MAX_WORDS = 1000;

export const wordHashes = (text: string): Uint32Array =>
  Uint32Array.from([...new Set(bigramTokens(text))].slice(0, MAX_WORDS), (word) => hash32(word));
