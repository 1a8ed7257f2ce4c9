/** A place in a page that has a name: a heading, or a term that a reference page defines. */
export interface Section {
  heading: string;
  /** 1 to 6 as in `<h1>`, or `TERM_LEVEL` for a defined term: a `<dt>`, or a paragraph or table row with an anchor. */
  level: number;
  /** The fragment that leads here, without `#` and not percent-encoded. */
  anchor?: string;
  /** The index of its first paragraph, which is the heading itself unless that was left out as the page's title. */
  start: number;
}

export const TERM_LEVEL = 7;

export interface TextLink {
  text: string;
  /** With its fragment. Absolute where the page's own address is known, and else as the page wrote it. */
  target: string;
}

/** What a page says, without its navigation, ads and comments. */
export interface MainText {
  title: string;
  /** When it was published, in ISO 8601. */
  date?: string;
  /** The absolute address that the page names as its canonical one. */
  canonical?: string;
  paragraphs: string[];
  /** Most of the text is that of links, as in an index or a table of contents. */
  isLinkList?: boolean;
  /** In the order of the page. */
  sections?: Section[];
  /** The links outside the page's menus and footer, each pair of words and target once. */
  textLinks?: TextLink[];
}
