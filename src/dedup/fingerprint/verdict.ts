import { measureOverlap, type SharedPassages, type Side } from './overlap.js';
import { MIN_ARTICLE_WORDS, type Sample } from './sample.js';
import { type Subject, swappedNames } from './subject.js';

export interface Comparison {
  /** The share of three-word runs that the pages have in common, from 0 to 1. */
  similarity: number;
  /** The share of the shorter page's runs that the longer one has. Near 0, the pages are unrelated. */
  containment: number;
  duplicate: boolean;
}

/** Limits for text in which an article cannot be told from its template. */
interface PageLimits {
  minResemblance: number;
  maxOwnWords: number;
}

/** What a cross-validation on CopyCat's pairs chooses; bench/methods.bench.mjs repeats it. */
const PAGE_LIMITS: PageLimits = { minResemblance: 0.75, maxOwnWords: 80 };

/** One word in ten changed leaves 0.73. Below 0.6, look-alikes in the Fake News Challenge set are mostly rewrites. */
const MIN_CONTAINMENT = 0.6;
/** Room for a site's header and footer around a short news item. */
const MAX_OWN_SHARE_OF_SHORTER = 1 / 3;
/** Under a half, so that two unrelated articles cannot both be copies of a page that joins them. */
const MAX_OWN_SHARE_OF_LONGER = 0.47;
/** Only one text can be the start of a page, so there is room for a copy that is cut by half. */
const MAX_CUT_SHARE = 0.6;
/** Room for a caption or a teaser. Pages that each have more of their own amid shared text share only a template. */
const MAX_SWAPPED_SHARE = 0.1;
/** A corrected date changes up to three numbers. */
const MAX_CHANGED_NUMBERS = 3;
/** A headline's length: all that two pages of one template differ in besides their bodies. */
const MAX_HEADLINE_WORDS = 15;
/** For a page titled with a name. Sibling pages of Python's manual, alike but for that, reach 0.63. */
const MIN_RETITLED_CONTAINMENT = 0.7;
/** A site's footer or cookie notice. */
const MAX_BOILERPLATE_WORDS = 120;
/** A long legal notice with a site's menus. More shared text than this is an article. */
const MAX_TEMPLATE_WORDS = 1000;
/** A full sentence, which is more than a byline or a teaser. */
const MIN_BODY_WORDS = 20;
/** A date or a number at the foot of a template. */
const MAX_STAMP_WORDS = 4;
/** A site's header, with a byline. */
const MAX_HEADER_WORDS = 30;

/** A reprint has one where it repeats its new headline, and a mirror may put its own name in a header and a footer. */
const MIN_SWAPPED_NAMES = { underTwo: 2, underOneHeadline: 3 };

/** The longest in CMake's manual. Longer pages that share a name and most of their text are one page in two forms. */
const MAX_NAMESAKE_WORDS = 350;

export const isSamePage = ({ resemblance, shorter, longer }: SharedPassages, limits = PAGE_LIMITS): boolean =>
  resemblance >= limits.minResemblance && Math.max(shorter.own, longer.own) <= limits.maxOwnWords;

/** Another day's weather or market report: the same sentences, with most numbers changed. */
const hasOtherFigures = ({ shorter, longer }: SharedPassages): boolean =>
  Math.min(shorter.changedNumbers, longer.changedNumbers) > Math.max(MAX_CHANGED_NUMBERS, shorter.sharedNumbers);

const isCutShort = ({ shorter, longer }: SharedPassages): boolean =>
  shorter.words - shorter.own > MAX_BOILERPLATE_WORDS &&
  longer.own <= longer.words * MAX_CUT_SHARE &&
  longer.own - longer.tail <= MAX_HEADER_WORDS;

function isReprint(overlap: SharedPassages): boolean {
  const { containment, shorter, longer } = overlap;
  return (
    containment >= MIN_CONTAINMENT &&
    shorter.own <= shorter.words * MAX_OWN_SHARE_OF_SHORTER &&
    (longer.own <= longer.words * MAX_OWN_SHARE_OF_LONGER || isCutShort(overlap)) &&
    Math.min(shorter.ownInside, longer.ownInside) <= shorter.words * MAX_SWAPPED_SHARE
  );
}

/** Two bodies over one footer: a text each, word for word the same around it. Two sites would end differently. */
function shareOnlyTemplate({ containment, shorter, longer }: SharedPassages): boolean {
  const hasBody = ({ own, tail }: Side): boolean => own >= MIN_BODY_WORDS && tail <= MAX_STAMP_WORDS;
  const shared = shorter.words * containment;
  const changedElsewhere = shorter.words - shared - shorter.own;
  return hasBody(shorter) && hasBody(longer) && shared <= MAX_TEMPLATE_WORDS && changedElsewhere <= MAX_HEADLINE_WORDS;
}

