import { guessLanguage } from '../../text/language.js';
import { normalizeText } from '../../text/normalize.js';
import { type Shingles, shinglesOf } from '../../text/shingles.js';
import type { CleanHit } from '../clean-hit.js';
import { readTitle, type Title } from '../title.js';
import { readAddress } from '../url/address.js';
import { type Place, readPlace, slugOf } from '../url/place.js';
import { doisOf } from './items.js';
import { type Marks, readMarks } from './marks.js';
import { Summary } from './summary.js';

/** What the matcher reads from a hit. The getters are worked out only for the few hits that have a candidate. */
export class Profile {
  readonly hit: CleanHit;
  readonly title: Title;
  readonly place: Place | undefined;
  /** The site's name, also behind an opaque link that names its site. Empty where it is unknown. */
  readonly brand: string;
  readonly dois: readonly string[];
  readonly titleShingles: Shingles;
  readonly summary: Summary;
  /** Set once the list has shown the summary on another page of the site. */
  hasBoilerplate = false;
  #marks?: Marks;
  #language?: string;
  #slug?: string[];

  constructor(hit: CleanHit, summary: Summary) {
    this.hit = hit;
    const { site } = hit.details;
    this.brand = hit.address.brand || (site ? readAddress(`https://${site}`).brand : '');
    this.dois = doisOf(hit);
    this.title = readTitle(hit.title, this.brand);
    this.place = readPlace(hit.address);
    this.titleShingles = shinglesOf(this.title.topic);
    this.summary = summary;
  }

  get marks(): Marks {
    this.#marks ??= readMarks(this.hit, this.title, this.place);
    return this.#marks;
  }

  get slug(): string[] {
    this.#slug ??= this.place ? slugOf(this.place) : [];
    return this.#slug;
  }

  /** Empty where the text does not show it. */
  get language(): string {
    this.#language ??= guessLanguage(`${normalizeText(this.title.topic)} ${this.summary.proseText}`) ?? '';
    return this.#language;
  }
}

/** Hits with one snippet share one reading of it. */
export function profilesOf(hits: readonly CleanHit[]): Profile[] {
  const summaries = new Map<string, Summary>();
  return hits.map((hit) => {
    const summary = summaries.get(hit.summary) ?? new Summary(hit.summary);
    summaries.set(hit.summary, summary);
    return new Profile(hit, summary);
  });
}
