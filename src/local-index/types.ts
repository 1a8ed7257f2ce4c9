/** What a conditional request needs to ask whether a page has changed. */
export interface Validators {
  etag?: string;
  lastModified?: string;
}

export interface PutOptions extends Validators {
  /** The name under which the page is listed and removed. Default: its URL's host, with the port. */
  site?: string;
}

/** `duplicate`: the text is already stored under another URL. `unchanged`: this URL already had this very text. */
export type PutOutcome = 'new' | 'changed' | 'unchanged' | 'duplicate';

export interface SiteSummary {
  site: string;
  /** Texts that are stored under one of the site's URLs. */
  pages: number;
  /** Further URLs of texts that are stored under another. */
  duplicates: number;
  /** When a page was last stored or confirmed, in ISO 8601. */
  updated: string;
}

export interface StoreQuery {
  /** As typed, operators included. */
  text: string;
  /** Default 10. */
  limit?: number;
  offset?: number;
  /** Only pages published at or after this time, in ISO 8601. */
  since?: string;
  /** Also pages that have only a part of what is asked for. */
  partial?: boolean;
}

export interface StoreHit {
  /** With the anchor of the section that answers, where the page has one. */
  url: string;
  title: string;
  snippet: string;
  date?: string;
  /** Where else the same page is. */
  otherUrls: string[];
}
