import { guessLanguage } from '../../text/language.js';
import { normalizeText } from '../../text/normalize.js';
import { type Shingles, shinglesOf } from '../../text/shingles.js';
import type { CleanHit } from '../clean-hit.js';
import { publishedAt } from '../dates.js';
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
  readonly slug: readonly string[];
  /** The site's name, also behind an opaque link that names its site. Empty where it is unknown. */
  readonly brand: string;
  readonly dois: readonly string[];
  readonly titleShingles: Shingles;
  readonly summary: Summary;
  /** Set once the list has shown the summary on another page of the site. */
  hasBoilerplate = false;
  #marks?: Marks;
  #language?: string;
  #published?: number;

  /** `twin` is an earlier hit at the same address, whose readings are shared as far as they hold. */
  constructor(hit: CleanHit, summary: Summary, twin?: Profile) {
    this.hit = hit;
    const { site } = hit.details;
    this.brand = hit.address.brand || (site ? readAddress(`https://${site}`).brand : '');
    this.dois = doisOf(hit);
    this.place = twin ? twin.place : readPlace(hit.address);
    this.slug = twin?.slug ?? (this.place ? slugOf(this.place) : []);
    const hasTwinsTitle = twin?.hit.title === hit.title && twin.brand === this.brand;
    this.title = hasTwinsTitle ? twin.title : readTitle(hit.title, this.brand);
    this.titleShingles = hasTwinsTitle ? twin.titleShingles : shinglesOf(this.title.topic);
    this.summary = summary;
  }

  get marks(): Marks {
    this.#marks ??= readMarks(this.hit, this.title, this.place);
    return this.#marks;
  }

  /** In milliseconds. Not a number where it is unknown. */
  get published(): number {
    this.#published ??= publishedAt(this.hit) ?? Number.NaN;
    return this.#published;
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
  const byKey = new Map<string, Profile>();
  return hits.map((hit) => {
    const summary = summaries.get(hit.summary) ?? new Summary(hit.summary);
    summaries.set(hit.summary, summary);
    const profile = new Profile(hit, summary, byKey.get(hit.key));
    byKey.set(hit.key, profile);
    return profile;
  });
}
