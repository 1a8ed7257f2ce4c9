// Lengths are in words; a Chinese character counts as a part of one. Values marked "tuned" were set by reading
// the labelled lists (docs/folding.md), and moving one by a quarter changes few folds there. The others are judgements.

/** The weight of a word of the query, which every hit has. Tuned. */
export const QUERY_WORD = 0.3;
/** The weight of a word that many other titles of the list have. Tuned. */
export const COMMON_WORD = 0.5;
/** A word is common from this many different titles on. Tuned. */
export const COMMON_FROM_TITLES = 5;
/** In a long list it must also be in this share of the titles. */
export const COMMON_FROM_SHARE = 0.05;
/** A word in this share of the titles weighs like a word of the query, which a saved list may not name. */
export const QUERY_FROM_SHARE = 0.25;

/** The weight at which an equal title is proof by itself. Writers in English land on one title far more often. Tuned. */
export const DISTINCTIVE_TITLE = 5.2;
export const DISTINCTIVE_CHINESE_TITLE = 2.8;
/** Thirteen characters. A shorter Chinese title is often the name of a place or a topic, however rare its words. Tuned. */
export const LONGER_THAN_A_NAME = 7.5;
/** What a question or a "best of" is worth, as a share of another title with the same words. */
export const EVERGREEN_TITLE = 0.75;
/** The share of that weight from which a title is more than the name of a thing. Tuned. */
export const TELLING_TITLE = 0.7;
/** The weight of one word that is neither common nor in the query. */
export const ONE_OWN_WORD = 1;
/** What a title is worth when the other holds it whole and adds a label, as a share of an equal title. Tuned. */
export const CONTAINED_TITLE = 0.8;
/** The same for a title that shares most of its words. Tuned. */
export const ALIKE_TITLE = 0.5;
/** The share of each title's words that the other must have for the two to be alike. Tuned. */
export const ALIKE_FROM_SHARE = 0.6;
/** The strength of evidence that must not decide by itself. */
export const UNDECIDED = 0.6;
/** Reprints follow within weeks. A title that returns after this long is the next speech or the next report. */
export const REPRINT_WITHIN_DAYS = 200;
/** A paper follows its preprint, and a Chinese portal its source, within this long. */
export const YEARS_APART_DAYS = 700;

/** From this many words on, the wording of an equal title counts besides its telling words. Tuned. */
export const LONG_HEADLINE = 7;
/** The same for titles that differ. Shorter ones that differ in a word often name two products. Tuned. */
export const LONG_EDITED_HEADLINE = 10;
/** The share of a headline's words that an edit leaves in their order. Tuned. */
export const NEARLY_EQUAL = 0.8;
/** What each of those words adds to the weight of the telling ones, and the sums that are proof. Tuned. */
export const WORD_IN_ORDER = 0.4;
export const HEADLINE_PROOF = 6.2;
export const EDITED_HEADLINE_PROOF = 8;
/** The share of the longer headline that must be left where an edit has only added or dropped words. Tuned. */
export const SHORTENED_HEADLINE = 0.65;
/** The words from which an equal slug names one article of a site, and one story on any site. Tuned. */
export const SHORT_SLUG = 4;
export const LONG_SLUG = 8;
/** The telling words from which a title names one paper. Shorter ones name a field, and many reviews bear them. */
export const PAPER_TITLE_WORDS = 4;

/** The shared summary that is proof beside an equal title, however generic. Tuned. */
export const SUMMARY_BESIDE_SAME_TITLE = 11;
/** The same beside a title that is only alike. Tuned. */
export const SUMMARY_BESIDE_ALIKE_TITLE = 16;
/** The same with no help from the titles: about one whole snippet. Tuned. */
export const SUMMARY_ALONE = 16;
/** Less shared text may be a notice or a quotation, so both titles must be headlines. Tuned. */
export const LONG_SUMMARY = 30;
/** The weight of the title words that tie two different titles to each other or to their shared text. */
export const TITLE_TIES = 2;
/** The words that a reworded title keeps of the old one. Tuned. */
export const REWORDED_TITLE_WORDS = 3;
/** The shared summary that confirms what two addresses already suggest. */
export const SUMMARY_BESIDE_ADDRESS = 6;
/** The agreement of two excerpts of one text. Below it, each also has words of its own. Tuned. */
export const ONE_TEXT = 0.8;
/** Below this agreement, shared text counts for less in proportion. Tuned. */
export const FAIR_AGREEMENT = 0.5;
/** The agreement that summaries need under titles that are only alike. */
export const REWORDED_AGREEMENT = 0.7;
/** A shorter title names a thing, and the descriptions of things are copied from site to site. Tuned. */
export const HEADLINE_WORDS = 5;

/** Weaker evidence is two pages that share a phrase: not even a doubt. */
export const FAINT = 0.3;
/** The strength that every two pages of a result must reach, so that no chain leads from A to an unlike C. Tuned. */
export const RESEMBLANCE = 0.4;
/** Alike titles that share this many words resemble each other, even where the list has made those words common. */
export const RESEMBLING_TITLE_WORDS = 5;
