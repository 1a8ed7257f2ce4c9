/** Shorter quoted text is a name or a term. */
const LONG = '{12,}';
/** A snippet may start or end inside a quotation, so either mark may be missing. */
const QUOTATION = new RegExp(
  [
    `[“「『][^”」』]${LONG}(?:[”」』]|$)`,
    `^[^“「『"]${LONG}[”」』]`,
    `(?<![a-z\\d.,!?])"[^"\\s][^"]${LONG}(?:"|$)`,
    `^[^"]${LONG}(?<=\\S)"(?= |$)`,
    `(?<![a-z\\d])['‘][a-z].${LONG}?(?:['’](?![a-z])|$)`,
  ].join('|'),
  'g',
);

/** Normalised text without what it quotes, which other writers quote too. */
export const withoutQuotations = (text: string): string => text.replace(QUOTATION, ' ');
