import { measureOverlap, type Overlap } from './overlap.js';
import type { Sample } from './sample.js';

export interface Comparison {
  /** The share of three-word runs that the pages have in common, from 0 to 1. */
  similarity: number;
  /** The share of the shorter page's runs that the longer one has. Near 0, the pages are unrelated. */
  containment: number;
  duplicate: boolean;
}

/** Limits for text in which an article cannot be told from its template. */
export interface PageLimits {
  minResemblance: number;
  maxOwnWords: number;
}

/** What a cross-validation on CopyCat's pairs chooses; bench/methods.bench.mjs repeats it. */
const PAGE_LIMITS: PageLimits = { minResemblance: 0.75, maxOwnWords: 80 };

/** Two or three sentences. A shorter text is too easily a form with other values, so it is held to the page limits. */
const MIN_ARTICLE_WORDS = 50;
/** One word in ten changed leaves 0.73. Below 0.6, look-alikes in the Fake News Challenge set are mostly rewrites. */
const MIN_CONTAINMENT = 0.6;
/** Room for a site's header and footer around a short news item. */
const MAX_OWN_SHARE_OF_SHORTER = 1 / 3;
/** Under a half, so that two unrelated articles cannot both be copies of a page that joins them. */
const MAX_OWN_SHARE_OF_LONGER = 0.47;
/** Room for a caption or a teaser. Pages that each have more of their own amid shared text share only a template. */
const MAX_SWAPPED_SHARE = 0.1;
/** A corrected date changes up to three numbers. */
const MAX_CHANGED_NUMBERS = 3;
/** A headline's length: all that two pages of one template differ in besides their bodies. */
const MAX_HEADLINE_WORDS = 15;
/** Sibling pages of a reference manual, alike but for a name, reach 0.63 in Python's. */
const MIN_RETITLED_CONTAINMENT = 0.7;
/** A site's footer or cookie notice. */
const MAX_BOILERPLATE_WORDS = 120;

export const isSamePage = ({ resemblance, shorter, longer }: Overlap, limits = PAGE_LIMITS): boolean =>
  resemblance >= limits.minResemblance && Math.max(shorter.own, longer.own) <= limits.maxOwnWords;

/** Another day's weather or market report: the same sentences, with most numbers changed. */
const hasOtherFigures = ({ shorter, longer }: Overlap): boolean =>
  Math.min(shorter.changedNumbers, longer.changedNumbers) > Math.max(MAX_CHANGED_NUMBERS, shorter.sharedNumbers);

function isReprint(overlap: Overlap): boolean {
  const { containment, shorter, longer } = overlap;
  return (
    containment >= MIN_CONTAINMENT &&
    shorter.own <= shorter.words * MAX_OWN_SHARE_OF_SHORTER &&
    longer.own <= longer.words * MAX_OWN_SHARE_OF_LONGER &&
    Math.min(shorter.ownInside, longer.ownInside) <= shorter.words * MAX_SWAPPED_SHARE
  );
}

/** Another headline is weak evidence of another page, so it takes a second sign to part them. */
function isOtherSubject(a: Sample, b: Sample, { containment, shorter, longer }: Overlap): boolean {
  if (a.headline === 0 || b.headline === 0 || a.headline === b.headline) return false;
  if (containment < MIN_RETITLED_CONTAINMENT) return true;
  const isOnlyBoilerplate = shorter.words <= MAX_BOILERPLATE_WORDS && !(a.isOnHeadline && b.isOnHeadline);
  // Two stubs in one long template: a passage each, and word for word the same around it.
  const changedElsewhere = shorter.words * (1 - containment) - shorter.ownInside;
  const areStubs = Math.min(shorter.ownInside, longer.ownInside) > 0 && changedElsewhere <= MAX_HEADLINE_WORDS;
  return isOnlyBoilerplate || areStubs;
}

export function compareSamples(a: Sample, b: Sample): Comparison {
  const overlap = measureOverlap(a, b);
  const isProse = a.isProse && b.isProse;
  const isAlike = isProse && overlap.shorter.words >= MIN_ARTICLE_WORDS ? isReprint(overlap) : isSamePage(overlap);
  const duplicate = isAlike && !isOtherSubject(a, b, overlap) && !(isProse && hasOtherFigures(overlap));
  return { similarity: overlap.resemblance, containment: overlap.containment, duplicate };
}
