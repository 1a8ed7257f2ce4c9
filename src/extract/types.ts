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
}