const haveOneHeadline = (a: Subject, b: Subject): boolean =>
  a.headline === b.headline && a.isOnHeadline && b.isOnHeadline;

const haveOtherHeadlines = (a: Subject, b: Subject): boolean =>
  a.headline !== 0 && b.headline !== 0 && a.headline !== b.headline;

const areOfOneSite = (a: Subject, b: Subject): boolean => a.site !== 0 && a.site === b.site;

/** A short text that is not about its headlines, as when all that was read of two pages is their site's footer. */
const isOnlyBoilerplate = (a: Subject, b: Subject, { shorter }: SharedPassages): boolean =>
  haveOtherHeadlines(a, b) && shorter.words <= MAX_BOILERPLATE_WORDS && !(a.isOnHeadline && b.isOnHeadline);

const isReworded = ({ shorter, longer }: SharedPassages): boolean =>
  Math.min(shorter.missedInside, longer.missedInside) > 0;

const isName = ({ isIdentifier, isShort, isOnHeadline }: Subject): boolean => isIdentifier || (isShort && isOnHeadline);

/** Pages of one pattern about two things, such as two commands or two releases, however much text they share. */
function areSiblings(a: Subject, b: Subject, overlap: SharedPassages): boolean {
  const swapped = swappedNames(a, b);
  if (!haveOtherHeadlines(a, b)) return swapped >= MIN_SWAPPED_NAMES.underOneHeadline;
  if (a.series === b.series || (areOfOneSite(a, b) && isReworded(overlap))) return true;
  if (isName(a) && isName(b)) return a.isIdentifier || b.isIdentifier || swapped > 0;
  return swapped >= MIN_SWAPPED_NAMES.underTwo;
}

/** A manual may give one name to two things, such as a variable and a property. Its own copies are not reworded. */
const areNamesakes = (a: Sample, b: Sample, overlap: SharedPassages): boolean =>
  a.subject.isIdentifier &&
  b.subject.isIdentifier &&
  a.isSource === b.isSource &&
  overlap.shorter.words <= MAX_NAMESAKE_WORDS &&
  isReworded(overlap);

/** In code a changed word makes another program, and what two files share may be only their licence. */
function areTwoPrograms(a: Sample, b: Sample, overlap: SharedPassages): boolean {
  if (!a.isListing || !b.isListing || a.isSource !== b.isSource) return false;
  if (!haveOneHeadline(a.subject, b.subject)) return isReworded(overlap) || overlap.shorter.own > 0;
  // A whole sentence vouches for a tutorial's reprint. Generators give one label, such as "Member List", to many pages.
  return a.subject.isShort && isReworded(overlap);
}

/** Another headline is weak evidence of another page, so it takes a second sign to part them. */
function isOtherSubject(a: Subject, b: Subject, overlap: SharedPassages): boolean {
  const { containment, shorter, longer } = overlap;
  if (!haveOtherHeadlines(a, b)) return false;
  if (containment < MIN_RETITLED_CONTAINMENT && (isName(a) || isName(b) || swappedNames(a, b) > 0)) return true;
  // Two stubs in one long template: a passage each, and word for word the same around it.
  const changedElsewhere = shorter.words * (1 - containment) - shorter.ownInside;
  const areStubs = Math.min(shorter.ownInside, longer.ownInside) > 0 && changedElsewhere <= MAX_HEADLINE_WORDS;
  return areStubs || isOnlyBoilerplate(a, b, overlap);
}

function areDuplicates(a: Sample, b: Sample, overlap: SharedPassages): boolean {
  const [one, other] = [a.subject, b.subject];
  if (a.body !== 0 && a.body === b.body) return !(areOfOneSite(one, other) && isOnlyBoilerplate(one, other, overlap));
  const isProse = a.isProse && b.isProse;
  if (!(isProse && overlap.shorter.words >= MIN_ARTICLE_WORDS ? isReprint(overlap) : isSamePage(overlap))) return false;
  // Markup puts stray words beside a page's names and numbers, which then look changed.
  if (a.isSource !== b.isSource && haveOneHeadline(one, other)) return true;
  if (isProse && (hasOtherFigures(overlap) || (shareOnlyTemplate(overlap) && !haveOneHeadline(one, other))))
    return false;
  if (areNamesakes(a, b, overlap) || areTwoPrograms(a, b, overlap)) return false;
  return !areSiblings(one, other, overlap) && !isOtherSubject(one, other, overlap);
}

export function compareSamples(a: Sample, b: Sample): Comparison {
  const overlap = measureOverlap(a, b);
  return { similarity: overlap.resemblance, containment: overlap.containment, duplicate: areDuplicates(a, b, overlap) };
}
