// What the catalogues of papers have in common.
import { decodeHTMLStrict } from 'entities/decode';
import { factsOf } from '../read/facts.js';
import type { RawHit } from '../read/hit.js';

export const PAGE_SIZE = 10;
/** As in a citation. */
const NAMED_AUTHORS = 3;
const DOI = /10\.\d{4,9}\/\S+/;
const LEADING_LABEL = /^\s*<(?:jats:title|h\d)>\s*(?:abstract|summary)\W{0,3}<\/[\w:]+>/i;
const BLOCK_TAG = /<\/?(?:(?:jats:)?(?:p|title|sec|list|list-item)|br|h\d|div|ul|ol|li)(?:\s[^<>]*)?\/?>/gi;
const INLINE_TAG = /<\/?(?:\w+:[\w-]+|[abiu]|em|strong|su[bp]|scp?|span|tt|italic|bold|inf)(?:\s[^<>]*)?\/?>/gi;

/** A title or abstract in HTML or JATS. Only known tags go, since publishers leave `x<y` unescaped. */
export const paperText = (markup: string): string =>
  decodeHTMLStrict(markup.replace(LEADING_LABEL, '').replace(BLOCK_TAG, ' ').replace(INLINE_TAG, ''));

interface Paper {
  /** Bare or as an address. */
  doi: string;
  authors: string[];
  journal?: string;
  /** Only where no day is known. */
  year?: string;
  citations?: string;
  pdf?: string;
}

export function paperDetails({
  doi,
  authors,
  journal,
  year,
  citations,
  pdf = '',
}: Paper): Pick<RawHit, 'doi' | 'facts'> {
  const names = authors.slice(0, NAMED_AUTHORS).join(', ');
  return {
    doi: DOI.exec(doi)?.[0].toLowerCase(),
    facts: factsOf({
      authors: authors.length > NAMED_AUTHORS ? `${names} et al.` : names,
      journal,
      year,
      citations: citations === '0' ? '' : citations,
      PDF: [URL.parse(pdf)?.hostname ?? '', pdf],
    }),
  };
}
