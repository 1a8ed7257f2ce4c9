import { hasHan } from '../../text/han.js';
import type { CleanHit } from '../clean-hit.js';
import { readAddress } from '../url/address.js';
import type { Pair } from './pair.js';
import type { Profile } from './profile.js';

const DOI = /10\.\d+\/\S+$/;
/** arXiv, bioRxiv and medRxiv, SSRN, Research Square, Preprints.org, OSF's servers, ChemRxiv and TechRxiv. */
const PREPRINT_DOI = /^10\.(?:48550|1101(?=\/\d)|2139|21203|20944|312\d\d|26434|36227)\//;
/** Platforms round a video's length differently. */
const SAME_LENGTH_SECONDS = 2;
const NONE: readonly string[] = [];

const bareDoi = (text: string): string | undefined =>
  DOI.exec(text.slice(0, 300).trim().toLowerCase())?.[0].replace(/(?<=^10\.48550\/.*\d)v\d+$/, '');

/**
 * The DOI that the engine gave, and those of the address and of the PDF that a catalogue links to. They differ for a
 * preprint that names its journal's.
 */
export function doisOf({ details, address }: CleanHit): readonly string[] {
  const pdf = details.facts?.find(({ label }) => label === 'PDF')?.url;
  if (!details.doi && !address.item?.doi && !pdf) return NONE;
  const written = [details.doi, address.item?.doi, pdf && readAddress(pdf).item?.doi];
  return written.flatMap((text) => (text && bareDoi(text)) || []);
}

const haveOneDoi = ({ a, b }: Pair): boolean => a.dois.some((doi) => b.dois.includes(doi));

/** A preprint and its journal's version are one paper. Two DOIs of one kind are two, whatever their titles. */
function doisDiffer({ a, b }: Pair): boolean {
  return a.dois.some((one) => b.dois.some((other) => PREPRINT_DOI.test(one) === PREPRINT_DOI.test(other)));
}

/** Not a number unless both are videos of a known length. */
const secondsApart = ({ a, b }: Pair): number =>
  Math.abs((a.hit.details.video?.durationSeconds || Number.NaN) - (b.hit.details.video?.durationSeconds || Number.NaN));

export const haveOneLength = (pair: Pair): boolean => secondsApart(pair) <= SAME_LENGTH_SECONDS;

const editionOf = ({ hit }: Profile): string | undefined => /^wikipedia \S+/.exec(hit.address.item?.id ?? '')?.[0];

/** Wikipedia has many addresses for one article, but one title, in which case counts and Chinese script does not. */
function isOneArticle({ a, b }: Pair): boolean {
  if (!editionOf(a) || editionOf(a) !== editionOf(b) || !a.title.key || a.title.isCut) return false;
  return hasHan(a.title.key) ? a.title.key === b.title.key : a.title.topic === b.title.topic;
}

/** One video, paper, article or product, by its DOI or by what is known of its site's URLs. */
export function isOneItem(pair: Pair): boolean {
  const id = pair.a.hit.address.item?.id;
  return haveOneDoi(pair) || (id !== undefined && (id === pair.b.hit.address.item?.id || isOneArticle(pair)));
}

/** Two items of a site that gives each document one id. Asked only of hits that are not one item. */
export function itemsDiffer(pair: Pair): boolean {
  if (doisDiffer(pair) || secondsApart(pair) > SAME_LENGTH_SECONDS) return true;
  const scheme = pair.a.hit.address.item?.scheme;
  if (scheme === undefined || scheme !== pair.b.hit.address.item?.scheme) return false;
  return scheme.kind !== 'article' && scheme.kind !== 'repository' && scheme.doiPrefix === undefined;
}
